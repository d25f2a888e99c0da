package eu.sdep.formats.geometry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;

/** The table of a shapefile's attributes, with one row for each shape. It is streamed, since it can be very wide. */
final class Dbf {
    static final int HEADER_BYTES = 32;

    private Dbf() {}

    /** An editor only marks the row of a feature that is deleted, and leaves its shape in the .shp. */
    static BitSet deletedRows(InputStream table, int shapes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(table.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        var deleted = new BitSet();
        if (header.limit() < HEADER_BYTES) {
            return deleted;
        }
        long rows = Math.min(shapes, Integer.toUnsignedLong(header.getInt(4)));
        int start = Short.toUnsignedInt(header.getShort(8));
        var row = new byte[Short.toUnsignedInt(header.getShort(10))];
        if (start < HEADER_BYTES || row.length == 0) {
            return deleted;
        }
        table.readNBytes(start - HEADER_BYTES);
        for (int at = 0; at < rows && table.readNBytes(row, 0, row.length) > 0; at++) {
            deleted.set(at, row[0] == '*');
        }
        return deleted;
    }
}
