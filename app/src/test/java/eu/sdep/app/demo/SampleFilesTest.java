package eu.sdep.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.formats.geometry.Shapefiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The files were written with {@link Shapefile}. */
class SampleFilesTest {
    @Test
    void eachDistrictOfTheDemoHasAShape() {
        assertThat(Town.ALL.stream().flatMap(town -> town.districts().stream()))
                .hasSize(6)
                .allSatisfy(district -> assertThat(
                                Shapefiles.read(district.shapefile()).shape().areaKm2())
                        .isBetween(2.0, 6.0));
    }

    @Test
    void theSampleAreaHoldsThePointThatTheManualLooksUp() throws IOException {
        byte[] file = Files.readAllBytes(Path.of("../docs/sample-area.zip"));

        assertThat(Shapefiles.read(file).shape().contains(4.36, 52.01)).isTrue();
    }
}
