package eu.sdep.infra.sheet;

import eu.sdep.api.sheet.Column;
import eu.sdep.formats.sheet.Cell;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row on its way to a record. */
final class Draft {

    /** What the file or the options have. */
    private final Map<Column, Cell> cells = new EnumMap<>(Column.class);

    /** What a refused row shows, where that is not its cell. It must read the same without options. */
    private final Map<Column, String> shown = new EnumMap<>(Column.class);

    private final Map<Column, String> values = new EnumMap<>(Column.class);
    private final Map<Column, String> faults = new EnumMap<>(Column.class);

    Cell cell(Column column) {
        return cells.getOrDefault(column, Cell.EMPTY);
    }

    String text(Column column) {
        return cell(column).text();
    }

    /** Does nothing if the column has a cell already. */
    void fill(Column column, Cell cell) {
        if (!cell.isEmpty()) {
            cells.putIfAbsent(column, cell);
        }
    }

    void fill(Column column, String text) {
        fill(column, new Cell(text, Cell.Kind.TEXT));
    }

    void clear(Column column) {
        cells.remove(column);
    }

    @Nullable
    String value(Column column) {
        return values.get(column);
    }

    void accept(Column column, String value) {
        values.put(column, value);
    }

    /** Accepts a value that a refused row shows in place of its cell. */
    void settle(Column column, String value) {
        accept(column, value);
        show(column, value);
    }

    void show(Column column, String text) {
        shown.put(column, text);
    }

    String shown(Column column) {
        return shown.getOrDefault(column, text(column));
    }

    void refuse(Column column, String fault) {
        faults.putIfAbsent(column, fault);
    }

    Map<Column, String> faults() {
        return faults;
    }
}
