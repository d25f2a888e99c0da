package eu.sdep.app.jar;

import static eu.sdep.app.backup.Fixture.AREA;
import static eu.sdep.app.backup.Fixture.AREA_ID;
import static eu.sdep.app.backup.Fixture.AUDITOR;
import static eu.sdep.app.backup.Fixture.AUTHORITY;
import static eu.sdep.app.backup.Fixture.PLATFORM;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.backup.Fixture;
import eu.sdep.app.backup.FolderArchive;
import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.Squares;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/**
 * Has a release's jar write its fixture for {@code ReleasedBackupsTest}, from invented data, through its commands and
 * routes alone: {@code mvn -Dquick test -pl app -am -Dtest=FixtureMaker -Dsdep.jar=JAR -Dsdep.fixture=RELEASE}.
 * A released fixture is never remade or edited: it stands for the data that operators hold. A release that adds an
 * event or a table adds it here, and makes a fixture of its own.
 *
 * <p>A fixture holds throw-away keys and secrets that guard nothing, and must never become a real installation.
 */
@EnabledIfSystemProperty(named = "sdep.fixture", matches = "[\\w.-]+")
class FixtureMaker {
    private static final String STATISTICIAN = "statistics";
    private static final String STAYS = REGISTRY + "/activities/" + PLATFORM + "/";
    private static final String RECEIPTS = REGISTRY + "/receipts/" + PLATFORM + "/";

    private final Path release = Fixture.FOLDER.resolve(System.getProperty("sdep.fixture"));
    private final Map<String, String> secrets = new TreeMap<>();
    private final Map<String, ApiClient> clients = new HashMap<>();
    private ApiClient anonymous;
    private String importPath;

    @TempDir
    private Path data;

    @Test
    void make() throws Exception {
        assertThat(release).as("A fixture is never remade").doesNotExist();
        addClient(AUTHORITY, "Eastby Council", "authority");
        addClient(PLATFORM, "Rentals Example", "platform");
        addClient(AUDITOR, "Audit office", "auditor", "monitor");
        addClient(STATISTICIAN, "Statistics office", "statistics");
        addClient("westby", "Westby Council", "authority");
        addClient("lets-example", "Lets Example", "platform");
        addClient("operator", "Operator", "operator");

        Fixture.Resent resent;
        Fixture.Held held;
        List<Fixture.Asked> asRestored;
        try (SdepProcess server = serve(Map.of("SDEP_WEBHOOK_HOSTS", Receiver.HOST))) {
            addAreas();
            Fixture.Batch batch = addBatch();
            resent = addStays();
            addPartiesThatLeft();
            addHoldsAndAnErasure();
            addImports();
            Answer webhook = addPausedWebhook();
            held = new Fixture.Held(batch, webhook.header("Location"), webhook.string("/secret"), signInAtTheConsole());
            signIn();
            asRestored = Stream.of(register(), registry(held.webhook()), olderFaces())
                    .flatMap(asked -> asked)
                    .toList();
            saveProofs();
            sdep("backup", release.resolve(Fixture.BACKUP));
            server.stop();
        }
        // The server unpacks PostgreSQL's programs from its jar when they are missing. Its logs name this machine.
        FolderArchive.pack(
                data,
                name -> !name.toString().matches("postgres/(programs-.*|.*\\.log|cluster/postmaster.opts)"),
                release.resolve(Fixture.DATA));

        try (SdepProcess ignored = serve(Fixture.SHORT_RETENTION)) {
            await().atMost(Fixture.PATIENCE)
                    .until(() -> clients.get(PLATFORM)
                            .get(importPath)
                            .at("/filename")
                            .isNull());
            List<Fixture.Asked> afterRetention = Stream.concat(register(), ask(PLATFORM, REGISTRY + "/imports"))
                    .toList();
            var fixture = new Fixture(secrets, asRestored, afterRetention, resent, held);
            Files.writeString(
                    release.resolve(Fixture.ANSWERS),
                    JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(fixture) + "\n");
        }
    }

