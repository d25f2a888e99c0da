package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds shapefiles. A ring is x, y, x, y and so on. */
final class Layers {
    /** A record with one square, its header included. */
    static final int SQUARE_BYTES = 136;

    private Layers() {}

    static double[] square(double x, double y, double side) {
        return new double[] {x, y, x + side, y, x + side, y + side, x, y + side, x, y};
    }

    /** One feature with these rings. */
    static byte[] shp(double[]... rings) {
        int points = Arrays.stream(rings).mapToInt(ring -> ring.length / 2).sum();
        ByteBuffer file = ByteBuffer.allocate(152 + 4 * rings.length + 16 * points);
        file.putInt(0, 9994).putInt(24, file.capacity() / 2).putInt(100, 1).putInt(104, (file.capacity() - 108) / 2);
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(28, 1000).putInt(32, 5).putInt(108, 5);
        file.position(144).putInt(rings.length).putInt(points);
        int start = 0;
        for (double[] ring : rings) {
            file.putInt(start);
            start += ring.length / 2;
        }
        Arrays.stream(rings).flatMapToDouble(Arrays::stream).forEach(file::putDouble);
        return file.array();
    }

    /** One feature for each square. */
    static byte[] features(double[]... squares) {
        ByteBuffer file =
                ByteBuffer.allocate(100 + squares.length * SQUARE_BYTES).put(shp(), 0, 100);
        for (int at = 0; at < squares.length; at++) {
            file.putInt(at + 1).put(shp(squares[at]), 104, SQUARE_BYTES - 4);
        }
        return file.putInt(24, file.capacity() / 2).array();
    }

    /** An index of these records of {@link #features}. */
    static byte[] shx(int... records) {
        ByteBuffer file = ByteBuffer.allocate(100 + 8 * records.length).put(shp(), 0, 100);
        Arrays.stream(records)
                .forEach(at -> file.putInt((100 + at * SQUARE_BYTES) / 2).putInt((SQUARE_BYTES - 8) / 2));
        return file.putInt(24, file.capacity() / 2).array();
    }

    /** A row for each mark, where an asterisk means deleted. Its one value is an asterisk too. */
    static byte[] dbf(String marks) {
        ByteBuffer file = ByteBuffer.allocate(65 + 2 * marks.length()).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(3)
                .putInt(marks.length())
                .putShort((short) 65)
                .putShort((short) 2)
                .position(65);
        marks.chars().forEach(mark -> file.put((byte) mark).put((byte) '*'));
        return file.array();
    }

    static byte[] zip(Map<String, byte[]> entries) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    static Outcome read(byte[] shp, String prj) {
        return Outcome.of(zip(Map.of("a.shp", shp, "a.prj", prj.getBytes(UTF_8))));
    }

    static double metresBetween(double lon, double lat, double otherLon, double otherLat) {
        return 111_320 * Math.hypot((lon - otherLon) * Math.cos(Math.toRadians(lat)), lat - otherLat);
    }
}
