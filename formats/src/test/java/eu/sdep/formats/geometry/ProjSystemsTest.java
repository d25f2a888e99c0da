package eu.sdep.formats.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eu.sdep.formats.geometry.ProjSystem.Place;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every system of the Member States, in each form that PROJ writes, against PROJ's own answer. */
class ProjSystemsTest {
    /** At some or all of their places. docs/areas.md gives the reasons. */
    private static final Set<Integer> REFUSED = Set.of(4120, 4815, 4805, 4901, 27500, 27704, 31300, 23028, 23038);
    /** Metres from PROJ at the worst place, where that is more than is allowed. */
    private static final Map<Integer, Long> APART = Map.of(4230, 10L, 23035, 10L, 12193, 316L);

    @Test
    void aPlaceEndsUpWithin5MetresOfProjOrWithinTheAccuracyOfItsShift() {
        Map<Integer, String> refused = new TreeMap<>();
        Map<Integer, Long> apart = new TreeMap<>();
        for (ProjSystem system : ProjSystem.ALL) {
            for (String prj : system.prjs()) {
                for (Place place : system.places()) {
                    Outcome outcome = place.read(prj);
                    if (outcome.shape() == null) {
                        refused.put(system.epsg(), outcome.cause());
                    } else if (outcome.metresFrom(place.lon(), place.lat()) > Math.max(5, place.accuracy())) {
                        apart.merge(system.epsg(), Math.round(outcome.metresFrom(place.lon(), place.lat())), Math::max);
                    }
                }
            }
        }

        assertThat(ProjSystem.ALL).hasSizeGreaterThan(500);
        assertThat(refused)
                .containsOnlyKeys(REFUSED)
                .allSatisfy((code, cause) -> assertThat(cause).isEqualTo("unknown-crs"));
        assertThat(apart).isEqualTo(APART);
    }

    @Test
    void aGridIsShownWithItsOwnCodeInEveryForm() {
        assertThat(convertible().filter(system -> system.wkt2().startsWith("PROJCRS")))
                .allSatisfy(system -> assertThat(system.prjs())
                        .extracting(prj -> system.town().read(prj).epsg())
                        .containsOnly(system.epsg()));
    }

    @Test
    void aCodeAloneGivesTheSamePlaceAsItsPrj() {
        assertThat(convertible()).allSatisfy(system -> {
            String json = GeoJsons.polygon(
                    GeoJsons.crs("EPSG:" + system.epsg()), system.town().ring());

            assertThat(GeoJsons.read(json).metresFrom(0, 0))
                    .as(system.name())
                    .isCloseTo(system.town().read(system.wkt2()).metresFrom(0, 0), within(0.01));
        });
    }

    @Test
    void aDatumForWhichEpsgHasNoShiftIsRefused() {
        var madrid = new Place(598_930, 646_581, -3.7, 40.42, 0);
        var stockholm = new Place(1_500_667, 6_578_743, 18.07, 59.33, 0);

        for (Map.Entry<Integer, Place> old :
                Map.of(2062, madrid, 3028, stockholm).entrySet()) {
            List<String> prjs = ProjSystem.of(old.getKey()).prjs();
            assertThat(prjs)
                    .hasSize(3)
                    .allSatisfy(prj -> old.getValue().read(prj).assertRefused("unknown-crs", "No shift"));
        }
    }

    private static Stream<ProjSystem> convertible() {
        return ProjSystem.ALL.stream().filter(system -> !system.places().isEmpty() && !REFUSED.contains(system.epsg()));
    }
}
