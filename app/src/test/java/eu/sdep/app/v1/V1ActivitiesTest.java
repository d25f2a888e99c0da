package eu.sdep.app.v1;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static eu.sdep.app.support.V1.CA;
import static eu.sdep.app.support.V1.stay;
import static eu.sdep.app.support.V1.submit;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.V1;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.log.EventLog;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class V1ActivitiesTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient platform = server.platform();
    private final ApiClient authority = server.authority();
    private final String area = authority.newArea();

    private static String fault(Answer answer, int index) {
        JsonNode error = answer.at("/results/" + index + "/errors/detail/0");
        return error.path("type").asString() + " " + error.path("loc");
    }

    private List<String> listed(String query) {
        return authority.get(CA + "/activities?" + query).expect(200).each("/activities", "activityId");
    }

    private long head() {
        return server.bean(EventLog.class).head();
    }

    @Test
    void theAnswerHasTheContractsKeysInOrderAndNoClientId() {
        Answer answer = submit(
                        platform, stay("Stay-1", area), stay("Stay-1", area).without("activityName"))
                .expect(200);

        assertThat(fault(answer, 0)).isEqualTo("duplicate_error null");
        assertThat(answer.at("/results/0").propertyNames())
                .containsExactly("activityIndex", "activityId", "status", "errors");
        JsonNode activity = answer.at("/results/1/activity");
        assertThat(activity.propertyNames())
                .containsExactly(
                        "activityId",
                        "status",
                        "areaId",
                        "competentAuthorityId",
                        "competentAuthorityName",
                        "url",
                        "address",
                        "registrationNumber",
                        "numberOfGuests",
                        "countryOfGuests",
                        "temporal",
                        "platformId",
                        "platformName",
                        "createdAt");
        assertThat(UUID.fromString(activity.path("platformId").asString()).version())
                .isEqualTo(4);
        assertThat(authority.get(CA + "/activities").at("/activities/0")).isEqualTo(activity);
        assertThat(answer.header("API-Version")).isEqualTo("1.10.1");
        assertThat(answer.header("Cache-Control")).startsWith("no-store");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            status                          | null                        | enum ["status"]
            status                          | ""                          | enum ["status"]
            address.fullAddress             | null                        | string_type ["address","fullAddress"]
            address.postCode                | "3511 AB"                   | string_pattern_mismatch ["address","postCode"]
            address.locatorDesignatorNumber | 3000000000                  | less_than_equal ["address","locatorDesignatorNumber"]
            address.locatorDesignatorNumber | -1                          | greater_than_equal ["address","locatorDesignatorNumber"]
            address.thoroughfare            | "a\\u0000b"                 | value_error ["address","thoroughfare"]
            url                             | "\\ud800"                   | value_error ["url"]
            countryOfGuests                 | ["SWE","XXX"]               | value_error ["countryOfGuests","1"]
            countryOfGuests                 | ["SWE"]                     | value_error null
            numberOfGuests                  | null                        | int_type ["numberOfGuests"]
            temporal.startDatetime          | "2026-03-04"                | value_error ["temporal","startDatetime"]
            temporal.endDatetime            | "2026-05-09T11:00:00+02:00" | value_error ["temporal","endDatetime"]
            temporal.endDatetime            | "2025-01-01T00:00:00Z"      | value_error ["temporal","endDatetime"]
            areaId                          | "Nowhere"                   | not_found_error ["areaId"]
            activityId                      | 12                          | string_type ["activityId"]
            """)
    void aWrongItemIsRefusedAloneAndByName(String field, String json, String expected) {
        Answer answer = submit(platform, stay("bad", area).withRaw(field, json), stay("good", area))
                .expect(200);

        assertThat(fault(answer, 0)).isEqualTo(expected);
        assertThat(listed("")).containsExactly("good");
    }

    @Test
    void anItemThatIsNoObjectIsRefusedAlone() {
        Answer answer = submit(platform, "7", "null", "[]", stay("good", area)).expect(200);

        assertThat(List.of(fault(answer, 0), fault(answer, 1), fault(answer, 2)))
                .containsOnly("model_type null");
        assertThat(answer.at("/results/0/activityId").isNull()).isTrue();
        submit(platform).expectError(422, "too_short body.activities");
    }

    @Test
    void anAreaForListingsTakesNoActivities() {
        String listing = Unique.id("Listing");
        V1.upload(authority, V1.area(listing).field("regulation", "listing")).expect(201);

        assertThat(fault(submit(platform, stay("s", listing)).expect(422), 0))
                .isEqualTo("regulation_error [\"areaId\"]");
    }

    @Test
    void theSameBatchTwiceAddsNoEventWithOrWithoutIds() {
        Object[] batch = {
            stay("with-id", area), stay(null, area), stay("", area).with("url", "https://rentals.example/2")
        };
        Answer first = submit(platform, batch).expect(201);
        long head = head();

        assertThat(submit(platform, batch).expect(201).json()).isEqualTo(first.json());
        assertThat(head()).isEqualTo(head);
        assertThat(UUID.fromString(first.string("/results/1/activity/activityId"))
                        .version())
                .isEqualTo(8);
        assertThat(first.at("/results/1/activityId").isNull()).isTrue();
    }

    @Test
    void equalItemsWithoutIdsAreOneRecordUntilItIsDeactivated() {
        Answer twins = submit(platform, stay(null, area), stay(null, area).with("activityName", "  "))
                .expect(200);
        String id = twins.string("/results/1/activity/activityId");
        assertThat(fault(twins, 0)).isEqualTo("duplicate_error null");
        assertThat(submit(server.platform(), stay(null, area)).string("/results/0/activity/activityId"))
                .isNotEqualTo(id);

        platform.delete(REGISTRY + "/activities/" + platform.id() + "/" + id).expect(204);

        String fresh = submit(platform, stay(null, area)).expect(201).string("/results/0/activity/activityId");
        assertThat(fresh)
                .isNotEqualTo(id)
                .isEqualTo(submit(platform, stay(null, area)).string("/results/0/activity/activityId"));
    }

    @Test
    void aCancelledStayIsASecondVersionThatV0LeavesOut() {
        submit(platform, stay("s", area)).expect(201);
        submit(platform, stay("s", area).with("status", "cancelled")).expect(201);

        assertThat(platform.get(REGISTRY + "/activities/" + platform.id() + "/s/versions")
                        .each("/items", "status"))
                .containsExactly("finished", "cancelled");
        assertThat(authority.get(CA + "/activities/count").text()).isEqualTo("{\"count\":1}");
        assertThat(authority.count("/ca/activities")).isZero();
        assertThat(authority.get(V0 + "/ca/activities").at("/activities")).isEmpty();
    }

    @Test
    void whatOneFaceWritesTheOthersRead() {
        String url = "https://rentals.example/" + "x".repeat(276);
        submit(
                        platform,
                        stay("From-V1", area)
                                .with("url", url)
                                .with("address.thoroughfare", "Lieu-dit Les Sapins")
                                .without("address.locatorDesignatorNumber"))
                .expect(201);
        platform.submit(ActivityJson.activity("from-v0", area)
                        .without("numberOfGuests")
                        .without("countryOfGuests"))
                .expect(201);

        JsonNode v0 = authority.get(V0 + "/ca/activities").at("/activities/1");
        assertThat(v0.path("url").asString()).isEqualTo(url);
        assertThat(v0.at("/address/locatorDesignatorNumber").isNull()).isTrue();
        assertThat(v0.path("countryOfGuests").toString()).isEqualTo("[\"SWE\",\"N/A\"]");
        JsonNode v1 = authority.get(CA + "/activities").at("/activities/0");
        assertThat(v1.at("/address/fullAddress").asString()).isEqualTo("Mill Lane 8, 4411ZX Eastby");
        assertThat(v1.path("numberOfGuests").isNull()).isTrue();
        assertThat(authority.get(REGISTRY + "/activities").at("/items/0/address"))
                .isEqualTo(v1.path("address"));
    }

    @Test
    void filtersKeepMatchingAfterARenameAndANewAreaVersion() {
        Answer early = submit(platform, stay("a", area), stay("b", area)).expect(201);
        String platformId = early.string("/results/0/activity/platformId");
        String time = early.string("/results/0/activity/createdAt");
        V1.upload(authority, V1.area(area).field("areaName", "Renamed")).expect(201);
        submit(server.renamed(platform, "New name"), stay("c", area)).expect(201);
        submit(server.platform(), stay("d", authority.newArea())).expect(201);

        assertThat(listed("platformId=" + platformId)).containsExactly("c", "b", "a");
        assertThat(listed("areaId=" + area + "&offset=1&limit=1")).containsExactly("b");
        assertThat(listed("createdAtFrom=" + time + "&createdAtTo=" + time)).containsExactly("b", "a");
        assertThat(listed("createdAtFrom=2999-01-01T00:00:00Z&createdAtTo=" + time))
                .isEmpty();
        assertThat(listed("platformId=" + platform.id())).isEmpty();
        assertThat(authority
                        .get(CA + "/activities/count?createdAtTo=" + time)
                        .at("/count")
                        .asInt())
                .isEqualTo(2);
        String ofAuthority =
                "/v1/activities/count?competentAuthorityId=" + early.string("/results/0/activity/competentAuthorityId");
        assertThat(server.client(ClientRole.MONITOR)
                        .get("/api/ama" + ofAuthority)
                        .at("/count")
                        .asInt())
                .isEqualTo(4);
        assertThat(server.client(ClientRole.STATISTICS)
                        .get("/api/sta" + ofAuthority)
                        .at("/count")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void rolesComeBeforeParametersAndABadParameterIsNamed() {
        platform.get(CA + "/activities?limit=0").expect(403);
        authority.post(V1.STR + "/activities/bulk", ApiClient.JSON, "{}").expect(403);
        authority.get(CA + "/activities?areaId=").expectError(400, "string_too_short query.areaId");
        authority
                .get(CA + "/activities/count?createdAtFrom=2026-01-01")
                .expectError(400, "value_error query.createdAtFrom");
        authority.get(CA + "/activities/").expect(307);
        server.client(ClientRole.MONITOR).get("/api/ama/v1/activities/").expect(404);
        server.client(ClientRole.MONITOR).delete("/api/ama/v1/activities").expect(405);
    }

    @Test
    void twentyFirstRequestsAtOnceMakeOnePlatform() {
        List<Answer> answers =
                AtOnce.run(20, n -> submit(platform, stay("s" + n, area)).expect(201));

        assertThat(answers.stream()
                        .map(answer -> answer.string("/results/0/activity/platformId"))
                        .distinct())
                .hasSize(1);
    }
}
