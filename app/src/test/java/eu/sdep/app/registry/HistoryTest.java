package eu.sdep.app.registry;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.activity.ActivityFilter;
import eu.sdep.query.activity.ActivityQueries;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HistoryTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();
    private final String stay = REGISTRY + "/activities/" + platform.id() + "/stay";

    @Test
    void aVersionNamesWhatChangedWhoChangedItAndInWhichRequest() {
        platform.submit(activity("stay", area)).expect(201);
        Answer correction = platform.submit(
                activity("stay", area).with("address.postCode", "9999ZZ").with("url", "https://rentals.example/18"));

        Answer versions = authority.get(stay + "/versions");

        assertThat(versions.at("/items/0/changed")).isEmpty();
        assertThat(versions.at("/items/1/changed").valueStream().map(JsonNode::stringValue))
                .containsExactly("url", "address.postCode", "address.fullAddress");
        assertThat(versions.string("/items/1/actor")).isEqualTo(platform.id());
        assertThat(versions.string("/items/1/requestId")).isEqualTo(correction.header("X-Request-Id"));
    }

    @Test
    void aMovedActivityShowsEachAuthorityItsOwnVersionsOnly() {
        ApiClient neighbour = server.authority();
        String elsewhere = neighbour.newArea();
        long here = platform.submit(activity("stay", area)).position();
        long there = platform.submit(activity("stay", elsewhere).with("url", "https://rentals.example/moved"))
                .position();
        platform.submit(activity("stay", area)).expect(201);

        Answer own = authority.get(stay + "/versions");
        assertThat(own.each("/items", "version")).containsExactly("1", "3");
        assertThat(own.at("/items/1/changed")).isEmpty();
        assertThat(neighbour.get(stay + "/versions").each("/items", "version")).containsExactly("2");
        assertThat(platform.get(stay + "/versions").each("/items", "version")).containsExactly("1", "2", "3");
        authority.get(stay + "?asOf=" + there).expectProblem(404);
        neighbour.get(stay + "?asOf=" + here).expectProblem(404);
        neighbour.get(stay + "?asOf=" + there).expect(200);
        neighbour.get(stay).expectProblem(404);
    }

    @Test
    void aTimeStandsForTheLastPositionRecordedByThen() {
        platform.submit(activity("stay", area)).expect(201);
        Instant second = Instant.parse(platform.submit(activity("stay", area)).string("/createdAt"));

        assertThat(authority.get(stay + "?asOf=" + second).at("/version").intValue())
                .isEqualTo(2);
        assertThat(authority
                        .get(stay + "?asOf=" + second.minusNanos(1000))
                        .at("/version")
                        .intValue())
                .isEqualTo(1);
        authority.get(stay + "?asOf=2001-01-01T00:00:00Z").expectProblem(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yesterday", "-1", "", "99999999999", "99999999999999999999", "2026-05-01T10:00:00"})
    void aMomentThatCannotBeReadIsRefused(String moment) {
        assertThat(authority
                        .get(REGISTRY + "/activities?asOf=" + moment)
                        .expectProblem(400)
                        .text())
                .contains("asOf");
    }

    @Test
    void aMonitorSeesOnlyWhatIsCurrent() {
        server.client(ClientRole.MONITOR).get(REGISTRY + "/activities?asOf=1").expectProblem(403);
    }

    @Test
    void thePastShowsNoDetailsToWhoeverSeesOnlyCurrentOnes() {
        long replaced = platform.submit(activity("stay", area)).position();
        platform.submit(activity("stay", area)).expect(201);

        assertThat(server.client(ClientRole.AUDITOR, ClientRole.STATISTICS)
                        .get(stay + "?asOf=" + replaced)
                        .expect(200)
                        .text())
                .doesNotContain(ActivityJson.STREET);
    }

    @Test
    void aMonitorsLongListKeepsWhatIsCorrectedWhileItIsRead() {
        platform.submitBulk(activity("first", area), activity("second", area)).expect(201);
        var scope = new Scope(Set.of(Role.MONITOR), () -> "monitor");
        ActivityFilter filter = ActivityFilter.of(QueryString.parse("areaId=" + area), ZoneOffset.UTC);

        Stream<ActivityVersion> all = Slice.all(
                Window.first(1),
                window -> server.bean(Queries.class).ask(new ActivityQueries.ListActivities(scope, filter, window)));
        platform.submit(activity("first", area)).expect(201);

        assertThat(all.map(ActivityVersion::activityId)).containsExactly("second", "first");
    }

    @Test
    void anOldVersionOfAnAreaCanBeRestored() {
        String path = REGISTRY + "/areas/" + authority.id() + "/" + area;
        authority
                .upload(new Multipart().field("areaId", area).file("area.zip", "a mistake".getBytes(UTF_8)))
                .expect(201);

        Answer restored =
                authority.send("POST", path + "/versions/1/restore", null, null).expect(201);

        assertThat(restored.at("/version").intValue()).isEqualTo(3);
        assertThat(authority.get(path + "/file").bytes())
                .isEqualTo(authority.get(path + "/file?version=1").bytes());
        assertThat(authority.get(path + "/versions").string("/items/2/changed/0"))
                .isEqualTo("file");
        authority.send("POST", path + "/versions/9/restore", null, null).expectProblem(404);
    }
}
