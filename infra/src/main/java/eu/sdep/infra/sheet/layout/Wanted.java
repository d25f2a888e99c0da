package eu.sdep.infra.sheet.layout;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.GivenCells;
import eu.sdep.api.sheet.Mapping;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What a file must have, given the options of its import. */
public record Wanted(SheetKind kind, Mapping mapping, GivenCells given, boolean hasArea) {
    public Wanted(SheetOptions options) {
        this(options.kind(), options.readMapping(), options.readGivenCells(), options.areaId() != null);
    }

    /** The required columns that neither these nor the options lead to. */
    List<Column> missing(Set<Column> inFile) {
        Predicate<Column> has =
                column -> inFile.contains(column) || given.columns().contains(column);
        return kind.columns().stream()
                .filter(column -> column.isRequired() && !has.test(column))
                .filter(column -> !switch (column) {
                    case AREA_ID -> hasArea;
                    case START -> has.test(Column.PERIOD) && !has.test(Column.END);
                    case END -> has.test(Column.NIGHTS) || (has.test(Column.PERIOD) && !has.test(Column.START));
                    case THOROUGHFARE -> has.test(Column.FULL_ADDRESS);
                    case POST_CODE, POST_NAME -> has.test(Column.FULL_ADDRESS) || has.test(Column.POST_CODE_AND_NAME);
                    default -> false;
                })
                .toList();
    }

    boolean givesStreet() {
        return given.columns().contains(Column.THOROUGHFARE) || given.columns().contains(Column.FULL_ADDRESS);
    }
}
