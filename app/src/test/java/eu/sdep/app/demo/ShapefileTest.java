package eu.sdep.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.demo.Shapefile.Point;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class ShapefileTest {
    private static final Point SOUTH_WEST = new Point(5, 52);
    private static final Point SOUTH_EAST = new Point(6, 52);
    private static final Point NORTH_WEST = new Point(5, 53);

    @Test
    void theRingIsClosedAndClockwiseWhicheverWayItWasGiven() throws IOException {
        for (List<Point> corners :
                List.of(List.of(SOUTH_WEST, SOUTH_EAST, NORTH_WEST), List.of(SOUTH_WEST, NORTH_WEST, SOUTH_EAST))) {
            ByteBuffer shapes = unzip(Shapefile.zip("a", corners)).get("a.shp");
            double[] points = new double[8];
            shapes.order(ByteOrder.LITTLE_ENDIAN).position(156).asDoubleBuffer().get(points);

            assertThat(points).containsExactly(5, 52, 5, 53, 6, 52, 5, 52);
        }
    }

    @Test
    void theHeadersAndTheIndexGiveTheTrueLengths() throws IOException {
        Map<String, ByteBuffer> files = unzip(Shapefile.zip("a", List.of(SOUTH_WEST, SOUTH_EAST, NORTH_WEST)));
        ByteBuffer shapes = files.get("a.shp");
        ByteBuffer index = files.get("a.shx");

        assertThat(files).containsOnlyKeys("a.shp", "a.shx", "a.dbf", "a.prj", "a.cpg");
        assertThat(2 * shapes.getInt(24)).isEqualTo(shapes.capacity());
        assertThat(2 * index.getInt(24)).isEqualTo(index.capacity());
        assertThat(2 * (index.getInt(100) + index.getInt(104)) + 8).isEqualTo(shapes.capacity());
    }

    private static Map<String, ByteBuffer> unzip(byte[] bytes) throws IOException {
        Map<String, ByteBuffer> files = new HashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), ByteBuffer.wrap(zip.readAllBytes()));
            }
        }
        return files;
    }
}
