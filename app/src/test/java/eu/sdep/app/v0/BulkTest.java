package eu.sdep.app.v0;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BulkTest {
    private static final String LIST = V0 + "/ca/activities";
    private static final String BULK = V0 + "/str/activities/bulk";

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();

    @Test
    void aThousandActivitiesAreReadableInTheVeryNextRequest() {
        Answer result = platform.submitBulk(activities("stay", 1000, area)).expect(201);

        assertThat(authority.get(LIST).each("/activities", "activityId"))
                .hasSize(1000)
                .containsExactlyInAnyOrderElementsOf(result.each("/results", "activityId"));
    }

    @Test
    void aListWithoutLimitHasEveryRowAndPagesAddUpToIt() {
        platform.submitBulk(activities("first", 1000, area)).expect(201);
        platform.submitBulk(activities("second", 1000, area)).expect(201);
        platform.submitBulk(activities("third", 100, area)).expect(201);

        List<String> all = authority.get(LIST).each("/activities", "activityId");
        List<String> paged = Stream.of(0, 700, 1400)
                .flatMap(offset ->
                        authority.get(LIST + "?limit=700&offset=" + offset).each("/activities", "activityId").stream())
                .toList();

        assertThat(all).hasSize(2100).doesNotHaveDuplicates().isEqualTo(paged);
        assertThat(all.subList(0, 100)).allMatch(id -> id.startsWith("third"));
        assertThat(authority.get(LIST + "?offset=50").each("/activities", "activityId"))
                .isEqualTo(all.subList(50, 2100));
    }

    @Test
    void aMixedResultHasTheFormOfTheContract() {
        Answer result = platform.submitBulk(
                activity("stay-17", area),
                activity("", area).without("activityId").without("url").without("address.postName"));

        assertThat(result.expect(200).text()).isEqualTo("""
                {"totalReceived":2,"succeeded":1,"failed":1,"results":[\
                {"activityIndex":0,"activityId":"stay-17","status":"OK","errorMessage":null},\
                {"activityIndex":1,"activityId":null,"status":"NOK",\
                "errorMessage":"url: a value is needed; address.postName: a value is needed"}]}""");
        assertThat(authority.get(LIST).each("/activities", "activityId")).containsExactly("stay-17");
    }

    @Test
    void whenEveryItemFailsTheResultIsA422() {
        Answer result = platform.submitBulk(
                        "{\"activityId\":12}", activity("Wrong", area), activity("lost", Unique.id("nowhere")))
                .expect(422);

        assertThat(result.each("/results", "activityId")).containsExactly(null, "Wrong", "lost");
        assertThat(result.string("/results/2/errorMessage")).containsPattern("area.*not found");
        platform.submitBulk("{}").expect(422);
    }

    @Test
    void aGeneratedIdIsShownAlsoWhenItsItemFailsLater() {
        List<String> ids = platform.submitBulk(
                        activity("", area), activity("", area), activity("", Unique.id("nowhere")))
                .expect(200)
                .each("/results", "activityId");

        assertThat(ids)
                .doesNotHaveDuplicates()
                .allMatch(id -> UUID.fromString(id).version() == 4);
        assertThat(authority.get(LIST).each("/activities", "activityId"))
                .containsExactlyInAnyOrder(ids.get(0), ids.get(1));
    }

    @Test
    void ofValidItemsWithOneIdOnlyTheLastGoesOn() {
        Answer result = platform.submitBulk(
                activity("twice", area).with("url", "first"),
                activity("twice", area).with("url", "last"),
                activity("twice", area).without("url"),
                activity("lost", area),
                activity("lost", Unique.id("nowhere")));

        assertThat(result.expect(200).each("/results", "status")).containsExactly("NOK", "OK", "NOK", "NOK", "NOK");
        assertThat(authority.get(LIST).each("/activities", "url")).containsExactly("last");
    }

    @Test
    void aWrongEnvelopeStoresNothing() {
        platform.post(BULK, JSON, "{}").expectError(422, "missing body.activities");
        platform.post(BULK, JSON, "{\"activities\":{}}").expectError(422, "list_type body.activities");
        platform.submitBulk().expectError(422, "too_short body.activities");
        platform.submitBulk(activities("stay", 1001, area)).expectError(422, "too_long body.activities");
        platform.submitBulk(activity("stay", area), "7").expectError(422, "dict_type body.activities.1");
        platform.submitBulk(activity("stay", area), "null").expectError(422, "dict_type body.activities.1");
        platform.post(BULK, JSON, "{\"activities\":[" + activity("stay", area)).expectError(422, "json_invalid");

        assertThat(authority.count("/ca/activities")).isZero();
    }

    @Test
    void timesWithAndWithoutAZoneMayBeMixed() {
        platform.submitBulk(activity("stay", area)
                        .with("temporal.startDatetime", "2026-05-04")
                        .with("temporal.endDatetime", "2026-05-09T11:00:00+02:00"))
                .expect(201);

        assertThat(authority.get(LIST).text())
                .contains("\"startDatetime\":\"2026-05-04T00:00:00Z\",\"endDatetime\":\"2026-05-09T09:00:00Z\"");
    }

    @Test
    void whatPostgresCannotHoldRefusesOnlyItsOwnItem() {
        Answer result = platform.submitBulk(
                activity("nul", area).withRaw("address.postName", "\"East\\u0000by\""),
                activity("half", area).withRaw("activityName", "\"\\ud83c\""),
                activity("", area).withRaw("activityId", "\"\\udfe0\""),
                activity("far", area).with("address.locatorDesignatorNumber", 3_000_000_000L),
                activity("fine", area));

        assertThat(result.expect(200).each("/results", "errorMessage").subList(0, 4).stream()
                        .map(message -> message.split(":")[0]))
                .containsExactly("address.postName", "activityName", "activityId", "address.locatorDesignatorNumber");
        assertThat(authority.get(LIST).each("/activities", "activityId")).containsExactly("fine");
    }
}
