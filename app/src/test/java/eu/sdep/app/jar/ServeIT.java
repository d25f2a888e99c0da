package eu.sdep.app.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.Installation;
import eu.sdep.app.demo.ApiClient;
import eu.sdep.app.demo.Shapefile;
import eu.sdep.app.demo.Shapefile.Point;
import eu.sdep.app.jar.SdepProcess.Result;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.settings.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The tests share one server and its data folder; each has clients of its own. */
class ServeIT {
    private static final byte[] SHAPEFILE =
            Shapefile.zip("area", List.of(new Point(5.2, 52.5), new Point(5.3, 52.5), new Point(5.25, 52.55)));
    private static final int WRITERS = 4;
    private static final int BATCH = 100;

    @TempDir
    static Path data;

    private static SdepProcess server;
    private static URI uri;

    @BeforeAll
    static void serve() throws Exception {
        server = SdepProcess.serve(data);
        uri = server.awaitReady();
    }

    @AfterAll
    static void sigtermStopsTheServerAndItsDatabase() throws Exception {
        try (SdepProcess running = server) {
            PostgresProcesses database = PostgresProcesses.in(data).orElseThrow();
            int logged = running.out().length();

            Result stopped = running.stop();

            database.awaitEnd();
            assertThat(stopped.out().substring(logged) + stopped.err()).doesNotContain("Exception");
            assertThat(stopped.out()).as("the start-up chatter of libraries").doesNotContain("Hikari");
        }
    }

    @Test
    void aThousandActivitiesSentInOneRequestAreReadInTheVeryNext() throws Exception {
        ApiClient authority = addOnTheCommandLine("town", "authority");
        ApiClient platform = addOnTheCommandLine("site", "platform");
        ApiClient auditor = addOnTheCommandLine("audit", "auditor");
        List<String> ids = ids("stay", 1000);

        authority.uploadArea("centre", "Centre", SHAPEFILE);
        assertThat(platform.download("/api/v0/str/areas/centre")).isEqualTo(SHAPEFILE);
        platform.submitAll(activities("centre", ids));

        assertThat(activityIds(authority)).containsExactlyInAnyOrderElementsOf(ids);
        JsonNode log = auditor.get("/api/registry/v1/events?actor=site&type=ActivitySubmitted&limit=1000");
        assertThat(log.required("items")).hasSize(1000);
    }

    @Test
    void everyAcknowledgedActivitySurvivesAKillAndARebuildChangesNoAnswer() throws Exception {
        String authoritySecret = add("harbour-town", ClientRole.AUTHORITY);
        String platformSecret = add("busy-site", ClientRole.PLATFORM);
        ApiClient.signIn(uri, "harbour-town", authoritySecret).uploadArea("harbour", "Harbour", SHAPEFILE);
        ApiClient platform = ApiClient.signIn(uri, "busy-site", platformSecret);
        platform.submitAll(activities("harbour", List.of("corrected")));
        platform.submitAll(activities("harbour", List.of("corrected")));

        Set<String> acknowledged = killDuringLoad(platform);
        serve();

        ApiClient authority = ApiClient.signIn(uri, "harbour-town", authoritySecret);
        Set<String> stored = new HashSet<>(activityIds(authority));
        assertThat(acknowledged).allMatch(stored::contains);
        assertThat(stored.remove("corrected")).isTrue();
        assertThat(stored.size() % BATCH)
                .as("activities of a half stored batch")
                .isZero();

        List<JsonNode> before = answers(authority);
        Result rebuild = SdepProcess.run("rebuild", "--data", data);
        assertThat(rebuild.exitCode()).as(rebuild.err()).isZero();
        assertThat(rebuild.out().lines()).singleElement().asString().startsWith("Rebuilt");
        assertThat(rebuild.err()).contains("100%");
        assertThat(answers(authority)).isEqualTo(before);

        ApiClient.signIn(uri, "busy-site", platformSecret).submitAll(activities("harbour", List.of("afterwards")));
        assertThat(activityIds(authority)).contains("afterwards");
    }

