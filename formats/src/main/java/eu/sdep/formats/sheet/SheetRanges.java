package eu.sdep.formats.sheet;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The links and merged cells of one sheet, given in any order. Rows count from 1, and columns from 0. */
final class SheetRanges {
    private static final String MERGED = "";

    private final Scratch stored;
    private final Runnable count;
    private final SortedOffsets byFirstRow = new SortedOffsets();
    private int width;

    SheetRanges(Scratch stored, Runnable count) {
        this.stored = stored;
        this.count = count;
    }

    void merge(long firstRow, long lastRow, long firstColumn) {
        if (lastRow > firstRow) {
            add(firstRow, lastRow, firstColumn, firstColumn, MERGED);
        }
    }

    void link(long firstRow, long lastRow, long firstColumn, long lastColumn, String target) {
        if (Cell.isLink(target)) {
            add(firstRow, lastRow, firstColumn, lastColumn, target);
        }
    }

    Pass newPass() {
        return new Pass();
    }

    private void add(long firstRow, long lastRow, long firstColumn, long lastColumn, String target) {
        if (firstRow > SheetLimits.ROWS_WITH_EMPTY_ONES || firstColumn >= SheetLimits.COLUMNS) {
            return;
        }
        count.run();
        int last = (int) Math.min(lastColumn, SheetLimits.COLUMNS - 1);
        int offset = stored.size();
        stored.putInt((int) Math.min(lastRow, SheetLimits.ROWS_WITH_EMPTY_ONES));
        stored.putInt((int) firstColumn);
        stored.putInt(last);
        stored.putText(target);
        byFirstRow.add((int) firstRow, offset);
        width = Math.max(width, last + 1);
    }

    /** What one range holds for one column. */
    private record Until<T>(int lastRow, T value) {}

    /** Follows the rows downwards, and remembers for each column the ranges that it is in. */
    final class Pass {
        private final ByteBuffer records = stored.read();
        private final List<Until<String>> rowLinks = forEachColumn("");
        private final List<Until<String>> tallLinks = forEachColumn("");
        private final List<Until<Cell>> merged = forEachColumn(Cell.EMPTY);
        private int next;

        Table.Row apply(Table.Row row) {
            if (width == 0) {
                return row;
            }
            int[] mergedUntil = enterRanges(row.number());
            List<Cell> cells = new ArrayList<>(row.cells());
            for (int column = 0; column < width; column++) {
                Cell cell = linked(row, column);
                if (merged.get(column).lastRow() >= row.number()) {
                    cell = merged.get(column).value();
                } else if (mergedUntil[column] > 0 && !cell.isEmpty()) {
                    merged.set(column, new Until<>(mergedUntil[column], cell));
                }
                if (!cell.isEmpty()) {
                    while (cells.size() <= column) {
                        cells.add(Cell.EMPTY);
                    }
                    cells.set(column, cell);
                }
            }
            return new Table.Row(row.number(), cells);
        }

        private Cell linked(Table.Row row, int column) {
            Cell cell = row.cell(column);
            Until<String> link = (rowLinks.get(column).lastRow() == row.number() ? rowLinks : tallLinks).get(column);
            return link.lastRow() >= row.number() && cell.link() == null ? cell.linkedTo(link.value()) : cell;
        }

        /** Gives, for each column, the last row of the merged range that begins in this row. */
        private int[] enterRanges(long number) {
            int[] mergedUntil = new int[width];
            for (; next < byFirstRow.size() && byFirstRow.key(next) <= number; next++) {
                int lastRow = records.position(byFirstRow.offset(next)).getInt();
                int firstColumn = records.getInt();
                int lastColumn = records.getInt();
                Until<String> range = new Until<>(lastRow, Scratch.text(records));
                if (range.value().equals(MERGED)) {
                    mergedUntil[firstColumn] = byFirstRow.key(next) == number ? lastRow : mergedUntil[firstColumn];
                } else if (lastRow >= number) {
                    for (int column = firstColumn; column <= lastColumn; column++) {
                        (lastRow == number ? rowLinks : tallLinks).set(column, range);
                    }
                }
            }
            return mergedUntil;
        }

        private <T> List<Until<T>> forEachColumn(T nothing) {
            return new ArrayList<>(Collections.nCopies(width, new Until<>(0, nothing)));
        }
    }
}
