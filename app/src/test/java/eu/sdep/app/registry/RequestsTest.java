package eu.sdep.app.registry;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.requestlog.RequestLog;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class RequestsTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient anonymous = server.anonymous();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient auditor = server.client(ClientRole.AUDITOR);

    @Test
    void aRowHasTheFieldsOfTheDataModelAndLeadsToItsEvents() {
        Answer stored = authority.upload(Multipart.area(Unique.id("area"))).expect(201);

        JsonNode row = rowOf(stored);

        assertThat(row.propertyNames())
                .containsExactly(
                        "id",
                        "timestamp",
                        "requestId",
                        "clientId",
                        "roles",
                        "resourceType",
                        "action",
                        "httpMethod",
                        "path",
                        "httpStatusCode",
                        "statusCode",
                        "durationMs");
        assertThat(fields(row, "clientId", "httpMethod", "path", "httpStatusCode", "statusCode"))
                .isEqualTo(authority.id() + " POST /api/v0/ca/areas 201 OK");
        assertThat(row.get("roles").stringValue().split(","))
                .containsExactlyInAnyOrder("sdep_ca", "sdep_read", "sdep_write");
        assertThat(auditor.get(REGISTRY + "/events?actor=" + authority.id()).each("/items", "requestId"))
                .containsOnly(row.get("requestId").stringValue());
    }

    @Test
    void everyV0RouteIsLoggedUnderItsNamesAlsoWhenItIsRefused() {
        """
        POST /auth/token token auth
        GET /ping ping system
        POST /ca/areas create area
        GET /ca/areas list area
        GET /ca/areas/count count area
        GET /ca/areas/x read area
        DELETE /ca/areas/x delete area
        GET /ca/activities list activity
        GET /ca/activities/count count activity
        GET /str/areas list area
        GET /str/areas/count count area
        GET /str/areas/x read area
        POST /str/activities create activity
        POST /str/activities/bulk create_bulk activity
        GET /nothing unknown null""".lines().map(line -> line.split(" ", 3)).forEach(route -> {
            JsonNode row = rowOf(anonymous.withToken("stale").send(route[0], V0 + route[1], null, null));
            assertThat(fields(row, "action", "resourceType", "statusCode", "clientId", "roles"))
                    .isEqualTo(route[2] + " NOK null null");
        });
    }

    @Test
    void aRowHoldsNoQueryAndAtMost512CharactersOfPath() {
        assertThat(fields(rowOf(platform.get(V0 + "/ca/areas?street=secret").expect(403)), "path", "clientId"))
                .isEqualTo("/api/v0/ca/areas " + platform.id());
        assertThat(fields(rowOf(platform.get(V0 + "/" + "x".repeat(600))), "path"))
                .hasSize(512);
    }

    @Test
    void signsOfLifeAndDocumentationAreNotLogged() {
        List<String> unlogged = Stream.of("/", "/api/docs", "/api/health", V0 + "/openapi.json", V0 + "/docs")
                .map(path -> anonymous.get(path).expect(200).header("X-Request-Id"))
                .toList();

        rowOf(platform.get(V0 + "/ping"));

        assertThat(auditor.get(REGISTRY + "/requests").each("/items", "requestId"))
                .doesNotContainAnyElementsOf(unlogged);
    }

    @Test
    void onlyRowsOlderThanTheRetentionArePurged() {
        String old = aged(platform.get(V0 + "/ping"), 25);
        String young = aged(platform.get(V0 + "/ping"), 23);

        server.bean(RequestLog.class).purge();

        assertThat(auditor.get(REGISTRY + "/requests").each("/items", "requestId"))
                .contains(young)
                .doesNotContain(old);
    }

    /** Copies the answer's row as if it were some hours old, and gives the copy's request id. */
    private String aged(Answer answer, int hours) {
        return server.bean(JdbcClient.class)
                .sql("""
                insert into request_log (timestamp, request_id, action, http_method, path, http_status_code, duration_ms)
                select timestamp - make_interval(hours => ?), gen_random_uuid(), action, http_method, path, 200, 1
                from request_log where id = ? returning request_id::text""")
                .params(hours, rowOf(answer).get("id").longValue())
                .query(String.class)
                .single();
    }

    /** The row is written after the answer has left. */
    private JsonNode rowOf(Answer answer) {
        String requestId = answer.header("X-Request-Id");
        return await().pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .until(
                        () -> auditor.get(REGISTRY + "/requests")
                                .at("/items")
                                .valueStream()
                                .filter(row ->
                                        row.get("requestId").stringValue().equals(requestId))
                                .findAny(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private static String fields(JsonNode row, String... names) {
        return Stream.of(names)
                .map(row::required)
                .map(value -> value.isNull() ? "null" : value.asString())
                .collect(Collectors.joining(" "));
    }
}