    private String sdep(Object... arguments) throws Exception {
        SdepProcess.Result result = SdepProcess.run(
                Stream.concat(Stream.of(arguments), Stream.of("--data", data)).toArray());
        assertThat(result.exitCode()).as("%s", result).isZero();
        return result.out();
    }

    private SdepProcess serve(Map<String, String> settings) throws Exception {
        SdepProcess server = SdepProcess.start(settings, "serve", "--port", 0, "--data", data);
        try {
            anonymous = ApiClient.at(server.awaitReady());
            signIn();
            return server;
        } catch (Exception | AssertionError failure) {
            server.close();
            throw failure;
        }
    }

    private void signIn() {
        secrets.forEach((id, secret) -> clients.put(id, Fixture.signIn(anonymous, id, secret)));
    }

    private void addClient(String id, String name, String... roles) throws Exception {
        List<String> command = new ArrayList<>(List.of("client", "add", id, "--name", name));
        Stream.of(roles).forEach(role -> command.addAll(List.of("--role", role)));
        secrets.put(
                id,
                JsonMapper.shared()
                        .readTree(sdep(command.toArray()))
                        .required("clientSecret")
                        .stringValue());
    }

    private void addAreas() {
        ApiClient authority = clients.get(AUTHORITY);
        Squares.put(authority, AREA, Squares.form(5.1, 52.5).field("areaName", "Harbour"))
                .expect(201);
        Squares.put(authority, AREA, Squares.form(5.2, 52.5).field("areaName", "Harbour West"))
                .expect(200);
        authority
                .send("PUT", AREA + "/rules", JSON, "{\"maxNightsPerYear\":5,\"maxGuests\":2}".getBytes(UTF_8))
                .expect(200);
        authority.upload(Multipart.area("shapeless")).expect(201);
        authority.upload(Multipart.area("ended")).expect(201);
        authority.delete(V0 + "/ca/areas/ended").expect(204);
    }

    private Fixture.Batch addBatch() {
        String key = "first-batch";
        String body = "{\"activities\":"
                + List.of(
                        stay("corrected", 1),
                        stay("held", 3).with("numberOfGuests", 5).with("address.locatorDesignatorNumber", 10),
                        stay("ended", 11),
                        stay("erased", 15).with("registrationNumber", "GONE-1"),
                        stay("nowhere", 15).with("areaId", "ended"))
                + "}";
        Answer answer = clients.get(PLATFORM)
                .with("Idempotency-Key", key)
                .post(V0 + "/str/activities/bulk", JSON, body)
                .expect(200);
        return new Fixture.Batch(key, body, answer.json(), answer.position());
    }

    private Fixture.Resent addStays() {
        ApiClient platform = clients.get(PLATFORM);
        platform.submit(stay("corrected", 1)
                        .with("activityName", "Súdwest 🏠")
                        .with("address.locatorDesignatorLetter", "a")
                        .with("address.locatorDesignatorAddition", "second floor"))
                .expect(201);
        platform.delete(STAYS + "ended").expect(204);
        Fixture.submitForId(platform, asV1(stay("cancelled", 19).with("status", "cancelled")));
        String unnamed = asV1(stay("", 23).without("activityId").with("countryOfGuests", List.of("SWE", "N/A")));
        return new Fixture.Resent(PLATFORM, unnamed, Fixture.submitForId(platform, unnamed));
    }

    private void addPartiesThatLeft() {
        clients.get("westby").upload(Multipart.area("westby-centre")).expect(201);
        clients.get("lets-example")
                .submit(ActivityJson.activity("elsewhere", "westby-centre"))
                .expect(201);
        clients.get("operator").delete(REGISTRY + "/platforms/lets-example").expect(204);
        clients.get("operator").delete(REGISTRY + "/authorities/westby").expect(204);
    }

    private void addHoldsAndAnErasure() throws Exception {
        ApiClient authority = clients.get(AUTHORITY);
        authority.send("PUT", STAYS + "held/hold", null, null).expect(204);
        authority.send("PUT", STAYS + "corrected/hold", null, null).expect(204);
        long position = authority.delete(STAYS + "corrected/hold").expect(204).position();
        authority
                .post(REGISTRY + "/collections", JSON, "{\"position\":" + position + "}")
                .expect(201);
        sdep("erase", "--registration-number", "GONE-1");
    }

