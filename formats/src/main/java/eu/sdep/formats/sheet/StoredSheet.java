package eu.sdep.formats.sheet;

import org.jspecify.annotations.Nullable;

/**
 * Takes the cells of one sheet, from left to right and from top to bottom. Rows count from 1, and columns from 0. A
 * fault is thrown only to those who read as far as it, so a sheet that nobody asks for cannot spoil the others.
 */
final class StoredSheet {
    /** Each stored entry begins with one of these. */
    static final int ROW = 0, CELL = 1, REPEAT = 2;

    private final Scratch cells;
    private final SheetRanges ranges;
    private final int start;
    private int rowStart;
    private int end;
    private long row;
    private int rowCharacters;
    private boolean calculated = true;
    private @Nullable UnreadableSheet fault;

    StoredSheet(Scratch cells, SheetRanges ranges) {
        this.cells = cells;
        this.ranges = ranges;
        start = cells.size();
        rowStart = start;
        end = start;
    }

    SheetRanges ranges() {
        return ranges;
    }

    void put(long number, long column, SavedCell saved) {
        if (saved.isEmpty() || fault != null) {
            return;
        }
        if (number != row) {
            row = number;
            rowStart = end;
            rowCharacters = 0;
            cells.putByte(ROW);
            cells.putInt((int) number);
        }
        rowCharacters += saved.cell().text().length();
        if (number > SheetLimits.ROWS_WITH_EMPTY_ONES) {
            fail(UnreadableSheet.tooManyRows());
        } else if (rowCharacters > SheetLimits.ROW_CHARACTERS) {
            fail(UnreadableSheet.tooLarge("Row " + number, SheetLimits.ROW_CHARACTERS, "characters"));
        } else if (column < SheetLimits.COLUMNS) {
            cells.putByte(CELL);
            cells.putByte((int) column);
            saved.write(cells);
            end = cells.size();
        } else if (!saved.cell().isEmpty()) {
            fail(UnreadableSheet.tooLarge("Row " + number, SheetLimits.COLUMNS, "columns"));
        }
    }

    /** Follows a row, whose cells have all been put, with copies of it. */
    void repeat(long number, int copies) {
        if (number == row && copies > 0 && fault == null) {
            cells.putByte(REPEAT);
            cells.putInt(copies);
            end = cells.size();
        }
    }

    /** Makes each {@linkplain SavedCell#blankResult blank result} an error. */
    void markUncalculated() {
        calculated = false;
    }

    /** Drops the last row, which may be incomplete. */
    void fail(UnreadableSheet cause) {
        if (fault == null) {
            fault = cause;
            end = rowStart;
        }
    }

    boolean hasFailed() {
        return fault != null;
    }

    boolean hasData() {
        return end > start || fault != null;
    }

    Table rows() {
        return new StoredTable(cells.read().limit(end).position(start), ranges.newPass(), calculated, fault);
    }
}
