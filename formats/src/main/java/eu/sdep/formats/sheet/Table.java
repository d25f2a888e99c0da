package eu.sdep.formats.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a file. */
public interface Table extends AutoCloseable {
    record Row(long number, List<Cell> cells) {
        public Cell cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : Cell.EMPTY;
        }

        public List<String> texts() {
            return cells.stream().map(Cell::text).toList();
        }

        /** Null when all cells are empty. Empty cells at the end are dropped. */
        static @Nullable Row of(long number, List<Cell> cells) {
            if (number > SheetLimits.ROWS_WITH_EMPTY_ONES) {
                throw UnreadableSheet.tooManyRows();
            }
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            if (width > SheetLimits.COLUMNS) {
                throw UnreadableSheet.tooLarge("Row " + number, SheetLimits.COLUMNS, "columns");
            }
            return width == 0 ? null : new Row(number, cells.subList(0, width));
        }
    }

    /** The next row that is not empty, or null at the end. */
    @Nullable
    Row next();

    @Override
    void close();
}
