package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.Registrations;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Tokens;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.V1;
import eu.sdep.app.token.Signer;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.web.Route;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Who may use which route. Every route has a row here, and every row is tried with every kind of caller. */
class AccessMatrixTest {
    /**
     * The ids in a path are those of one stay: {@code str} submitted it in an area of {@code ca}. {@code st2} and
     * {@code ca2} are another platform and authority, and {@code nil} has a token without roles.
     */
    private static final String TABLE = """
            str st2 ca  ca2 ama sta aud ops nil none
            200 200 200 200 200 200 200 200 200 200 GET /
            200 200 200 200 200 200 200 200 200 200 GET /api/health
            200 200 200 200 200 200 200 200 200 200 GET /health/live
            200 200 200 200 200 200 200 200 200 200 GET /health/ready
            403 403 403 403 403 403 403 200 403 401 GET /metrics
            200 200 200 200 200 200 200 200 200 200 GET /api/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/docs/{file}
            200 200 200 200 200 200 200 200 200 200 GET /api/v0/health
            200 200 200 200 200 200 200 200 200 200 GET /api/v0/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/v0/openapi.json
            400 400 400 400 400 400 400 400 400 400 POST /api/v0/auth/token
            200 200 200 200 200 200 200 200 200 401 GET /api/v0/ping
            403 403 201 201 403 403 403 403 403 401 POST /api/v0/ca/areas
            403 403 200 200 403 403 403 403 403 401 GET /api/v0/ca/areas
            403 403 200 200 403 403 403 403 403 401 GET /api/v0/ca/areas/count
            403 403 200 404 403 403 403 403 403 401 GET /api/v0/ca/areas/{area}
            403 403 204 404 403 403 403 403 403 401 DELETE /api/v0/ca/areas/{area}
            403 403 200 200 403 403 403 403 403 401 GET /api/v0/ca/activities
            403 403 200 200 403 403 403 403 403 401 GET /api/v0/ca/activities/count
            200 200 403 403 403 403 403 403 403 401 GET /api/v0/str/areas
            200 200 403 403 403 403 403 403 403 401 GET /api/v0/str/areas/count
            200 200 403 403 403 403 403 403 403 401 GET /api/v0/str/areas/{area}
            201 201 403 403 403 403 403 403 403 401 POST /api/v0/str/activities
            201 201 403 403 403 403 403 403 403 401 POST /api/v0/str/activities/bulk
            200 200 200 200 200 200 200 200 200 200 GET /api/auth/v1/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/auth/v1/openapi.json
            200 200 200 200 200 200 200 200 200 200 GET /api/str/v1/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/str/v1/openapi.json
            200 200 200 200 200 200 200 200 200 200 GET /api/ca/v1/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/ca/v1/openapi.json
            200 200 200 200 200 200 200 200 200 200 GET /api/ama/v1/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/ama/v1/openapi.json
            200 200 200 200 200 200 200 200 200 200 GET /api/sta/v1/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/sta/v1/openapi.json
            200 200 200 200 200 200 200 200 200 200 GET /api/ping/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/ping/openapi.json
            200 200 200 200 200 200 200 200 200 200 GET /api/openapi.json
            400 400 400 400 400 400 400 400 400 400 POST /api/auth/v1/token
            200 200 200 200 200 200 200 200 200 401 GET /api/ping
            200 200 403 403 403 403 403 403 403 401 GET /api/str/v1/areas
            200 200 403 403 403 403 403 403 403 401 GET /api/str/v1/areas/count
            200 200 403 403 403 403 403 403 403 401 GET /api/str/v1/areas/{area}
            201 201 403 403 403 403 403 403 403 401 POST /api/str/v1/activities/bulk
            403 403 201 409 403 403 403 403 403 401 POST /api/ca/v1/areas
            403 403 200 200 403 403 403 403 403 401 GET /api/ca/v1/areas
            403 403 200 200 403 403 403 403 403 401 GET /api/ca/v1/areas/count
            403 403 200 200 403 403 403 403 403 401 GET /api/ca/v1/activities
            403 403 200 200 403 403 403 403 403 401 GET /api/ca/v1/activities/count
            403 403 200 404 403 403 403 403 403 401 GET /api/ca/v1/areas/{area}
            403 403 204 404 403 403 403 403 403 401 DELETE /api/ca/v1/areas/{area}
            403 403 403 403 200 403 403 403 403 401 GET /api/ama/v1/activities
            403 403 403 403 200 403 403 403 403 401 GET /api/ama/v1/activities/count
            403 403 403 403 200 403 403 403 403 401 GET /api/ama/v1/areas
            403 403 403 403 200 403 403 403 403 401 GET /api/ama/v1/areas/count
            403 403 403 403 200 403 403 403 403 401 GET /api/ama/v1/platforms
            403 403 403 403 200 403 403 403 403 401 GET /api/ama/v1/platforms/count
            403 403 403 403 200 403 403 403 403 401 GET /api/ama/v1/competent-authorities
            403 403 403 403 200 403 403 403 403 401 GET /api/ama/v1/competent-authorities/count
            403 403 403 403 403 200 403 403 403 401 GET /api/sta/v1/activities
            403 403 403 403 403 200 403 403 403 401 GET /api/sta/v1/activities/count
            403 403 403 403 403 200 403 403 403 401 GET /api/sta/v1/areas
            403 403 403 403 403 200 403 403 403 401 GET /api/sta/v1/areas/count
            403 403 403 403 403 200 403 403 403 401 GET /api/sta/v1/platforms
            403 403 403 403 403 200 403 403 403 401 GET /api/sta/v1/platforms/count
            403 403 403 403 403 200 403 403 403 401 GET /api/sta/v1/competent-authorities
            403 403 403 403 403 200 403 403 403 401 GET /api/sta/v1/competent-authorities/count
            200 200 200 200 200 200 200 200 200 200 GET /api/registry/v1/docs
            200 200 200 200 200 200 200 200 200 200 GET /api/registry/v1/openapi.json
            200 200 200 200 200 200 200 403 403 401 GET /api/registry/v1/activities
            200 404 200 404 200 200 200 403 403 401 GET /api/registry/v1/activities/{platform}/{stay}
            200 404 200 404 200 200 200 403 403 401 GET /api/registry/v1/activities/{platform}/{stay}/versions
            204 404 403 403 403 403 403 403 403 401 DELETE /api/registry/v1/activities/{platform}/{stay}
            200 200 200 200 200 200 200 403 403 401 GET /api/registry/v1/areas
            200 200 200 404 200 200 200 403 403 401 GET /api/registry/v1/areas/{authority}/{area}
            200 200 200 404 200 200 200 403 403 401 GET /api/registry/v1/areas/{authority}/{area}/versions
            200 200 200 404 200 200 200 403 403 401 GET /api/registry/v1/areas/{authority}/{area}/file
            200 200 200 404 200 200 200 403 403 401 GET /api/registry/v1/areas/{authority}/{area}/geojson
            403 403 200 404 403 403 403 403 403 401 PUT /api/registry/v1/areas/{authority}/{area}
            200 200 200 200 200 200 200 200 200 200 GET /api/registry/v1/public/areas
            403 403 204 404 403 403 403 403 403 401 DELETE /api/registry/v1/areas/{authority}/{area}
            200 200 200 200 200 200 200 200 403 401 GET /api/registry/v1/platforms
            200 404 200 404 200 200 200 200 403 401 GET /api/registry/v1/platforms/{platform}
            200 404 200 404 200 200 200 200 403 401 GET /api/registry/v1/platforms/{platform}/versions
            403 403 403 403 403 403 403 204 403 401 DELETE /api/registry/v1/platforms/{platform}
            200 200 200 200 200 200 200 200 403 401 GET /api/registry/v1/authorities
            200 200 200 404 200 200 200 200 403 401 GET /api/registry/v1/authorities/{authority}
            200 200 200 404 200 200 200 200 403 401 GET /api/registry/v1/authorities/{authority}/versions
            403 403 403 403 403 403 403 204 403 401 DELETE /api/registry/v1/authorities/{authority}
            403 403 201 404 403 403 403 403 403 401 POST /api/registry/v1/areas/{authority}/{area}/versions/{n}/restore
            403 403 204 404 403 403 403 403 403 401 PUT /api/registry/v1/activities/{platform}/{stay}/hold
            403 403 204 404 403 403 403 204 403 401 DELETE /api/registry/v1/activities/{platform}/{stay}/hold
            403 403 200 200 403 403 200 200 403 401 GET /api/registry/v1/holds
            200 200 200 200 200 200 200 403 403 401 GET /api/registry/v1/statistics
            403 403 403 403 403 200 403 403 403 401 GET /api/registry/v1/statistics/units
            403 403 200 200 200 403 403 403 403 401 GET /api/registry/v1/findings
            403 403 200 200 200 403 403 403 403 401 GET /api/registry/v1/findings/count
            403 403 200 404 200 403 403 403 403 401 GET /api/registry/v1/findings/{finding}
            403 403 200 200 200 403 403 403 403 401 GET /api/registry/v1/dwellings
            403 403 200 404 200 403 403 403 403 401 GET /api/registry/v1/dwellings/{dwelling}
            403 403 200 404 403 403 403 403 403 401 POST /api/registry/v1/dwellings/{dwelling}/merge
            403 403 409 404 403 403 403 403 403 401 POST /api/registry/v1/dwellings/{dwelling}/split
            200 200 200 200 200 200 200 200 200 200 POST /api/registry/v1/public/checks
            200 200 200 404 200 200 200 403 403 401 GET /api/registry/v1/areas/{authority}/{area}/rules
            403 403 200 404 403 403 403 403 403 401 PUT /api/registry/v1/areas/{authority}/{area}/rules
            202 202 403 403 403 403 403 403 403 401 POST /api/registry/v1/imports
            202 404 404 404 403 403 403 403 403 401 POST /api/registry/v1/imports/{import}/again
            200 200 200 200 403 403 403 403 403 401 GET /api/registry/v1/imports
            200 404 404 404 403 403 403 403 403 401 GET /api/registry/v1/imports/{import}
            200 404 404 404 403 403 403 403 403 401 GET /api/registry/v1/imports/{import}/errors
            200 200 200 200 200 200 200 200 200 401 GET /api/registry/v1/imports/template
            403 403 201 201 403 403 403 403 403 401 POST /api/registry/v1/collections
            403 403 200 200 403 403 403 403 403 401 POST /api/registry/v1/registrations
            403 403 200 200 200 403 403 403 403 401 GET /api/registry/v1/registrations
            403 403 200 404 200 403 403 403 403 401 GET /api/registry/v1/registrations/{registration}
            403 403 200 404 200 403 403 403 403 401 GET /api/registry/v1/registrations/{registration}/versions
            403 403 204 404 403 403 403 403 403 401 DELETE /api/registry/v1/registrations/{registration}
            403 403 200 404 200 403 403 403 403 401 GET /api/registry/v1/authorities/{authority}/settings
            403 403 200 404 403 403 403 403 403 401 PUT /api/registry/v1/authorities/{authority}/settings
            200 200 200 200 200 200 200 403 403 401 GET /api/registry/v1/changes
            201 201 201 201 403 403 403 403 403 401 POST /api/registry/v1/webhooks
            200 200 200 200 403 403 403 403 403 401 GET /api/registry/v1/webhooks
            404 404 200 404 403 403 403 403 403 401 GET /api/registry/v1/webhooks/{webhook}
            404 404 200 404 403 403 403 403 403 401 PUT /api/registry/v1/webhooks/{webhook}
            404 404 204 404 403 403 403 403 403 401 DELETE /api/registry/v1/webhooks/{webhook}
            404 404 200 404 403 403 403 403 403 401 POST /api/registry/v1/webhooks/{webhook}/test
            404 404 200 404 403 403 403 403 403 401 POST /api/registry/v1/webhooks/{webhook}/redeliver
            404 404 200 404 403 403 403 403 403 401 GET /api/registry/v1/webhooks/{webhook}/deliveries
            403 403 403 403 403 403 200 403 403 401 GET /api/registry/v1/events
            403 403 403 403 403 403 200 403 403 401 GET /api/registry/v1/requests
            200 200 200 200 200 200 200 200 200 200 GET /api/registry/v1/log/checkpoint
            200 200 200 200 200 200 200 200 200 200 GET /api/registry/v1/log/key
            200 200 200 200 200 200 200 200 200 401 GET /api/registry/v1/log/inclusion
            200 200 200 200 200 200 200 200 200 401 GET /api/registry/v1/log/consistency
            200 404 403 403 403 403 403 403 403 401 GET /api/registry/v1/receipts/{platform}/{stay}
            """;

