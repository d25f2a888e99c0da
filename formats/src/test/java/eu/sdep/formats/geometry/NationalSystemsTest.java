package eu.sdep.formats.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NationalSystemsTest {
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

        assertThat(system.metresOff(outcome)).as("%s", system).isLessThan(5);
        assertThat(outcome.epsg())
                .as("%s", system)
                .isEqualTo(
                        switch (system.epsg()) {
                            case 3067 -> Integer.valueOf(25835); // The same system under another code.
                            case 2065, 5513, 8353 -> null; // Proj4J has no definition that gives these coordinates.
                            default -> Integer.valueOf(system.epsg());
                        });
    }
}
