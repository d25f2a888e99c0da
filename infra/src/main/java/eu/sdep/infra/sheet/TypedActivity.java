package eu.sdep.infra.sheet;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.Item;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.ColumnNames;
import eu.sdep.api.sheet.DateOrder;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.Table;
import eu.sdep.formats.sheet.UnreadableSheet;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** One activity typed into a form, which is read exactly as a row of a file is. */
public final class TypedActivity {
    private TypedActivity() {}

    /** @param typed gives each column's text, or the empty string; times are ISO 8601 */
    public static Item read(Function<Column, String> typed, ZoneId zone) {
        try {
            var header = new Header(row(Column::key), new ColumnNames(null), false);
            return new RowReader(header, new SheetOptions(zone, null, null, null, null), DateOrder.DMY, 0)
                    .read(row(typed))
                    .item();
        } catch (UnreadableSheet tooLong) {
            return new Item.Invalid(
                    null, List.of(new FieldError(List.of(), "string_too_long", "a field is far too long")));
        }
    }

    private static Table.Row row(Function<Column, String> text) {
        return new Table.Row(
                1,
                Column.ALL.stream()
                        .map(column -> Cell.of(text.apply(column), Cell.Kind.TEXT))
                        .toList());
    }
}