    private static final List<String> CALLERS =
            List.of(TABLE.lines().findFirst().orElseThrow().split(" +"));
    private static final Set<String> SEE_THE_DWELLING = Set.of("str", "ca", "ama", "sta");
    private static final TestServer SERVER = TestServer.shared();
    private static final String PAUSED_WEBHOOK = "{\"active\":false,\"url\":\"" + new Receiver().url() + "\"}";

    record Row(String method, String path, List<Integer> statuses) {
        int status(String caller) {
            return statuses.get(CALLERS.indexOf(caller));
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    static Stream<Row> rows() {
        return TABLE.lines()
                .skip(1)
                .map(line -> List.of(line.split(" ")))
                .map(cells -> new Row(
                        cells.get(CALLERS.size()),
                        cells.get(CALLERS.size() + 1),
                        cells.stream()
                                .limit(CALLERS.size())
                                .map(Integer::valueOf)
                                .toList()));
    }

    static Stream<Row> rowsThatNeedARole() {
        return rows().filter(row -> row.status("nil") == 403);
    }

    @Test
    void everyRouteHasARow() {
        Stream<String> mapped = SERVER.bean(RequestMappingHandlerMapping.class).getHandlerMethods().entrySet().stream()
                .filter(mapping -> mapping.getValue().hasMethodAnnotation(Route.class))
                // ConsoleAccessTest has the rows of the pages.
                .filter(mapping -> !mapping.getValue().getBeanType().getName().startsWith("eu.sdep.console"))
                .map(Map.Entry::getKey)
                .flatMap(route -> route.getPatternValues().stream()
                        .map(path -> route.getMethodsCondition().getMethods() + " " + path));

        assertThat(mapped.map(AccessMatrixTest::shape))
                .containsExactlyInAnyOrderElementsOf(rows().map(row -> shape("[" + row.method() + "] " + row.path()))
                        .toList());
    }

    @Test
    void whatALibraryMapsWithoutBeingARouteIsNotServed() {
        ApiClient everything = SERVER.client(ClientRole.values());
        List<String> others = SERVER.bean(RequestMappingHandlerMapping.class).getHandlerMethods().entrySet().stream()
                .filter(mapping -> !mapping.getValue().hasMethodAnnotation(Route.class))
                .flatMap(mapping -> mapping.getKey().getPatternValues().stream())
                .toList();

        assertThat(others)
                .isNotEmpty()
                .allSatisfy(path ->
                        everything.get(path.replaceAll("\\{[^}]*}", "v0")).expect(404));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void eachCallerGetsItsStatusAndNothingOfAnothers(Row row) {
        Scene scene = new Scene();

        // Refusals go first, since a write that succeeds can take the record away.
        for (String caller : CALLERS.stream()
                .sorted(Comparator.comparing(row::status).reversed())
                .toList()) {
            Answer answer = scene.send(scene.callers.get(caller), row);
            String body = answer.text();

            assertThat(answer.status()).as("%s: %s", caller, answer).isEqualTo(row.status(caller));
            if (!SEE_THE_DWELLING.contains(caller)) {
                assertThat(body).as(caller).doesNotContain(scene.secret);
            }
            if (row.status(caller) == 200 && caller.equals("ca2") && !row.path().contains("/public/")) {
                assertThat(body).as(caller).doesNotContain(scene.stay, scene.area, scene.platform.id());
            }
            if (row.status(caller) == 200 && caller.equals("st2")) {
                assertThat(body).as(caller).doesNotContain(scene.stay, scene.platform.id());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rowsThatNeedARole")
    void readingNeedsTheReadRoleAndWritingTheWriteRole(Row row) {
        Scene scene = new Scene();
        String other = row.method().equals("GET") ? "sdep_write" : "sdep_read";
        List<String> roles =
                List.of("sdep_str", "sdep_ca", "sdep_ama", "sdep_sta", "sdep_auditor", "sdep_operator", other);

        scene.send(Tokens.withRoles(SERVER, scene.platform.id(), roles), row).expect(403);
        scene.send(Tokens.withRoles(SERVER, scene.authority.id(), roles), row).expect(403);
    }

    @Test
    void everyClosedRouteRefusesExpiredUnsignedForgedAndMisaddressedTokens() {
        Scene scene = new Scene();
        ApiClient good = Tokens.withClaims(SERVER, claims -> {});
        Map<String, ApiClient> bad = Map.of(
                "expired",
                        Tokens.withClaims(
                                SERVER,
                                claims -> claims.put("exp", Instant.now().minusSeconds(1))),
                "unsigned", good.withToken(Signer.unsigned(good.token())),
                "wrongly signed", good.withToken(Signer.create().forge(good.token())),
                "wrong issuer", Tokens.withClaims(SERVER, claims -> claims.put("iss", "urn:other")),
                "wrong audience", Tokens.withClaims(SERVER, claims -> claims.put("aud", List.of("other"))));

        good.get("/api/v0/ping").expect(200);
        assertThat(rows().filter(row -> row.status("none") == 401))
                .isNotEmpty()
                .allSatisfy(row -> bad.forEach(
                        (fault, caller) -> assertThat(scene.send(caller, row).status())
                                .as("%s: %s", row, fault)
                                .isEqualTo(401)));
    }

    private static String shape(String route) {
        return route.replaceAll("\\{[^}]*}", "{}");
    }

    /** One stay with everyone around it. The other platform and authority have records of their own. */
    private static final class Scene {
        private final ApiClient platform = SERVER.platform();
        private final ApiClient authority = SERVER.authority();
        private final String area = authority.newArea();
        private final String stay = Unique.id("stay");
        private final String secret = Unique.id("secret");
        private final Map<String, ApiClient> callers = Map.of(
                "str", platform,
                "st2", SERVER.platform(),
                "ca", authority,
                "ca2", SERVER.authority(),
                "ama", SERVER.client(ClientRole.MONITOR),
                "sta", SERVER.client(ClientRole.STATISTICS),
                "aud", SERVER.client(ClientRole.AUDITOR),
                "ops", SERVER.client(ClientRole.OPERATOR),
                "nil", Tokens.withRoles(SERVER, platform.id(), List.of("sdep_read", "sdep_write")),
                "none", SERVER.anonymous());

        private String importId;
        private String webhookId;

        Scene() {
            callers.get("st2")
                    .submit(activity("other", callers.get("ca2").newArea()))
                    .expect(201);
            platform.submit(activity(stay, area)
                            .with("activityName", secret)
                            .with("url", secret)
                            .with("registrationNumber", secret)
                            .with("address.thoroughfare", secret))
                    .expect(201);
            authority
                    .send("PUT", ApiClient.REGISTRY + "/activities/" + platform.id() + "/" + stay + "/hold", null, null)
                    .expect(204);
        }

        Answer send(ApiClient caller, Row row) {
            String path = row.path()
                    .replace("{platform}", platform.id())
                    .replace("{authority}", authority.id())
                    .replace("{area}", area)
                    .replace("{stay}", stay)
                    .replace("{n}", "1")
                    .replace("{webhook}", row.path().contains("{webhook}") ? webhook() : "")
                    .replace("{import}", row.path().contains("/imports") ? dryRun() : "")
                    .replace("{registration}", row.path().contains("/registrations") ? registration() : "")
                    .replace("{file}", "swagger.js")
                    .replace("{dwelling}", row.path().contains("{dwelling}") ? dwelling(secret) : "")
                    .replace("{finding}", row.path().contains("{finding}") ? finding() : "");
            return switch (row.toString()) {
                case "POST /api/v0/ca/areas" -> caller.upload(Multipart.area(area));
                case "POST /api/v0/str/activities" -> caller.submit(activity(stay, area));
                case "POST /api/v0/str/activities/bulk" -> caller.submitBulk(activity(stay, area));
                case "PUT /api/registry/v1/areas/{authority}/{area}" -> Squares.put(caller, path, Squares.form(0, 0));
                case "GET /api/registry/v1/areas/{authority}/{area}/geojson" -> {
                    Squares.put(authority, path.replace("/geojson", ""), Squares.form(0, 0))
                            .expect(200);
                    yield caller.get(path);
                }
                case "DELETE /api/registry/v1/activities/{platform}/{stay}/hold" -> {
                    authority.send("PUT", path, null, null).expect(204);
                    yield caller.delete(path);
                }
                case "GET /api/registry/v1/public/areas" -> caller.get(path + "?list=activity");
                case "POST /api/ca/v1/areas" -> V1.upload(caller, V1.area(area));
                case "POST /api/str/v1/activities/bulk" -> V1.submit(caller, V1.stay(stay, area));
                case "GET /api/registry/v1/log/inclusion" -> caller.get(path + "?position=1&size=2");
                case "GET /api/registry/v1/log/consistency" -> caller.get(path + "?from=1&to=2");
                case "POST /api/registry/v1/webhooks", "PUT /api/registry/v1/webhooks/{webhook}" ->
                    caller.send(row.method(), path, ApiClient.JSON, PAUSED_WEBHOOK.getBytes(UTF_8));
                case "POST /api/registry/v1/webhooks/{webhook}/redeliver" ->
                    caller.post(path, ApiClient.JSON, "{\"after\":0}");
                case "GET /api/registry/v1/statistics" -> caller.get(path + "?groupBy=areaId,platformId");
                case "GET /api/registry/v1/statistics/units" -> caller.get(path + "?month=2026-03");
                case "POST /api/registry/v1/dwellings/{dwelling}/merge" -> {
                    platform.submit(activity(stay + "-next-door", area)).expect(201);
                    yield caller.post(
                            path, ApiClient.JSON, "{\"dwellingId\":\"" + dwelling(ActivityJson.REGISTRATION) + "\"}");
                }
                case "POST /api/registry/v1/dwellings/{dwelling}/split" ->
                    caller.post(path, ApiClient.JSON, "{\"spelling\":\"" + secret + "\"}");
                case "POST /api/registry/v1/public/checks" -> {
                    Registrations.store(authority, Registrations.item(secret, secret));
                    yield caller.post(
                            path, ApiClient.JSON, "{\"checks\":[{\"registrationNumber\":\"" + secret + "\"}]}");
                }
                case "GET /api/registry/v1/findings" -> {
                    platform.submit(activity(stay + "-twice", area).with("registrationNumber", secret))
                            .expect(201);
                    yield caller.get(path);
                }
                case "POST /api/registry/v1/registrations" ->
                    Registrations.send(caller, Registrations.item("R-1", "Mill Lane"));
                case "PUT /api/registry/v1/areas/{authority}/{area}/rules",
                        "PUT /api/registry/v1/authorities/{authority}/settings" ->
                    caller.send("PUT", path, ApiClient.JSON, "{}".getBytes(UTF_8));
                case "POST /api/registry/v1/collections" -> caller.post(path, ApiClient.JSON, "{\"position\":1}");
                case "POST /api/registry/v1/imports" -> Imported.start(caller, Imported.form("stays.csv", new byte[0]));
                default -> caller.send(row.method(), path, null, null);
            };
        }

        private String registration() {
            return Registrations.store(authority, Registrations.item(secret, secret));
        }

        private String dwelling(String number) {
            return authority
                    .get(ApiClient.REGISTRY + "/dwellings?registrationNumber=" + number)
                    .string("/items/0/dwellingId");
        }

        private String finding() {
            platform.submit(activity(stay + "-twice", area).with("registrationNumber", secret))
                    .expect(201);
            return authority
                    .get(ApiClient.REGISTRY + "/findings?rule=overlapping-stays")
                    .string("/items/0/id");
        }

        private String webhook() {
            if (webhookId == null) {
                webhookId = authority
                        .post(ApiClient.REGISTRY + "/webhooks", ApiClient.JSON, PAUSED_WEBHOOK)
                        .string("/id");
            }
            return webhookId;
        }

        private String dryRun() {
            if (importId == null) {
                String file = "url,registrationNumber,thoroughfare,postCode,postName,startDatetime,endDatetime\n"
                        + (secret + ",").repeat(6) + secret;
                importId = Imported.end(
                                platform,
                                Imported.start(
                                        platform,
                                        Imported.form(secret, file.getBytes(UTF_8), "dryRun", "true", "areaId", area)))
                        .string("/id");
            }
            return importId;
        }
    }
}
