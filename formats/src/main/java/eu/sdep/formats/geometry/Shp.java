package eu.sdep.formats.geometry;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/**
 * The polygons of a .shp file, in its own coordinates. Z and M values are left out.
 *
 * @param features each a list of rings
 */
record Shp(boolean holdsOtherShapes, List<List<Coordinate[]>> features) {
    private static final int FILE_CODE = 9994;
    private static final int LENGTH_OFFSET = 24;
    private static final int TYPE_OFFSET = 32;
    private static final int HEADER_BYTES = 100;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int BOX_BYTES = 4 * Double.BYTES;
    private static final int NULL_SHAPE = 0;
    private static final Set<Integer> POLYGONS = Set.of(5, 15, 25);
    /** Above any coordinate on Earth, in any unit in use. */
    private static final double MAX_COORDINATE = 1e9;

    static Shp read(ByteBuffer content, ReadingBudget budget) {
        ByteBuffer file = content.slice();
        require(file.remaining() >= HEADER_BYTES && file.getInt(0) == FILE_CODE);
        int type = Integer.reverseBytes(file.getInt(TYPE_OFFSET));
        if (type != NULL_SHAPE && !POLYGONS.contains(type)) {
            return new Shp(true, List.of());
        }
        long length = 2L * file.getInt(LENGTH_OFFSET);
        require(length >= HEADER_BYTES && length <= file.limit());
        file.limit((int) length).position(HEADER_BYTES);
        List<List<Coordinate[]>> features = new ArrayList<>();
        while (file.hasRemaining()) {
            require(file.remaining() >= RECORD_HEADER_BYTES);
            file.getInt(); // The record's number.
            long size = 2L * file.getInt();
            require(size >= Integer.BYTES && size <= file.remaining());
            ByteBuffer shape = file.slice(file.position(), (int) size).order(ByteOrder.LITTLE_ENDIAN);
            file.position(file.position() + (int) size);
            int shapeType = shape.getInt();
            require(shapeType == NULL_SHAPE || POLYGONS.contains(shapeType));
            List<Coordinate[]> rings = shapeType == NULL_SHAPE ? List.of() : rings(shape, budget);
            if (!rings.isEmpty()) {
                features.add(rings);
            }
        }
        return new Shp(false, features);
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
                require(Math.abs(ring[i].x) < MAX_COORDINATE && Math.abs(ring[i].y) < MAX_COORDINATE);
            }
            if (ring.length >= 3) {
                rings.add(ring);
            }
        }
        return rings;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new UnusableShapefile(
                    Fault.TRUNCATED,
                    "A .shp file is cut off or damaged. Export the layer again, and zip it once the export has finished.");
        }
    }
}
