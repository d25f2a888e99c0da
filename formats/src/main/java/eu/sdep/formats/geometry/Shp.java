package eu.sdep.formats.geometry;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A .shp file. Z and M values are left out. */
final class Shp {
    static final int FILE_CODE = 9994;
    static final int LENGTH_OFFSET = 24;
    static final int HEADER_BYTES = 100;
    static final int RECORD_HEADER_BYTES = 8;
    static final int BOX_BYTES = 4 * Double.BYTES;
    static final int POLYGON = 5;

    private static final int TYPE_OFFSET = 32;
    private static final int NULL_SHAPE = 0;
    private static final Set<Integer> POLYGONS = Set.of(POLYGON, 15, 25);

    private final ByteBuffer file;

    Shp(byte[] content) {
        file = ByteBuffer.wrap(content);
        require(file.remaining() >= HEADER_BYTES && file.getInt(0) == FILE_CODE);
    }

    boolean isForPolygons() {
        int type = Integer.reverseBytes(file.getInt(TYPE_OFFSET));
        return type == NULL_SHAPE || POLYGONS.contains(type);
    }

    /**
     * Where each record starts.
     *
     * @param index the .shx, which may be empty
     */
    int[] records(byte[] index) {
        long length = 2L * file.getInt(LENGTH_OFFSET);
        require(length >= HEADER_BYTES && length <= file.limit());
        file.limit((int) length);
        return indexed(ByteBuffer.wrap(index)).orElseGet(this::inSequence);
    }

    /** Each feature is a list of rings. */
    List<List<Coordinate[]>> features(int[] records, BitSet deleted, ReadingBudget budget) {
        List<List<Coordinate[]>> features = new ArrayList<>();
        for (int row = deleted.nextClearBit(0); row < records.length; row = deleted.nextClearBit(row + 1)) {
            ByteBuffer shape = file.slice(records[row] + RECORD_HEADER_BYTES, (int) size(records[row]))
                    .order(ByteOrder.LITTLE_ENDIAN);
            int shapeType = shape.getInt();
            require(shapeType == NULL_SHAPE || POLYGONS.contains(shapeType));
            List<Coordinate[]> rings = shapeType == NULL_SHAPE ? List.of() : rings(shape, budget);
            if (!rings.isEmpty()) {
                features.add(rings);
            }
        }
        return features;
    }

    /**
     * Empty unless the index fits this file. An editor appends a shape that has grown and leaves the
     * old one behind, so only the index tells which one counts.
     */
    private Optional<int[]> indexed(ByteBuffer index) {
        if (index.limit() <= HEADER_BYTES || 2L * index.getInt(LENGTH_OFFSET) != index.limit()) {
            return Optional.empty();
        }
        var records = new int[(index.limit() - HEADER_BYTES) / RECORD_HEADER_BYTES];
        long end = 0;
        index.position(HEADER_BYTES);
        for (int row = 0; row < records.length; row++) {
            long start = 2L * index.getInt();
            long size = 2L * index.getInt();
            if (!isRecord(start) || size((int) start) != size) {
                return Optional.empty();
            }
            records[row] = (int) start;
            end = Math.max(end, start + RECORD_HEADER_BYTES + size);
        }
        // An index that misses a further shape at the end is from an earlier export.
        boolean outdated = isRecord(end) && file.getInt((int) end) == records.length + 1;
        return outdated ? Optional.empty() : Optional.of(records);
    }

    private int[] inSequence() {
        IntStream.Builder records = IntStream.builder();
        for (int start = HEADER_BYTES; start < file.limit(); start += RECORD_HEADER_BYTES + (int) size(start)) {
            require(isRecord(start));
            records.add(start);
        }
        return records.build().toArray();
    }

    private boolean isRecord(long start) {
        long room = file.limit() - start - RECORD_HEADER_BYTES;
        return start >= HEADER_BYTES && room >= 0 && size((int) start) >= Integer.BYTES && size((int) start) <= room;
    }

    private long size(int start) {
        return 2L * file.getInt(start + Integer.BYTES);
    }

    private static List<Coordinate[]> rings(ByteBuffer shape, ReadingBudget budget) {
        require(shape.remaining() >= BOX_BYTES + 2 * Integer.BYTES);
        shape.position(shape.position() + BOX_BYTES);
        int parts = shape.getInt();
        int points = shape.getInt();
        require(parts >= 0 && points >= 0 && (parts > 0 || points == 0));
        require((long) parts * Integer.BYTES + 2L * points * Double.BYTES <= shape.remaining());
        budget.spend(ReadingBudget.Cost.RINGS, parts);
        budget.spend(ReadingBudget.Cost.VERTICES, points);
        int[] starts = new int[parts + 1];
        for (int part = 0; part < parts; part++) {
            starts[part] = shape.getInt();
            require(part == 0 ? starts[0] == 0 : starts[part] >= starts[part - 1] && starts[part] <= points);
        }
        starts[parts] = points;
        List<Coordinate[]> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            var ring = new Coordinate[starts[part + 1] - starts[part]];
            for (int i = 0; i < ring.length; i++) {
                ring[i] = new Coordinate(shape.getDouble(), shape.getDouble());
                require(Layer.isCoordinate(ring[i].x) && Layer.isCoordinate(ring[i].y));
            }
            if (ring.length >= 3) {
                rings.add(ring);
            }
        }
        return rings;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new UnusableBoundary(
                    Fault.TRUNCATED,
                    "A .shp file is cut off or damaged. Export the layer again, and zip it once the export has finished.");
        }
    }
}
