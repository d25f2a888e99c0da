package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.geom.Coordinate;

/** Writes a shape as a zipped shapefile with one feature, in WGS 84. The same input always gives the same bytes. */
public final class ShapefileWriter {
    private static final String WGS_84 = "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\","
            + "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
            + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    private static final LocalDateTime WRITTEN = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final int FORMAT_VERSION = 1000;
    private static final int COLUMN_BYTES = 32;
    private static final int MAX_VALUE_BYTES = 254;

    private final List<Double> bbox;
    private final List<Coordinate[]> rings;
    private final int points;

    private ShapefileWriter(Shape shape) {
        bbox = shape.bbox();
        rings = shape.polygons().flatMap(List::stream).toList();
        points = rings.stream().mapToInt(ring -> ring.length).sum();
    }

    /**
     * @param layer the name of the files in the ZIP
     * @param attributes at least one; a name has 1 to 10 capitals, digits or underscores, and a value at most 254 bytes
     */
    public static byte[] zip(String layer, Shape shape, Map<String, String> attributes) {
        var writer = new ShapefileWriter(shape);
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            add(zip, layer + ".shp", writer.shapes());
            add(zip, layer + ".shx", writer.index());
            add(zip, layer + ".dbf", table(attributes));
            add(zip, layer + ".prj", WGS_84.getBytes(US_ASCII));
            if (!attributes.values().stream().allMatch(US_ASCII.newEncoder()::canEncode)) {
                add(zip, layer + ".cpg", UTF_8.name().getBytes(US_ASCII));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(WRITTEN);
        zip.putNextEntry(entry);
        zip.write(content);
    }

    private byte[] shapes() {
        ByteBuffer file = ByteBuffer.allocate(Shp.HEADER_BYTES + Shp.RECORD_HEADER_BYTES + polygonBytes());
        putHeader(file);
        file.putInt(1).putInt(words(polygonBytes()));
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(Shp.POLYGON);
        bbox.forEach(file::putDouble);
        file.putInt(rings.size()).putInt(points);
        int start = 0;
        for (Coordinate[] ring : rings) {
            file.putInt(start);
            start += ring.length;
        }
        // A shapefile winds its rings against GeoJSON: the outer one runs clockwise.
        for (Coordinate[] ring : rings) {
            for (int i = ring.length - 1; i >= 0; i--) {
                file.putDouble(ring[i].x).putDouble(ring[i].y);
            }
        }
        return file.array();
    }

    private byte[] index() {
        ByteBuffer file = ByteBuffer.allocate(Shp.HEADER_BYTES + Shp.RECORD_HEADER_BYTES);
        putHeader(file);
        file.putInt(words(Shp.HEADER_BYTES)).putInt(words(polygonBytes()));
        return file.array();
    }

    /** The type, the bounds, the two counts, where each ring starts, and the points. */
    private int polygonBytes() {
        return Shp.BOX_BYTES + (3 + rings.size()) * Integer.BYTES + points * 2 * Double.BYTES;
    }

    private void putHeader(ByteBuffer file) {
        file.putInt(Shp.FILE_CODE).position(Shp.LENGTH_OFFSET).putInt(words(file.capacity()));
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(FORMAT_VERSION).putInt(Shp.POLYGON);
        bbox.forEach(file::putDouble);
        file.position(Shp.HEADER_BYTES).order(ByteOrder.BIG_ENDIAN);
    }

    /** Lengths and offsets count 16-bit words. */
    private static int words(int bytes) {
        return bytes / 2;
    }

    /** A dBASE III table with one row of text columns, in the order of their names. */
    private static byte[] table(Map<String, String> attributes) {
        SortedMap<String, byte[]> columns = new TreeMap<>();
        attributes.forEach((name, value) -> columns.put(name, (value.isEmpty() ? " " : value).getBytes(UTF_8)));
        if (columns.isEmpty()
                || !columns.keySet().stream().allMatch(name -> name.matches("[A-Z][A-Z0-9_]{0,9}"))
                || columns.values().stream().anyMatch(value -> value.length > MAX_VALUE_BYTES)) {
            throw new IllegalArgumentException("The attributes do not fit a .dbf");
        }
        int header = Dbf.HEADER_BYTES + columns.size() * COLUMN_BYTES + 1;
        int row = 1 + columns.values().stream().mapToInt(value -> value.length).sum();
        ByteBuffer table = ByteBuffer.allocate(header + row + 1).order(ByteOrder.LITTLE_ENDIAN);
        table.put(new byte[] {3, (byte) (WRITTEN.getYear() - 1900), 1, 1}); // The format, then year, month and day.
        table.putInt(1).putShort((short) header).putShort((short) row).position(Dbf.HEADER_BYTES);
        columns.forEach((name, value) -> table.put(ByteBuffer.allocate(COLUMN_BYTES)
                .put(name.getBytes(US_ASCII))
                .put(11, (byte) 'C')
                .put(16, (byte) value.length)
                .array()));
        table.put((byte) '\r').put((byte) ' '); // The blank marks the row as not deleted.
        columns.values().forEach(table::put);
        return table.put((byte) 0x1A).array();
    }
}
