package eu.sdep.command.imports;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.infra.sheet.SheetRow;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** @param cells in the order of the kind's columns; they are dwelling details */
public record RefusedRow(long number, String reason, List<String> cells) {
    public static List<String> headers(SheetKind kind) {
        return Stream.concat(Stream.of("row", "reason"), kind.keys().stream()).toList();
    }

    static RefusedRow of(SheetRow<?> row, List<FieldError> errors) {
        return new RefusedRow(
                row.number(), errors.stream().map(FieldError::sentence).collect(Collectors.joining("; ")), row.cells());
    }

    RefusedRow withoutCells() {
        return new RefusedRow(number, reason, Collections.nCopies(cells.size(), ""));
    }

    public List<Object> asCells() {
        return Stream.<Object>concat(Stream.of(number, reason), cells.stream()).toList();
    }

    @Override
    public String toString() {
        return "RefusedRow[" + number + "]";
    }
}
