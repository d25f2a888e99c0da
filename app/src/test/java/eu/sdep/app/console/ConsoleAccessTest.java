package eu.sdep.app.console;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.app.support.Visitor;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Every page and form, tried by every role. The second platform and authority own nothing of the scene. */
class ConsoleAccessTest {
    private static final String TABLE = """
            str st2 ca  ca2 ama sta aud ops none
            200 200 200 200 200 200 303 303 303 GET /console
            200 200 200 200 200 200 303 303 303 GET /console/
            404 404 404 404 404 404 404 404 404 GET /console/**
            200 200 200 200 200 200 200 200 200 GET /console/assets/{file}
            200 200 200 200 200 200 200 200 200 GET /console/public
            200 200 200 200 200 200 200 200 200 GET /console/sign-in
            303 303 303 303 303 303 303 303 404 GET /console/sign-in/external
            403 403 403 403 403 403 403 403 403 GET /console/sign-in/return
            401 401 401 401 401 401 401 401 401 POST /console/sign-in
            200 200 200 200 200 200 200 403 303 GET /console/statistics
            403 403 403 403 403 200 403 403 303 GET /console/statistics/units
            200 200 200 200 200 200 200 403 303 GET /console/stays
            200 404 200 404 200 200 200 403 303 GET /console/stays/{platform}/{stay}
            200 404 403 403 403 403 403 403 303 GET /console/stays/{platform}/{stay}/receipt
            200 404 403 403 403 403 403 403 303 GET /console/stays/{platform}/{stay}/correct
            200 200 403 403 403 403 403 403 303 GET /console/stays/new
            422 422 403 403 403 403 403 403 303 POST /console/stays
            403 403 200 200 200 403 403 403 303 GET /console/findings
            403 403 200 404 200 403 403 403 303 GET /console/findings/{finding}
            200 200 200 200 200 200 403 403 303 GET /console/dwelling
            303 404 403 403 403 403 403 403 303 POST /console/stays/{platform}/{stay}/cancel
            200 200 200 200 200 200 200 403 303 GET /console/areas
            200 200 200 404 200 200 200 403 303 GET /console/areas/{authority}/{area}
            403 403 200 200 403 403 403 403 303 GET /console/areas/new
            403 403 200 200 403 403 403 403 303 POST /console/areas/preview
            403 403 422 422 403 403 403 403 303 POST /console/areas
            403 403 303 404 403 403 403 403 303 POST /console/areas/{authority}/{area}/rules
            403 403 303 404 403 403 403 403 303 POST /console/areas/{authority}/{area}/restore
            200 200 403 403 403 403 403 403 303 GET /console/imports
            200 200 200 200 200 200 200 200 303 GET /console/imports/template
            200 404 403 403 403 403 403 403 303 GET /console/imports/{import}
            200 404 403 403 403 403 403 403 303 GET /console/imports/{import}/refused
            303 404 403 403 403 403 403 403 303 POST /console/imports/{import}/check
            409 404 403 403 403 403 403 403 303 POST /console/imports/{import}/confirm
            303 303 403 403 403 403 403 403 303 POST /console/imports
            200 200 200 200 403 403 403 403 303 GET /console/webhooks
            422 422 422 422 403 403 403 403 303 POST /console/webhooks
            404 404 200 404 403 403 403 403 303 GET /console/webhooks/{webhook}
            404 404 422 404 403 403 403 403 303 POST /console/webhooks/{webhook}
            404 404 303 404 403 403 403 403 303 POST /console/webhooks/{webhook}/test
            404 404 303 404 403 403 403 403 303 POST /console/webhooks/{webhook}/delete
            403 403 403 403 403 403 200 403 303 GET /console/log
            403 403 403 403 403 403 200 403 303 GET /console/log/verify
            403 403 403 403 403 403 422 403 303 POST /console/log/verify
            403 403 403 403 403 403 200 403 303 GET /console/log/export
            303 303 303 303 303 303 303 303 303 POST /console/sign-out
            """;

    private static final List<String> CALLERS =
            List.of(TABLE.lines().findFirst().orElseThrow().split(" +"));

    private final TestServer server = TestServer.shared();
    private final ApiClient platform = server.platform();
    private final ApiClient authority = server.authority();
    private final String secret = Unique.id("secret");

    @Test
    void everyRouteHasARow() {
        Stream<String> mapped = server.bean(RequestMappingHandlerMapping.class).getHandlerMethods().entrySet().stream()
                .filter(mapping -> mapping.getValue().getBeanType().getName().startsWith("eu.sdep.console"))
                .map(Map.Entry::getKey)
                .flatMap(route -> route.getPatternValues().stream()
                        .map(path -> route.getMethodsCondition()
                                        .getMethods()
                                        .iterator()
                                        .next() + " " + path));

        assertThat(mapped.map(ConsoleAccessTest::shape))
                .containsExactlyInAnyOrderElementsOf(TABLE.lines()
                        .skip(1)
                        .map(row -> shape(row.substring(4 * CALLERS.size())))
                        .toList());
    }