    private void addImports() {
        Answer job = Imported.csv(clients.get(PLATFORM), """
                activityId,url,registrationNumber,thoroughfare,postCode,postName,startDatetime,endDatetime
                imported,https://rentals.example/4,R-4004,Quay Road,4411ZY,Eastby,2026-05-04,2026-05-07
                refused,https://rentals.example/5,R-5005,Quay Road,4411ZY,Eastby,2026-05-09,2026-05-04
                """, "areaId", AREA_ID);
        assertThat(Imported.counts(job)).containsExactly(1, 0, 0, 1);
        importPath = Imported.IMPORTS + "/" + job.string("/id");
        Answer unclear = Imported.csv(clients.get(PLATFORM), """
                activityId,url,registrationNumber,thoroughfare,postCode,postName,startDatetime,endDatetime
                unclear,https://rentals.example/6,R-6006,Quay Road,4411ZY,Eastby,05/05/2026,06/07/2026
                """, "areaId", AREA_ID);
        assertThat(unclear.string("/causeCode")).isEqualTo("ambiguous-dates");
    }

    /** It has delivered everything so far. */
    private Answer addPausedWebhook() {
        ApiClient authority = clients.get(AUTHORITY);
        String terms = "{\"url\":\"%s\",\"types\":[\"ActivitySubmitted\"],\"areaIds\":[\"%s\"],"
                .formatted(new Receiver().url(), AREA_ID);
        Answer created = authority
                .post(REGISTRY + "/webhooks", JSON, terms + "\"after\":0}")
                .expect(201);
        String webhook = created.header("Location");
        await().atMost(Fixture.PATIENCE)
                .until(() -> authority.get(webhook).at("/position").longValue() >= created.position());
        authority
                .send("PUT", webhook, JSON, (terms + "\"active\":false}").getBytes(UTF_8))
                .expect(200);
        authority.send("POST", webhook + "/test", null, null).expect(200);
        return created;
    }

    /** Gives the browser's cookie. */
    private String signInAtTheConsole() {
        Answer page = anonymous.get("/console/sign-in").expect(200);
        Matcher csrf = Pattern.compile("name=\"csrf\" value=\"([^\"]+)\"").matcher(page.text());
        assertThat(csrf.find()).isTrue();
        String form = "csrf=%s&clientId=%s&secret=%s".formatted(csrf.group(1), AUTHORITY, secrets.get(AUTHORITY));
        return cookie(anonymous
                .with("Cookie", cookie(page))
                .post("/console/sign-in", ApiClient.FORM, form)
                .expect(303));
    }

    private static String cookie(Answer answer) {
        return answer.header("Set-Cookie").split(";")[0];
    }

    private void saveProofs() throws Exception {
        Path receipts = Files.createDirectories(release.resolve(Fixture.RECEIPTS));
        save(REGISTRY + "/log/key", release.resolve(Fixture.KEY));
        save(REGISTRY + "/log/checkpoint", release.resolve(Fixture.CHECKPOINT));
        save(RECEIPTS + "corrected?version=1", receipts.resolve("replaced.json"));
        save(RECEIPTS + "corrected", receipts.resolve("current.json"));
        save(RECEIPTS + "erased", receipts.resolve("erased.json"));
        sdep("audit", "export", release.resolve(Fixture.EXPORT));
    }

    private void save(String path, Path file) throws IOException {
        Files.write(file, clients.get(PLATFORM).get(path).expect(200).bytes());
    }

    /** What erasure changes, or must leave as it is. Only the authority that holds a stay still sees its details. */
    private Stream<Fixture.Asked> register() {
        return Stream.concat(
                ask(AUDITOR, REGISTRY + "/statistics?groupBy=month,areaId,country"),
                ask(AUTHORITY, REGISTRY + "/activities", REGISTRY + "/holds", REGISTRY + "/findings?rule=guest-limit"));
    }