    @Test
    void aTakenPortIsOnePlainSentenceAndLeavesNoDatabaseRunning(@TempDir Path otherData) throws Exception {
        try (var taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Result result = SdepProcess.run("serve", "--port", taken.getLocalPort(), "--data", otherData);

            assertThat(result.exitCode()).isOne();
            assertThat(result.err().lines()).singleElement().asString().contains("" + taken.getLocalPort());
            assertThat(result.out()).doesNotContain("Exception", "APPLICATION FAILED");
            assertThat(PostgresProcesses.in(otherData)).isEmpty();
        }
    }

    /** Gives the ids that were acknowledged before the server and its database died. */
    private static Set<String> killDuringLoad(ApiClient platform) throws Exception {
        Set<String> acknowledged = ConcurrentHashMap.newKeySet();
        PostgresProcesses database = PostgresProcesses.in(data).orElseThrow();
        ExecutorService pool = Executors.newFixedThreadPool(WRITERS);
        try {
            List<Future<Void>> writers = IntStream.range(0, WRITERS)
                    .mapToObj(writer -> pool.<Void>submit(() -> {
                        while (true) {
                            List<String> ids = ids(UUID.randomUUID().toString(), BATCH);
                            platform.submitAll(activities("harbour", ids));
                            acknowledged.addAll(ids);
                        }
                    }))
                    .toList();
            await().atMost(SdepProcess.PATIENCE)
                    .until(() -> acknowledged.size() >= 20 * BATCH
                            || writers.stream().anyMatch(Future::isDone));
            assertThat(writers).as("writers still at work").noneMatch(Future::isDone);

            server.kill();
            database.kill();
            server.close();
            writers.forEach(writer -> assertThatThrownBy(writer::get).hasCauseInstanceOf(IOException.class));
            return acknowledged;
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<JsonNode> answers(ApiClient authority) throws Exception {
        List<JsonNode> answers = new ArrayList<>();
        for (String path : List.of(
                "/api/v0/ca/areas",
                "/api/v0/ca/activities",
                "/api/v0/ca/activities/count",
                "/api/registry/v1/activities?limit=1000",
                "/api/registry/v1/activities/busy-site/corrected/versions",
                "/api/registry/v1/areas/harbour-town/harbour/versions",
                "/api/registry/v1/authorities/harbour-town/versions")) {
            answers.add(authority.get(path));
        }
        return answers;
    }

    private static ApiClient addOnTheCommandLine(String id, String role) throws Exception {
        Result added = SdepProcess.run("client", "add", id, "--name", "The " + id, "--role", role, "--data", data);
        assertThat(added.err()).isEmpty();
        assertThat(added.exitCode()).isZero();
        assertThat(added.out().lines()).hasSize(1);
        return ApiClient.signIn(
                uri,
                id,
                JsonMapper.shared()
                        .readTree(added.out())
                        .required("clientSecret")
                        .asString());
    }

    private static String add(String id, ClientRole role) {
        try (Installation installation = Installation.open(Settings.from(Map.of(), data))) {
            return installation.clients().add(id, "The " + id, Set.of(role));
        }
    }

    private static List<String> activityIds(ApiClient authority) throws Exception {
        return authority.get("/api/v0/ca/activities").findValuesAsString("activityId");
    }

    private static List<String> ids(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + "-" + i).toList();
    }

    private static List<JsonNode> activities(String areaId, List<String> ids) {
        String activity = """
                {"activityId":"%s","areaId":"%s","url":"https://rentals.example/8","registrationNumber":"R-8",
                 "address":{"thoroughfare":"Fuutsteeg","locatorDesignatorNumber":8,"postCode":"1611SA",
                            "postName":"Zilverdam"},
                 "temporal":{"startDatetime":"2026-03-06T15:00:00Z","endDatetime":"2026-03-09T10:00:00Z"}}""";
        return ids.stream()
                .map(id -> JsonMapper.shared().readTree(activity.formatted(id, areaId)))
                .toList();
    }
}