    @Test
    void eachCallerGetsItsStatusNothingOfAnothersAndNoFormWithoutItsToken() {
        Map<String, String> ids = scene();
        List<Visitor> visitors = new ArrayList<>(Stream.of(
                        platform,
                        server.platform(),
                        authority,
                        server.authority(),
                        server.client(ClientRole.MONITOR),
                        server.client(ClientRole.STATISTICS),
                        server.client(ClientRole.AUDITOR),
                        server.client(ClientRole.OPERATOR))
                .map(client -> Visitor.signedIn(server, client))
                .toList());
        visitors.add(Visitor.arrive(server));

        for (String row : TABLE.lines().skip(1).toList()) {
            String[] cells = row.split(" ");
            boolean writes = cells[CALLERS.size()].equals("POST");
            String path = Pattern.compile("\\{(\\w+)}")
                    .matcher(cells[CALLERS.size() + 1].substring("/console".length()))
                    .replaceAll(name -> ids.get(name.group(1)));
            // Refusals go first, since a write that succeeds can take the record away.
            for (int caller : IntStream.range(0, CALLERS.size())
                    .boxed()
                    .sorted(Comparator.comparing((Integer each) -> cells[each]).reversed())
                    .toList()) {
                Visitor visitor = visitors.get(caller);
                String who = CALLERS.get(caller);
                if (writes && !who.equals("none")) {
                    post(new Visitor(visitor.http(), visitors.get(caller + 1).csrf()), path)
                            .expect(403);
                }
                Answer answer = writes
                        ? post(visitor, path)
                        : visitor.get(path
                                + (path.equals("/dwelling") ? "?year=2026&registrationNumber=" + ids.get("stay") : ""));
                assertThat(answer.status()).as("%s: %s", who, answer).isEqualTo(Integer.parseInt(cells[caller]));
                if (!Set.of("str", "ca", "ama", "sta").contains(who)) {
                    assertThat(answer.text()).as("%s: %s", who, row).doesNotContain(secret);
                }
                if (Set.of("st2", "ca2", "ops", "none").contains(who)) {
                    assertThat(answer.text()).as("%s: %s", who, row).doesNotContain("Name of " + platform.id());
                }
            }
        }
    }

    @Test
    void aCookieOpensOnlyPagesAndATokenOnlyTheApi() {
        Visitor.signedIn(server, authority).http().get(REGISTRY + "/activities").expect(401);
        assertThat(authority.get("/console/stays").expect(303).header("Location"))
                .startsWith("/console/sign-in");
    }

    @Test
    void aSignInEndsWhenIdleWhenOldAndWithItsClient() {
        for (String aged : List.of(
                "last_access_time = last_access_time - 31 * 60000", "creation_time = creation_time - 481 * 60000")) {
            Visitor visitor = Visitor.signedIn(server, authority);
            visitor.get("/stays").expect(200);
            server.bean(JdbcClient.class)
                    .sql("update spring_session set " + aged + " where principal_name = ?")
                    .param(authority.id())
                    .update();
            visitor.get("/stays").expect(303);
        }
        Visitor visitor = Visitor.signedIn(server, authority);
        Visitor rotated = Visitor.signedIn(server, platform);
        server.bean(Clients.class).rotate(platform.id());
        rotated.get("/stays").expect(303);
        server.bean(Clients.class).remove(authority.id());
        visitor.get("/stays").expect(303);
    }

    @Test
    void onlyASignInMakesASessionAndItsCookieCannotBeReadFromTheDatabase() {
        JdbcClient db = server.bean(JdbcClient.class);
        var sessions = db.sql("select primary_id from spring_session").query(String.class);
        Set<String> before = sessions.set();
        Visitor stranger = Visitor.arrive(server);
        Stream.of("/public", "/stays", "/sign-in", "/nowhere").forEach(stranger::get);
        stranger.post("/sign-in", "clientId=" + platform.id() + "&secret=wrong").expect(401);
        assertThat(platform.get(REGISTRY + "/activities").expect(200).header("Set-Cookie"))
                .isNull();
        assertThat(before).containsAll(sessions.set());

        String cookie = stranger.post("/sign-in", "clientId=" + platform.id() + "&secret=" + platform.secret())
                .expect(303)
                .header("Set-Cookie");

        assertThat(cookie).startsWith("sdep-console=").contains("Path=/console;", "HttpOnly", "SameSite=Lax");
        assertThat(sessions.set()).filteredOn(id -> !before.contains(id)).hasSize(1);
        assertThat(db.sql("""
                select primary_id || encode(session_id, 'escape') || encode(attribute_bytes, 'escape')
                from spring_session join spring_session_attributes on session_primary_id = primary_id""").query(String.class).list())
                .isNotEmpty()
                .noneMatch(row -> row.contains(cookie.split("[=;]")[1]));
    }