    /**
     * Every read route but the request log, which forgets after a day, and the spreadsheet template. Findings are asked
     * for by rule, since a later release may have more rules.
     */
    private Stream<Fixture.Asked> registry(String webhook) {
        return Stream.of(
                        ask(
                                AUDITOR,
                                REGISTRY + "/events",
                                REGISTRY + "/log/key",
                                REGISTRY + "/log/checkpoint",
                                REGISTRY + "/log/inclusion?position=3&size=11",
                                REGISTRY + "/log/consistency?from=3&to=11",
                                REGISTRY + "/platforms",
                                REGISTRY + "/platforms/" + PLATFORM,
                                REGISTRY + "/platforms/lets-example/versions",
                                REGISTRY + "/authorities",
                                REGISTRY + "/authorities/" + AUTHORITY,
                                REGISTRY + "/authorities/westby/versions",
                                REGISTRY + "/areas",
                                REGISTRY + "/public/areas?list=activity",
                                AREA,
                                AREA + "/versions",
                                AREA + "/rules",
                                AREA + "/geojson",
                                AREA + "/file?version=1",
                                REGISTRY + "/activities",
                                REGISTRY + "/activities?asOf=12",
                                STAYS + "corrected/versions",
                                STAYS + "ended/versions"),
                        ask(
                                AUTHORITY,
                                REGISTRY + "/findings?rule=night-cap",
                                REGISTRY + "/findings?rule=overlapping-stays",
                                REGISTRY + "/findings?rule=shared-registration-number",
                                REGISTRY + "/activities?q=quay&include=area,platform&facets=status",
                                REGISTRY + "/activities?format=csv",
                                REGISTRY + "/changes",
                                REGISTRY + "/webhooks",
                                webhook,
                                webhook + "/deliveries"),
                        ask(STATISTICIAN, REGISTRY + "/statistics/units?month=2026-03"),
                        ask(
                                PLATFORM,
                                STAYS + "erased",
                                RECEIPTS + "corrected",
                                Imported.IMPORTS,
                                importPath,
                                importPath + "/errors"))
                .flatMap(answers -> answers);
    }

    private Stream<Fixture.Asked> olderFaces() {
        return Stream.of(
                        lists(AUTHORITY, V0 + "/ca/", "areas", "activities"),
                        lists(PLATFORM, V0 + "/str/", "areas"),
                        lists(AUTHORITY, "/api/ca/v1/", "areas", "activities"),
                        lists(PLATFORM, "/api/str/v1/", "areas"),
                        lists(AUDITOR, "/api/ama/v1/", "areas", "activities", "platforms", "competent-authorities"),
                        lists(
                                STATISTICIAN,
                                "/api/sta/v1/",
                                "areas",
                                "activities",
                                "platforms",
                                "competent-authorities"),
                        ask(AUTHORITY, V0 + "/ca/areas/" + AREA_ID, "/api/ca/v1/areas/" + AREA_ID),
                        ask(PLATFORM, V0 + "/str/areas/" + AREA_ID, "/api/str/v1/areas/" + AREA_ID))
                .flatMap(answers -> answers);
    }

    private Stream<Fixture.Asked> lists(String client, String root, String... lists) {
        return Stream.of(lists).flatMap(list -> ask(client, root + list, root + list + "/count"));
    }

    private Stream<Fixture.Asked> ask(String client, String... paths) {
        return Stream.of(paths).map(path -> new Fixture.Asked(client, path, Fixture.ask(clients.get(client), path)));
    }

    private static ActivityJson stay(String activityId, int dayInMarch) {
        LocalDate arrival = LocalDate.of(2026, 3, dayInMarch);
        return ActivityJson.activity(activityId, AREA_ID)
                .with("temporal.startDatetime", arrival + "T15:00:00Z")
                .with("temporal.endDatetime", arrival.plusDays(3) + "T09:30:00Z");
    }

    private static String asV1(ActivityJson stay) {
        return "{\"activities\":[" + stay.with("address.fullAddress", "8 Mill Lane, Eastby") + "]}";
    }
}
