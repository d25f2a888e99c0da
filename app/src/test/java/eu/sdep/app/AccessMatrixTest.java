package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Cases;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Listings;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

/** Who may use which route. Every route has a row in {@code access-matrix.txt}, and every row is tried with every kind of caller. */
class AccessMatrixTest {
    /**
     * The ids in a path are those of one stay: {@code str} submitted it in an area of {@code ca}. {@code st2} and
     * {@code ca2} are another platform and authority, and {@code nil} has a token without roles.
     */
    private static final String TABLE =
            Uncheck.get(() -> new ClassPathResource("access-matrix.txt").getContentAsString(UTF_8));

    private static final List<String> CALLERS =
            List.of(TABLE.lines().findFirst().orElseThrow().split(" +"));
    private static final Set<String> SEE_THE_DWELLING = Set.of("str", "ca", "ama", "sta", "lsa", "lma");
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
            if (!SEE_THE_DWELLING.contains(caller)
                    || (caller.matches("lsa|lma") && !row.path().contains("/listing"))) {
                assertThat(body).as(caller).doesNotContain(scene.secret);
            }
            if (!caller.equals("ca") && scene.caseId != null) {
                // An error repeats the path that was asked for.
                assertThat(body.replace("/cases/" + scene.caseId, ""))
                        .as(caller)
                        .doesNotContain(scene.caseId, scene.note);
            }
            // As in the reference, v2 tells each authority the names of all platforms.
            if (row.status(caller) == 200
                    && caller.equals("ca2")
                    && !row.path().matches(".*(/public/|/v2/platforms).*")) {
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
        List<String> roles = List.of(
                "sdep_str",
                "sdep_ca",
                "sdep_ama",
                "sdep_sta",
                "sdep_auditor",
                "sdep_operator",
                "sdep_lsa",
                "sdep_lma",
                other);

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
        private final Map<String, ApiClient> callers = new HashMap<>(Map.of(
                "str",
                platform,
                "st2",
                SERVER.platform(),
                "ca",
                authority,
                "ca2",
                SERVER.authority(),
                "ama",
                SERVER.client(ClientRole.MONITOR),
                "sta",
                SERVER.client(ClientRole.STATISTICS),
                "aud",
                SERVER.client(ClientRole.AUDITOR),
                "ops",
                SERVER.client(ClientRole.OPERATOR),
                "nil",
                Tokens.withRoles(SERVER, platform.id(), List.of("sdep_read", "sdep_write")),
                "none",
                SERVER.anonymous()));
        private final String note = Unique.id("note");
        private String caseId;
        private String orderPath;
        private JsonNode listing;

        private String importId;
        private String webhookId;

        Scene() {
            callers.put("lsa", SERVER.client(ClientRole.SCREENER));
            callers.put("lma", SERVER.client(ClientRole.LISTING_MONITOR));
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
            if (!row.path().endsWith("/imports/options")) {
                return sendWithIds(caller, row);
            }
            byte[] options = ("{\"defaults\":{\"url\":\"" + secret + "\"}}").getBytes(UTF_8);
            platform.send("PUT", row.path(), ApiClient.JSON, options).expect(200);
            return caller.send(
                    row.method(), row.path(), ApiClient.JSON, row.method().equals("PUT") ? "{}".getBytes(UTF_8) : null);
        }

        private Answer sendWithIds(ApiClient caller, Row row) {
            if (row.path().matches(".*/(cases|orders).*") && !row.toString().equals("POST /api/registry/v1/cases")) {
                caseAndOrder();
            }
            if (row.path().contains("/listing")) {
                listings();
            }
            String path = row.path()
                    .replace("{case}", String.valueOf(caseId))
                    .replace(ApiClient.REGISTRY + "/orders/{order}", String.valueOf(orderPath))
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
                case "POST /api/ca/v2/areas" ->
                    caller.send(
                            "POST", path, Multipart.CONTENT_TYPE, V1.area(area).bytes());
                case "POST /api/str/v2/activities/bulk" ->
                    caller.post(path, ApiClient.JSON, "{\"activities\":[" + V1.stay(stay, area) + "]}");
                case "POST /api/str/v2/listings/bulk" ->
                    Listings.submit(caller, Listings.item("other", area, null, "Mill Lane", true));
                case "POST /api/lsa/v2/listing-screenings/bulk" -> Listings.screen(caller, Listings.screening(listing));
                case "POST /api/str/v2/listing-acknowledgements/bulk" -> Listings.acknowledge(caller, listing);
                case "POST /api/registry/v1/findings/{finding}/dismiss" ->
                    caller.post(path, ApiClient.JSON, "{\"reason\":\"Known\"}");
                case "DELETE /api/registry/v1/findings/{finding}/dismiss" -> {
                    authority
                            .post(path, ApiClient.JSON, "{\"reason\":\"Known\"}")
                            .expect(200);
                    Answer answer = caller.delete(path);
                    authority.delete(path);
                    yield answer;
                }
                case "POST /api/registry/v1/cases" -> Cases.tryToOpen(caller, dwelling(secret));
                case "PATCH /api/registry/v1/cases/{case}" -> Cases.change(caller, caseId, "{\"status\":\"waiting\"}");
                case "POST /api/registry/v1/cases/{case}/notes" -> Cases.note(caller, caseId, "Seen");
                case "POST /api/registry/v1/orders" -> Cases.tryToOrder(caller, platform, "caseId", caseId);
                case "POST /api/registry/v1/orders/{order}/answer" -> Cases.answer(caller, orderPath, "complied");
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

        private void caseAndOrder() {
            if (caseId == null) {
                caseId = Cases.open(authority, secret);
                Cases.note(authority, caseId, note).expect(201);
                orderPath = Cases.order(authority, platform, "caseId", caseId, "reasons", secret);
            }
        }

        /** One that is pending, one that is flagged and one that is acknowledged. */
        private void listings() {
            if (listing == null) {
                Answer sample = Listings.submit(
                        platform,
                        Stream.of("a", "b", "c")
                                .map(id -> Listings.item(stay + id, area, secret, secret, true))
                                .toArray(String[]::new));
                Answer flagged = Listings.screen(
                        callers.get("lsa"),
                        Listings.screening(sample.at("/results/0/listing"), "UNK"),
                        Listings.screening(sample.at("/results/1/listing"), "UNK"));
                Listings.acknowledge(platform, flagged.at("/results/1/listing")).expect(201);
                listing = Listings.first(flagged);
            }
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
            return authority.get(ApiClient.REGISTRY + "/findings").string("/items/0/id");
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