    @Test
    void signingInAgainOrOutEndsTheEarlierSession() {
        Visitor first = Visitor.signedIn(server, platform);
        Visitor second = Visitor.from(
                server.anonymous(),
                first.post("/sign-in", "clientId=" + authority.id() + "&secret=" + authority.secret())
                        .expect(303));

        first.get("/stays").expect(303);
        new Visitor(second.http(), first.csrf()).post("/sign-out", "").expect(403);
        second.post("/sign-out", "").expect(303);
        second.get("/stays").expect(303);
    }

    @Test
    void aMissingOrMadeUpCsrfTokenIsRefusedWhateverTheBody() {
        Visitor visitor = Visitor.signedIn(server, platform);
        String notText = "A".repeat(48) + "_".repeat(48);

        for (String token : List.of("", "x", "%00", notText)) {
            new Visitor(visitor.http(), token).post("/sign-out", "").expect(403);
            new Visitor(server.anonymous(), token)
                    .post("/sign-in", "clientId=" + platform.id() + "&secret=" + platform.secret())
                    .expect(403);
        }
        visitor.http()
                .with("X-CSRF-TOKEN", notText)
                .post("/console/sign-out", JSON, "{}")
                .expect(403);
        visitor.get("/stays").expect(200);
    }

    @Test
    void aSessionThatCannotBeReadIsNoSignIn() {
        Visitor visitor = Visitor.signedIn(server, platform);
        server.bean(JdbcClient.class).sql("""
                update spring_session_attributes set attribute_bytes = 'from another release'
                from spring_session where session_primary_id = primary_id and principal_name = ?""").param(platform.id()).update();

        visitor.get("/stays").expect(303);
        visitor.get("/sign-in").expect(200);
    }

    @Test
    void theSignInPageOffersNoShortcutAllowsNoInlineScriptAndLeadsNowhereElse() {
        Answer page = server.anonymous().get("/console/sign-in");

        assertThat(page.text()).doesNotContain("demo", "type=\"hidden\" name=\"secret\"");
        assertThat(page.header("Content-Security-Policy"))
                .contains("script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(page.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
        assertThat(Visitor.arrive(server)
                        .post(
                                "/sign-in",
                                "then=//elsewhere.example&clientId=" + platform.id() + "&secret=" + platform.secret())
                        .header("Location"))
                .isEqualTo("/console");
    }

    @Test
    void bothLanguagesHaveTheSameMessagesWithTheSamePlaces() throws IOException {
        assertThat(places("messages_nl")).isEqualTo(places("messages"));
    }

    private static Map<Object, Set<String>> places(String file) throws IOException {
        var messages = new Properties();
        messages.load(new InputStreamReader(
                ConsoleAccessTest.class.getResourceAsStream("/console/" + file + ".properties"), UTF_8));
        return messages.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        message -> Pattern.compile("\\{\\d}")
                                .matcher(message.getValue().toString())
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    private Map<String, String> scene() {
        String area = authority.newArea();
        String stay = Unique.id("stay");
        platform.submitBulk(Stream.of(stay, stay + "-twice")
                        .map(id -> activity(id, area)
                                .with("registrationNumber", stay)
                                .with("address.thoroughfare", secret))
                        .toList())
                .expect(201);
        String sheet = "url,registrationNumber,thoroughfare,postCode,postName,startDatetime,endDatetime\n"
                + (secret + ",").repeat(6) + secret;
        return Map.of(
                "platform",
                platform.id(),
                "authority",
                authority.id(),
                "area",
                area,
                "stay",
                stay,
                "file",
                "console.css",
                "finding",
                authority.get(REGISTRY + "/findings").string("/items/0/id"),
                "import",
                Imported.end(
                                platform,
                                Imported.start(
                                        platform,
                                        Imported.form(secret, sheet.getBytes(UTF_8), "dryRun", "true", "areaId", area)))
                        .string("/id"),
                "webhook",
                authority
                        .post(REGISTRY + "/webhooks", JSON, "{\"url\":\"" + new Receiver().url() + "/" + secret + "\"}")
                        .string("/id"));
    }

    private static Answer post(Visitor visitor, String path) {
        return Set.of("/areas/preview", "/imports").contains(path)
                ? visitor.post(path, Squares.form(5, 52).field("areaId", "square"))
                : visitor.post(path, "version=1");
    }

    private static String shape(String route) {
        return route.replaceAll("\\{[^}]*}", "{}");
    }
}
