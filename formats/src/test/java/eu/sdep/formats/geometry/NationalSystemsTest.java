package eu.sdep.formats.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The .prj files of an older program, under the names that datums had then. */
class NationalSystemsTest {
    private static final NationalSystem PALERMO = systems().stream()
            .filter(system -> system.epsg() == 3004 && system.lon() == 13.36)
            .findFirst()
            .orElseThrow();

    static List<NationalSystem> systems() {
        return NationalSystem.ALL;
    }

    @Test
    void everyMemberStateIsTried() {
        assertThat(systems().stream()
                        .map(NationalSystem::state)
                        .filter(state -> !state.equals("EU"))
                        .distinct())
                .hasSize(27);
    }

    @ParameterizedTest
    @MethodSource("systems")
    void aPlaceEndsUpWhereGdalHasIt(NationalSystem system) {
        Outcome outcome = Layers.read(system.shp(), system.prj());

        assertThat(system.metresOff(outcome)).as("%s", system).isLessThan(system.equals(PALERMO) ? 9 : 5);
        // EPSG has replaced 3908.
        assertThat(outcome.epsg()).as("%s", system).isEqualTo(system.epsg() == 3908 ? 8678 : system.epsg());
    }

    /** GDAL 3.6.2 takes the shift for the mainland there. We take the one for Sicily, as today's PROJ does. */
    @Test
    void monteMarioAtPalermoIs8MetresFromGdal() {
        assertThat(PALERMO.metresOff(Layers.read(PALERMO.shp(), PALERMO.prj()))).isBetween(7.5, 8.5);
    }
}
