package eu.sdep.formats.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
        Outcome outcome = Outcome.of(Files.readAllBytes(SAMPLES.resolve(file)));

        assertThat(outcome.cause())
                .as("%s: %s", file, outcome)
                .isEqualTo(expected.get("cause").stringValue(null));
        assertThat(outcome.shape() != null)
                .as(file)
                .isEqualTo(expected.get("usable").booleanValue());
        if (outcome.shape() == null) {
            return;
        }
        assertThat(String.valueOf(outcome.epsg()))
                .as(file)
                .isEqualTo(expected.get("epsg").toString());
        JsonNode box = expected.get("bbox");
        for (int corner : List.of(0, 2)) {
            assertThat(Layers.metresBetween(
                            box.get(corner).doubleValue(),
                            box.get(corner + 1).doubleValue(),
                            outcome.shape().bbox().get(corner),
                            outcome.shape().bbox().get(corner + 1)))
                    .as(file)
                    .isLessThan(5);
        }
        assertThat(outcome.shape().areaKm2())
                .as(file)
                .isCloseTo(expected.get("areaKm2").doubleValue(), withinPercentage(0.5));
        Shape stored = Shape.fromWkb(outcome.shape().wkb());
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
