package eu.sdep.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one named polygon in WGS 84 as a zipped ESRI shapefile. The same polygon always gives the same bytes. */
public final class Shapefile {
    private static final String WGS_84 = "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\","
            + "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
            + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    private static final LocalDateTime WRITTEN = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final int FILE_CODE = 9994;
    private static final int FORMAT_VERSION = 1000;
    private static final int POLYGON = 5;
    private static final int HEADER_BYTES = 100;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int MAX_FIELD_BYTES = 254;

    public record Point(double lon, double lat) {}

    private final List<Point> ring;

    private Shapefile(List<Point> corners) {
        ring = new ArrayList<>(corners);
        ring.add(corners.get(0));
        // The format tells an outer ring from a hole by its running clockwise.
        if (signedArea() > 0) {
            Collections.reverse(ring);
        }
    }

    /**
     * @param name of the layer, and the polygon's NAME attribute
     * @param corners in either direction, without repeating the first
     */
    public static byte[] zip(String name, List<Point> corners) {
        if (corners.size() < 3) {
            throw new IllegalArgumentException("A polygon needs three corners");
        }
        var shapefile = new Shapefile(corners);
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            add(zip, name + ".shp", shapefile.shapes());
            add(zip, name + ".shx", shapefile.index());
            add(zip, name + ".dbf", attributes(name));
            add(zip, name + ".prj", WGS_84.getBytes(UTF_8));
            add(zip, name + ".cpg", "UTF-8".getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(WRITTEN);
        zip.putNextEntry(entry);
        zip.write(content);
    }

    private double signedArea() {
        double twice = 0;
        for (int i = 1; i < ring.size(); i++) {
            twice += ring.get(i - 1).lon() * ring.get(i).lat()
                    - ring.get(i).lon() * ring.get(i - 1).lat();
        }
        return twice / 2;
    }

    private byte[] shapes() {
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + RECORD_HEADER_BYTES + polygonBytes());
        putHeader(file);
        file.putInt(1).putInt(words(polygonBytes()));
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(POLYGON);
        putBounds(file);
        file.putInt(1).putInt(ring.size()).putInt(0); // one part, which starts at the first point
        ring.forEach(point -> file.putDouble(point.lon()).putDouble(point.lat()));
        return file.array();
    }

    private byte[] index() {
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + RECORD_HEADER_BYTES);
        putHeader(file);
        file.putInt(words(HEADER_BYTES)).putInt(words(polygonBytes()));
        return file.array();
    }

    /** The shape type, the bounds, the two counts, the part's start and the points. */
    private int polygonBytes() {
        return Integer.BYTES + 4 * Double.BYTES + 3 * Integer.BYTES + ring.size() * 2 * Double.BYTES;
    }

    private void putHeader(ByteBuffer file) {
        file.putInt(FILE_CODE).position(24).putInt(words(file.capacity()));
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(FORMAT_VERSION).putInt(POLYGON);
        putBounds(file);
        file.position(HEADER_BYTES).order(ByteOrder.BIG_ENDIAN);
    }

    private void putBounds(ByteBuffer file) {
        DoubleSummaryStatistics lon = ring.stream().mapToDouble(Point::lon).summaryStatistics();
        DoubleSummaryStatistics lat = ring.stream().mapToDouble(Point::lat).summaryStatistics();
        file.putDouble(lon.getMin())
                .putDouble(lat.getMin())
                .putDouble(lon.getMax())
                .putDouble(lat.getMax());
    }

    /** Lengths and offsets count 16-bit words. */
    private static int words(int bytes) {
        return bytes / 2;
    }

    /** A dBASE III table with one text column and one row. */
    private static byte[] attributes(String name) {
        byte[] value = name.getBytes(UTF_8);
        if (value.length == 0 || value.length > MAX_FIELD_BYTES) {
            throw new IllegalArgumentException("A name takes 1 to " + MAX_FIELD_BYTES + " bytes");
        }
        int column = 32;
        int header = column + 32 + 1;
        int row = 1 + value.length;
        ByteBuffer table = ByteBuffer.allocate(header + row + 1);
        table.order(ByteOrder.LITTLE_ENDIAN);
        table.put(new byte[] {3, (byte) (WRITTEN.getYear() - 1900), 1, 1}); // format, then year, month and day
        table.putInt(1).putShort((short) header).putShort((short) row);
        table.position(column).put("NAME".getBytes(UTF_8));
        table.put(column + 11, (byte) 'C').put(column + 16, (byte) value.length);
        table.position(header - 1).put((byte) '\r');
        table.put((byte) ' ').put(value).put((byte) 0x1A); // a blank marks the row as not deleted
        return table.array();
    }
}
