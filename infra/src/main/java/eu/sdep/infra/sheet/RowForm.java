package eu.sdep.infra.sheet;

import eu.sdep.api.input.Checked;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * How the rows of one kind of file become records.
 *
 * @param readOnly the further columns of an export, by which one is recognised
 * @param reader gets a row as the JSON of a request, and its cells as they were typed
 */
public record RowForm<T>(
        SheetKind kind, List<String> readOnly, BiFunction<JsonNode, Function<Column, String>, Checked<T>> reader) {
    public List<String> exportHeaders() {
        return Stream.concat(kind.keys().stream(), readOnly.stream()).toList();
    }
}
