package eu.sdep.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.formats.geometry.Boundaries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** The files were written with {@link Shapefile}. */
class SampleFilesTest {
    @Test
    void theAreasOfTheDemoAreThoseThatIslandDraws() throws IOException {
        for (String area : Island.AREAS.keySet()) {
            Path file = Path.of("src/main/resources/demo", area + ".zip");
            if (Boolean.getBoolean("sdep.redraw")) {
                Files.write(file, Island.shapefile(area));
            }

            assertThat(Boundaries.readShapefile(Files.readAllBytes(file))
                            .shape()
                            .wkb())
                    .as(area)
                    .isEqualTo(Boundaries.readShapefile(Island.shapefile(area))
                            .shape()
                            .wkb());
        }
    }

    @Test
    void theTownsOfTheDemoFillOneIslandWithoutGapsOrOverlaps() throws ParseException {
        Geometry island = new GeometryFactory().createPolygon();
        for (Town town : Town.ALL) {
            for (Town.District district : town.districts()) {
                Geometry area = new WKBReader()
                        .read(Boundaries.readShapefile(district.shapefile())
                                .shape()
                                .wkb());

                assertThat(island.intersection(area).getArea())
                        .as(district.id())
                        .isZero();
                island = island.union(area);
            }
        }

        assertThat(island.getGeometryType()).isEqualTo(Geometry.TYPENAME_POLYGON);
        assertThat(((Polygon) island).getNumInteriorRing()).isZero();
    }

    @Test
    void theSampleAreaHoldsThePointThatTheManualLooksUp() throws IOException {
        byte[] file = Files.readAllBytes(Path.of("../docs/sample-area.zip"));

        assertThat(Boundaries.readShapefile(file).shape().contains(4.36, 52.01)).isTrue();
    }
}
