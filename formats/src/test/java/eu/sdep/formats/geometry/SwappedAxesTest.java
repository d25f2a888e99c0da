package eu.sdep.formats.geometry;

import static eu.sdep.formats.geometry.Layers.read;
import static eu.sdep.formats.geometry.Layers.shp;
import static eu.sdep.formats.geometry.Layers.square;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.formats.geometry.ProjSystem.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SwappedAxesTest {
    @Test
    void aTownOfAnyMemberStateOrOutermostRegionIsUsableOnlyWithItsLongitudeFirst() {
        ProjSystem world = ProjSystem.of(4326);

        assertThat(world.places()).hasSizeGreaterThan(80).allSatisfy(town -> {
            double[] swapped = square(town.lat(), town.lon(), 0.01);

            assertThat(town.metresOff(world.esri())).isLessThan(1);
            read(shp(swapped), "").assertRefused("unknown-crs", "Latitude and longitude seem to be swapped");
            read(shp(swapped), world.wkt2()).assertRefused("unknown-crs", "swapped");
            GeoJsons.read(GeoJsons.polygon("", swapped)).assertRefused("unknown-crs", "swapped");
        });
    }

    @ParameterizedTest
    @CsvSource({"-21.9, 64.1", "-0.1, 51.5", "32.9, 39.9", "-122.4, 37.8", "151.2, -33.9", "0, 0"})
    void aPlaceThatIsOutsideTheUnionEitherWayIsUsable(double lon, double lat) {
        assertThat(read(shp(square(lon, lat, 0.1)), "").advice()).isNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {4230, 3006, 25832, 31467, 3857})
    void theSwapIsNamedInOtherSystemsToo(int epsg) {
        ProjSystem system = ProjSystem.of(epsg);
        Place town = system.town();

        new Place(town.y(), town.x(), 0, 0, 0).read(system.esri()).assertRefused("unknown-crs", "swapped");
    }

    @Test
    void aNeighbourOnTheEuropeanGridIsNotTakenForASwap() {
        assertThat(read(
                                shp(square(2_820_000, 4_910_000, 1000)),
                                ProjSystem.of(3035).esri())
                        .advice())
                .isNull();
    }
}
