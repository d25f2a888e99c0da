package eu.sdep.formats.sheet;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a {@link StoredSheet}. */
final class StoredTable implements Table {
    private final ByteBuffer stored;
    private final SheetRanges.Pass ranges;
    private final boolean calculated;
    private final @Nullable UnreadableSheet fault;
    private List<Cell> cells = List.of();
    private long number;
    private int copiesLeft;

    StoredTable(ByteBuffer stored, SheetRanges.Pass ranges, boolean calculated, @Nullable UnreadableSheet fault) {
        this.stored = stored;
        this.ranges = ranges;
        this.calculated = calculated;
        this.fault = fault;
    }

    @Override
    public @Nullable Row next() {
        while (copiesLeft > 0 || stored.hasRemaining()) {
            if (copiesLeft > 0) {
                copiesLeft--;
                number++;
            } else {
                readRow();
            }
            // A row with nothing of its own stays empty. Two rows that are merged in every column are one record.
            Row own = Row.of(number, cells);
            if (own != null) {
                return ranges.apply(own);
            }
            copiesLeft = 0;
        }
        if (fault != null) {
            throw fault;
        }
        return null;
    }

    @Override
    public void close() {}

    private void readRow() {
        skipIf(StoredSheet.ROW);
        number = stored.getInt();
        cells = new ArrayList<>(cells.size());
        while (skipIf(StoredSheet.CELL)) {
            for (int column = Byte.toUnsignedInt(stored.get()); cells.size() < column; ) {
                cells.add(Cell.EMPTY);
            }
            SavedCell saved = SavedCell.read(stored);
            cells.add(
                    saved.blankResult() && !calculated
                            ? Cell.ERROR.linkedTo(saved.cell().link())
                            : saved.cell());
        }
        copiesLeft = skipIf(StoredSheet.REPEAT) ? stored.getInt() : 0;
    }

    private boolean skipIf(int entry) {
        boolean found = stored.hasRemaining() && stored.get(stored.position()) == entry;
        if (found) {
            stored.get();
        }
        return found;
    }
}
