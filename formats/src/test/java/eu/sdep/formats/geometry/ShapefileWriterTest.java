package eu.sdep.formats.geometry;

import static eu.sdep.formats.geometry.Layers.square;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class ShapefileWriterTest {
    private static final Shape SQUARE =
            Layers.read(Layers.shp(square(5, 52, 1)), "").shape();

    @Test
    void islandsAndHolesComeBackAsTheyWere() {
        byte[] rings = Layers.shp(square(4, 50, 5), square(5, 51, 3), square(6, 52, 1), square(11, 50, 1));
        Shape shape = Layers.read(rings, "").shape();
        Outcome again = Outcome.of(ShapefileWriter.zip("a", shape, Map.of("ID", "1")));

        assertThat(again.shape().wkb()).isEqualTo(shape.wkb());
        assertThat(again.epsg()).isEqualTo(4326);
    }

    @Test
    void anOuterRingRunsClockwiseAndTheIndexGivesItsLength() throws IOException {
        Map<String, ByteBuffer> files = unzip(ShapefileWriter.zip("a", SQUARE, Map.of("ID", "1")));
        ByteBuffer index = files.get("a.shx");
        double[] points = new double[10];
        files.get("a.shp")
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(156)
                .asDoubleBuffer()
                .get(points);

        assertThat(files).containsOnlyKeys("a.shp", "a.shx", "a.dbf", "a.prj");
        assertThat(points).containsExactly(5, 52, 5, 53, 6, 53, 6, 52, 5, 52);
        assertThat(2 * index.getInt(24)).isEqualTo(index.capacity());
        assertThat(2 * (index.getInt(100) + index.getInt(104)) + 8)
                .isEqualTo(files.get("a.shp").capacity());
    }

    @Test
    void attributesAreWrittenInTheOrderOfTheirNamesWithTheirEncoding() throws IOException {
        Map<String, ByteBuffer> files = unzip(ShapefileWriter.zip("a", SQUARE, Map.of("NAME", "Łódź", "CODE", "1061")));

        assertThat(UTF_8.decode(files.get("a.dbf")).toString()).endsWith("\r 1061Łódź\u001a");
        assertThat(UTF_8.decode(files.get("a.cpg")).toString()).isEqualTo("UTF-8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShapefileWriter.zip("a", SQUARE, Map.of("NAME", "ó".repeat(128))));
    }

    private static Map<String, ByteBuffer> unzip(byte[] bytes) throws IOException {
        Map<String, ByteBuffer> files = new HashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                assertThat(entry.getTimeLocal()).hasToString("2025-01-01T00:00");
                files.put(entry.getName(), ByteBuffer.wrap(zip.readAllBytes()));
            }
        }
        return files;
    }
}
