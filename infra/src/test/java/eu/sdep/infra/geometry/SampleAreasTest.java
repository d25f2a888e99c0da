package eu.sdep.infra.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import eu.sdep.api.registry.AreaGeometry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Real uploads with GDAL's answers. They have licences of their own, so they lie beside the repository. */
@EnabledIf("samplesArePresent")
class SampleAreasTest {
    private static final Path SAMPLES = Path.of(System.getProperty("sdep.test.areas", "../../shared/areas"));

    static boolean samplesArePresent() {
        return Files.exists(SAMPLES.resolve("expected.json"));
    }

    static Stream<JsonNode> samples() {
        return JsonMapper.shared().readTree(SAMPLES.resolve("expected.json")).valueStream();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aFileReadsAsInGdal(JsonNode expected) throws IOException {
        String file = expected.get("file").stringValue();
        Verdict verdict = Shapefiles.read(Files.readAllBytes(SAMPLES.resolve(file)));
        AreaGeometry geometry = verdict.geometry();

        assertThat(geometry.cause())
                .as("%s: %s", file, geometry)
                .isEqualTo(expected.get("cause").stringValue(null));
        assertThat(geometry.usable()).as(file).isEqualTo(expected.get("usable").booleanValue());
        if (!geometry.usable()) {
            return;
        }
        assertThat(String.valueOf(geometry.epsg()))
                .as(file)
                .isEqualTo(expected.get("epsg").toString());
        JsonNode box = expected.get("bbox");
        for (int corner : List.of(0, 2)) {
            assertThat(Layers.metresBetween(
                            box.get(corner).doubleValue(),
                            box.get(corner + 1).doubleValue(),
                            geometry.bbox().get(corner),
                            geometry.bbox().get(corner + 1)))
                    .as(file)
                    .isLessThan(5);
        }
        assertThat(geometry.areaKm2())
                .as(file)
                .isCloseTo(expected.get("areaKm2").doubleValue(), withinPercentage(0.5));
        Shape stored = Shape.fromWkb(verdict.shape().wkb());
        for (String side : List.of("inside", "outside")) {
            assertThat(expected.get(side)
                            .valueStream()
                            .map(point -> stored.contains(
                                    point.get(0).doubleValue(), point.get(1).doubleValue())))
                    .as("%s %s", file, side)
                    .containsOnly(side.equals("inside"));
        }
    }
}
