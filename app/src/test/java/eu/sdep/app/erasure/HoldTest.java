package eu.sdep.app.erasure;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Sdep;
import eu.sdep.app.support.Tables;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.V1;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.query.readmodel.Rebuild;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three stays of one number overlap. One is held, and then all are erased. */
class HoldTest {
    private static final Map<String, String> SETTINGS = TestDatabase.freshSettings();
    private static TestServer server;

    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient operator = server.client(ClientRole.OPERATOR);
    private final String area = authority.newArea();
    private final String mark = "mark"
            + new Random().ints(12, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining());

    @BeforeAll
    static void start() {
        server = TestServer.start(SETTINGS);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void holdOneAndEraseAll() {
        V1.submit(platform, stay("held"), stay("free"), stay("other")).expect(201);
        authority
                .send(
                        "PUT",
                        REGISTRY + "/areas/" + authority.id() + "/" + area + "/rules",
                        JSON,
                        "{\"maxGuests\":1}".getBytes(UTF_8))
                .expect(200);
        authority.send("PUT", path("held") + "/hold", null, null).expect(204);
        assertThat(Sdep.run(SETTINGS, "erase", "--registration-number", mark))
                .contains("of 2 activity versions", "1 more are on hold. Only");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void toAllButTheHolderAHeldStayIsErased(boolean rebuilt) {
        if (rebuilt) {
            server.bean(Rebuild.class).run(progress -> {});
        }
        ApiClient monitor = server.client(ClientRole.MONITOR, ClientRole.STATISTICS);
        String ofArea = "/activities?areaId=" + area;

        for (ApiClient other : List.of(platform, monitor, server.client(ClientRole.AUDITOR, ClientRole.MONITOR))) {
            assertThat(other.get(REGISTRY + ofArea).each("/items", "erased")).containsExactly("true", "true", "true");
            for (String route : List.of(
                    path("held"),
                    path("held") + "/versions",
                    REGISTRY + "/changes?limit=1000",
                    REGISTRY + ofArea + "&format=csv")) {
                assertThat(other.get(route).expect(200).text()).as(route).doesNotContain(mark);
            }
            for (String search : List.of("&q=" + mark, "&registrationNumber=" + mark)) {
                Answer found = other.get(REGISTRY + ofArea + search + "&facets=status");
                assertThat(found.at("/items")).isEmpty();
                assertThat(found.at("/facets/status")).isEmpty();
            }
        }
        assertThat(platform.get(REGISTRY + "/receipts/" + platform.id() + "/held")
                        .json()
                        .has("details"))
                .isFalse();
        assertThat(monitor.get("/api/ama/v1" + ofArea).at("/activities")).isEmpty();
        assertThat(monitor.get("/api/ama/v1/activities/count?areaId=" + area)
                        .at("/count")
                        .intValue())
                .isZero();
        assertThat(monitor.get(REGISTRY + "/statistics/units?month=2026-03").text())
                .doesNotContain(mark);
        assertThat(monitor.get(REGISTRY + "/findings?areaId=" + area).at("/items"))
                .isEmpty();

        assertThat(authority.get(path("held")).string("/registrationNumber")).isEqualTo(mark);
        assertThat(authority.get(REGISTRY + "/activities?q=" + mark).each("/items", "activityId"))
                .containsExactly("held");
        assertThat(authority.get(V1.CA + "/activities").each("/activities", "activityId"))
                .containsExactly("held");
        assertThat(authority.count("/ca/activities")).isEqualTo(1);
        assertThat(authority.get(REGISTRY + "/findings").each("/items", "rule"))
                .containsExactlyInAnyOrder("guest-limit", "no-number");
        Answer own = authority.get(REGISTRY + "/dwellings");
        Answer others = monitor.get(REGISTRY + "/dwellings?areaId=" + area);
        assertThat(others.at("/items")).isEmpty();
        assertThat(others.at("/erasedStays").intValue())
                .isEqualTo(own.at("/erasedStays").intValue() + 1);
        monitor.get(REGISTRY + "/dwellings/" + own.string("/items/0/dwellingId"))
                .expectProblem(404);
    }

    @Test
    void aMonitorsFindingsLeaveAHeldStayOut() {
        V1.submit(platform, stay("later"), stay("last")).expect(201);
        String overlaps = REGISTRY + "/findings?rule=overlapping-stays&areaId=" + area;

        assertThat(authority.get(overlaps).each("/items/0/activities", "activityId"))
                .containsExactly("held", "later", "last");
        Answer monitored = server.client(ClientRole.MONITOR).get(overlaps);
        assertThat(monitored.at("/items")).hasSize(1);
        assertThat(monitored.each("/items/0/activities", "activityId")).containsExactly("later", "last");
    }

    @Test
    void sendingAHeldStayAgainStoresItAsAnErasedOneIsStored() {
        V1.submit(platform, stay("held"), stay("free")).expect(201);

        assertThat(platform.get(REGISTRY + "/activities?limit=2").each("/items", "version"))
                .containsExactly("2", "2");
    }

    @Test
    void theOperatorReleasesTheHoldOfARemovedClientAndTheErasureRuns(@TempDir Path folder) {
        Sdep.run(SETTINGS, "client", "remove", authority.id());
        Sdep.run(SETTINGS, "audit", "export", folder.resolve("held.txt"));
        assertThat(operator.get(REGISTRY + "/holds").each("/items", "competentAuthorityId"))
                .contains(authority.id());
        assertThat(Tables.holding(server, mark)).contains("sdep.held_details");

        operator.delete(path("held") + "/hold").expect(204);

        assertThat(operator.get(REGISTRY + "/holds").each("/items", "competentAuthorityId"))
                .doesNotContain(authority.id());
        assertThat(Tables.holding(server, mark)).isEmpty();
        Sdep.run(SETTINGS, "audit", "export", folder.resolve("released.txt"));
    }

    @Test
    void ofTwoHoldsTheOperatorNamesOneAndTheOtherStands() {
        ApiClient neighbour = server.authority();
        V1.submit(platform, stay("held").with("areaId", neighbour.newArea())).expect(201);
        neighbour.send("PUT", path("held") + "/hold", null, null).expect(204);
        Sdep.run(SETTINGS, "erase", "--registration-number", mark);

        operator.delete(path("held") + "/hold").expectProblem(400);
        neighbour
                .delete(path("held") + "/hold?competentAuthorityId=" + authority.id())
                .expectProblem(404);
        operator.delete(path("held") + "/hold?competentAuthorityId=" + authority.id())
                .expect(204);

        assertThat(authority.get(path("held") + "/versions").each("/items", "erased"))
                .containsExactly("true");
        assertThat(neighbour.get(path("held")).string("/registrationNumber")).isEqualTo(mark);
    }

    private ActivityJson stay(String activityId) {
        return V1.stay(activityId, area).with("address.thoroughfare", mark).with("registrationNumber", mark);
    }

    private String path(String activityId) {
        return REGISTRY + "/activities/" + platform.id() + "/" + activityId;
    }
}
