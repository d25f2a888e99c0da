package eu.sdep.app.v1;

import static eu.sdep.app.support.ActivityJson.activity;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.V1;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a client of v0 writes, as a client of v1 reads it. */
class MixedClientsTest {
    private final ApiClient platform = TestServer.shared().platform();
    private final ApiClient authority = TestServer.shared().authority();
    private final String area = authority.newArea();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "cancelled" | cancelled | 0
            "Canceled"  | cancelled | 0
            "finished"  | finished  | 2
            "confirmed" | finished  | 2
            null        | finished  | 2
            7           | finished  | 2
            """)
    void v0HonoursACancellationAndRefusesNoStatus(String sent, String stored, int onV0) {
        platform.submitBulk(activity("alone", area), activity("batched", area)).expect(201);
        platform.submit(activity("alone", area).withRaw("status", sent)).expect(201);
        platform.submitBulk(activity("batched", area).withRaw("status", sent)).expect(201);

        assertThat(authority.get(V1.CA + "/activities").each("/activities", "status"))
                .containsExactly(stored, stored);
        assertThat(authority.count("/ca/activities")).isEqualTo(onV0);
    }

    /** Every answer in a test is checked against our documents. */
    @Test
    void aStayWithoutGuestsHasNullsThatOurDocumentsAllow() {
        platform.submit(activity("stay", area).without("numberOfGuests").without("countryOfGuests"))
                .expect(201);
        for (String root : new String[] {V1.CA, "/api/ca/v2"}) {
            Answer read = authority.get(root + "/activities").expect(200);
            assertThat(read.at("/activities/0/numberOfGuests").isNull()).isTrue();
            assertThat(read.at("/activities/0/countryOfGuests").isNull()).isTrue();
        }
    }
}
