package eu.sdep.app.v1;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.V1;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The refusal of a time in the wrong form names the right one. */
class MistakenTimesTest {
    private static final String FORM = "2026-05-01T10:00:00Z";
    private static final List<String> FILTERS = List.of(
            V1.CA + "/activities?createdAtFrom=",
            V1.CA + "/activities/count?createdAtTo=",
            "/api/ca/v2/listings?createdAtFrom=");

    private final ApiClient platform = TestServer.shared().platform();
    private final ApiClient authority = TestServer.shared().authority();

    @ParameterizedTest
    @ValueSource(strings = {"20260306", "\"20260306\"", "\"06032026\"", "202603061500", "46087"})
    void aDateInDigitsIsNoEpochNumberInAStay(String json) {
        for (String field : List.of("temporal.startDatetime", "temporal.endDatetime")) {
            ActivityJson stay = V1.stay("s", "area")
                    .with("countryOfGuests", List.of("SWE", "PRT"))
                    .withRaw(field, json);
            assertThat(platform.submit(stay)
                            .expectError(422, "value_error body." + field)
                            .text())
                    .contains(FORM);
            assertThat(V1.submit(platform, stay).expect(422).text())
                    .contains(FORM)
                    .doesNotContain("later");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026", "202603", "20260306", "06032026", "20260306150000"})
    void aDateInDigitsIsNoEpochNumberInAFilter(String digits) {
        FILTERS.forEach(filter ->
                assertThat(authority.get(filter + digits).expect(400).text()).contains(FORM));
        assertThat(authority
                        .get(REGISTRY + "/activities?createdAtFrom=" + digits)
                        .expect(400)
                        .text())
                .contains(FORM);
    }

    @Test
    void aDateInDigitsIsNoLogPosition() {
        assertThat(authority
                        .get(REGISTRY + "/activities?asOf=20260306")
                        .expect(400)
                        .text())
                .contains(FORM);
    }

    @Test
    void trueEpochNumbersStillPass() {
        V1.submit(
                        platform,
                        V1.stay("s", authority.newArea())
                                .with("temporal.startDatetime", 1772809200)
                                .with("temporal.endDatetime", "2026030615000"))
                .expect(201);
        List.of("0", "1772809200", "1772809200000")
                .forEach(epoch -> authority.get(FILTERS.get(0) + epoch).expect(200));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-06T15:00:00+00:00", "2026-03-06T15:00:00.5+0000", "2026-03-06T15:00+02:00"})
    void aPlusThatWasNotEscapedIsNamed(String time) {
        FILTERS.forEach(filter ->
                assertThat(authority.get(filter + time).expect(400).text()).contains("%2B"));
    }

    @Test
    void theRegistryTakesAPlusThatWasNotEscapedInATime() {
        for (String filter : List.of("createdAtFrom", "stayTo", "asOf")) {
            authority
                    .get(REGISTRY + "/activities?" + filter + "=2026-03-06T15:00:00+01:00")
                    .expect(200);
        }
    }
}
