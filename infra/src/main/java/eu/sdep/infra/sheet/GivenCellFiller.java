package eu.sdep.infra.sheet;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.GivenCells;
import eu.sdep.events.Spelling;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.layout.SheetFailure;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills what a row lacks from its listing's entry in {@code units}, then from {@code areaId} and {@code defaults}. */
record GivenCellFiller(
        Layout layout, AddressCells address, @Nullable String areaId) {
    private static final Set<Column> OF_THE_HOUSE =
            Set.of(Column.NUMBER, Column.LETTER, Column.ADDITION, Column.FULL_ADDRESS);

    /** Gives the refusal of a row whose listing is not among the units, or null. */
    @Nullable
    FieldError fill(Table.Row row, Draft draft) {
        GivenCells given = layout.given();
        Set<Column> decided = EnumSet.noneOf(Column.class);
        if (given.hasUnits()) {
            List<String> names = layout.listings(row);
            List<Map<Column, GivenCells.Value>> units = names.stream()
                    .flatMap(name -> Stream.ofNullable(given.unit(name)))
                    .toList();
            if (units.isEmpty() || disagree(units)) {
                names.stream().findFirst().ifPresent(name -> draft.fill(Column.ACTIVITY_NAME, name));
                return FieldError.at(Column.LISTING.key(), "value_error", refusal(names, units.isEmpty()));
            }
            units.forEach(unit -> fill(draft, unit, decided));
        }
        if (areaId != null) {
            draft.fill(Column.AREA_ID, areaId);
        }
        fill(draft, given.defaults(), decided);
        return null;
    }

    private void fill(Draft draft, Map<Column, GivenCells.Value> cells, Set<Column> decided) {
        if (cells.isEmpty()) {
            return;
        }
        // A house number belongs to its street, so it is not lent to another.
        GivenCells.Value street = cells.getOrDefault(Column.THOROUGHFARE, cells.get(Column.FULL_ADDRESS));
        String own = draft.text(Column.THOROUGHFARE);
        boolean elsewhere =
                street != null && !own.isEmpty() && !Spelling.key(own).equals(Spelling.key(street.text()));
        cells.forEach((column, value) -> {
            if (decided.add(column) && !(elsewhere && OF_THE_HOUSE.contains(column))) {
                draft.fill(column, new Cell(value.text(), value.number() ? Cell.Kind.NUMBER : Cell.Kind.TEXT));
            }
        });
        address.splitLine(draft);
    }

    private static boolean disagree(List<Map<Column, GivenCells.Value>> units) {
        return units.size() > 1
                && units.stream()
                        .flatMap(unit -> unit.entrySet().stream())
                        .distinct()
                        .collect(groupingBy(Map.Entry::getKey, counting()))
                        .values()
                        .stream()
                        .anyMatch(count -> count > 1);
    }

    private static String refusal(List<String> names, boolean unknown) {
        if (names.isEmpty()) {
            return "the row names no listing for the option units; if a column has the names, map it to listing";
        }
        String listed = names.stream().distinct().map(SheetFailure::quoted).collect(joining(" or "));
        return unknown
                ? "the option units does not name " + listed
                : "the option units says different things for " + listed;
    }
}
