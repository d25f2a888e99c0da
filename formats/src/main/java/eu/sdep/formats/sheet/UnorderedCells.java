package eu.sdep.formats.sheet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Puts the cells of an .xls sheet in order. Some libraries save them as they were written, column by column. */
final class UnorderedCells {
    private static final int NONE = -1;

    private final Scratch stored;

    /** For each row, where its last cell is stored. Each cell points to the one that came before it. */
    private int[] latest = new int[0];

    UnorderedCells(Scratch stored) {
        this.stored = stored;
    }

    /** Both count from 0, up to 65,535. */
    void put(int row, int column, SavedCell cell) {
        if (cell.isEmpty()) {
            return;
        }
        if (row >= latest.length) {
            int known = latest.length;
            latest = Arrays.copyOf(latest, 2 * row + 1);
            Arrays.fill(latest, known, latest.length, NONE);
        }
        int offset = stored.size();
        stored.putInt(latest[row]);
        stored.putInt(Math.min(column, SheetLimits.COLUMNS));
        cell.write(stored);
        latest[row] = offset;
    }

    void copyTo(StoredSheet sheet) {
        ByteBuffer bytes = stored.read();
        for (int row = 0; row < latest.length; row++) {
            Map<Integer, Integer> offsets = new TreeMap<>();
            for (int offset = latest[row]; offset != NONE; offset = bytes.getInt(offset)) {
                // Of a cell that was written twice, the later value counts.
                offsets.putIfAbsent(bytes.getInt(offset + Integer.BYTES), offset + 2 * Integer.BYTES);
            }
            for (Map.Entry<Integer, Integer> cell : offsets.entrySet()) {
                sheet.put(row + 1L, cell.getKey(), SavedCell.read(bytes.position(cell.getValue())));
            }
        }
    }
}
