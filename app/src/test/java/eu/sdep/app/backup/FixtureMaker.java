package eu.sdep.app.backup;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes a release's fixture for {@link ReleasedBackupsTest}, from invented data:
 * {@code mvn -Dquick test -pl app -am -Dtest=FixtureMaker -Dsurefire.failIfNoSpecifiedTests=false -Dsdep.fixture=RELEASE}.
 * A released fixture is never remade or edited: it stands for the backups that operators hold. A release that adds an
 * event or a table adds it here, and makes a fixture of its own.
 *
 * <p>A fixture holds throw-away secrets that guard nothing, and must never become a real installation. They are those
 * that a restore has to keep: the checkpoint key, the key of content ids, the webhook's secret, and the secrets of the
 * three clients that ask. The key that signs tokens is left out, since a server makes one when it finds none.
 */
@EnabledIfSystemProperty(named = "sdep.fixture", matches = "[\\w.-]+")
class FixtureMaker {
    private static final String AUTHORITY = "eastby";
    private static final String PLATFORM = "rentals-example";
    private static final String AUDITOR = "auditor";
    private static final String AREA_ID = "harbour";
    private static final String AREA = REGISTRY + "/areas/" + AUTHORITY + "/" + AREA_ID;
    private static final String STAYS = REGISTRY + "/activities/" + PLATFORM + "/";

    private final Map<String, String> settings = new HashMap<>(TestDatabase.freshSettings());
    private final Map<String, String> secrets = new TreeMap<>();
    private final Map<String, ApiClient> clients = new HashMap<>();

    @Test
    void make() throws IOException {
        Path release = Fixture.FOLDER.resolve(System.getProperty("sdep.fixture"));
        assertThat(release).as("A fixture is never remade").doesNotExist();
        settings.put("SDEP_WEBHOOK_HOSTS", Receiver.HOST);

        Fixture.Resent resent;
        List<Fixture.Asked> asRestored;
        try (TestServer server = TestServer.start(settings)) {
            secrets.put(AUTHORITY, add(server, AUTHORITY, "Eastby Council", ClientRole.AUTHORITY));
            secrets.put(PLATFORM, add(server, PLATFORM, "Rentals Example", ClientRole.PLATFORM));
            secrets.put(AUDITOR, add(server, AUDITOR, "Audit office", ClientRole.AUDITOR, ClientRole.MONITOR));
            addAreas();
            resent = addStays();
            addPartiesThatLeft(server);
            addHoldsAndAnErasure();
            addImport();
            addPausedWebhook();
            asRestored = Stream.concat(register(), rest()).toList();
            server.bean(Db.class).execute("delete from signing_key");
        }
        Files.createDirectories(release);
        Fixture.sdep(settings, "backup", release.resolve(Fixture.BACKUP).toString());

        try (TestServer server = TestServer.start(settings)) {
            secrets.forEach((id, secret) -> clients.put(id, Fixture.signIn(server, id, secret)));
            Fixture.passRetention(server);
            List<Fixture.Asked> afterRetention = Stream.concat(register(), ask(PLATFORM, REGISTRY + "/imports"))
                    .toList();
            Files.writeString(
                    release.resolve(Fixture.ANSWERS),
                    JsonMapper.shared()
                                    .writerWithDefaultPrettyPrinter()
                                    .writeValueAsString(new Fixture(secrets, asRestored, afterRetention, resent))
                            + "\n");
        }
    }

    private String add(TestServer server, String id, String name, ClientRole... roles) {
        String secret = server.bean(Clients.class).add(id, name, Set.of(roles));
        clients.put(id, Fixture.signIn(server, id, secret));
        return secret;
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

    private Fixture.Resent addStays() {
        ApiClient platform = clients.get(PLATFORM);
        platform.with("Idempotency-Key", "first-batch")
                .submitBulk(
                        stay("corrected", 1),
                        stay("held", 3).with("numberOfGuests", 5).with("address.locatorDesignatorNumber", 10),
                        stay("ended", 11),
                        stay("erased", 15).with("registrationNumber", "GONE-1"))
                .expect(201);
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

    private void addPartiesThatLeft(TestServer server) {
        add(server, "westby", "Westby Council", ClientRole.AUTHORITY);
        add(server, "lets-example", "Lets Example", ClientRole.PLATFORM);
        add(server, "operator", "Operator", ClientRole.OPERATOR);
        clients.get("westby").upload(Multipart.area("westby-centre")).expect(201);
        clients.get("lets-example")
                .submit(ActivityJson.activity("elsewhere", "westby-centre"))
                .expect(201);
        clients.get("operator").delete(REGISTRY + "/platforms/lets-example").expect(204);
        clients.get("operator").delete(REGISTRY + "/authorities/westby").expect(204);
    }

    private void addHoldsAndAnErasure() {
        ApiClient authority = clients.get(AUTHORITY);
        authority.send("PUT", STAYS + "held/hold", null, null).expect(204);
        authority.send("PUT", STAYS + "corrected/hold", null, null).expect(204);
        long position = authority.delete(STAYS + "corrected/hold").expect(204).position();
        authority
                .post(REGISTRY + "/collections", JSON, "{\"position\":" + position + "}")
                .expect(201);
        Fixture.sdep(settings, "erase", "--registration-number", "GONE-1");
    }

    private void addImport() {
        Answer job = Imported.csv(clients.get(PLATFORM), """
                activityId,url,registrationNumber,thoroughfare,postCode,postName,startDatetime,endDatetime
                imported,https://rentals.example/4,R-4004,Quay Road,4411ZY,Eastby,2026-05-04,2026-05-07
                refused,https://rentals.example/5,R-5005,Quay Road,4411ZY,Eastby,2026-05-09,2026-05-04
                """, "areaId", AREA_ID);
        assertThat(Imported.counts(job)).containsExactly(1, 0, 0, 1);
    }

    private void addPausedWebhook() {
        ApiClient authority = clients.get(AUTHORITY);
        String webhook = authority
                .post(REGISTRY + "/webhooks", JSON, """
                        {"url":"%s","types":["ActivitySubmitted"],"areaIds":["%s"],"active":false,"after":0}""".formatted(new Receiver().url(), AREA_ID))
                .expect(201)
                .header("Location");
        authority.send("POST", webhook + "/test", null, null).expect(200);
    }

    /** What erasure changes, or must leave as it is. */
    private Stream<Fixture.Asked> register() {
        return Stream.concat(
                ask(AUDITOR, REGISTRY + "/activities", REGISTRY + "/statistics?groupBy=month,areaId,country"),
                ask(AUTHORITY, REGISTRY + "/holds", REGISTRY + "/findings?rule=guest-limit"));
    }

    /** Findings are asked for by rule, since a later release may have more rules. */
    private Stream<Fixture.Asked> rest() {
        return Stream.of(
                        ask(
                                AUDITOR,
                                REGISTRY + "/events",
                                REGISTRY + "/log/key",
                                REGISTRY + "/log/checkpoint",
                                REGISTRY + "/platforms/lets-example/versions",
                                REGISTRY + "/authorities",
                                REGISTRY + "/areas",
                                AREA + "/versions",
                                AREA + "/rules",
                                AREA + "/geojson",
                                AREA + "/file?version=1",
                                STAYS + "corrected/versions",
                                STAYS + "ended/versions"),
                        ask(
                                AUTHORITY,
                                REGISTRY + "/findings?rule=night-cap",
                                REGISTRY + "/findings?rule=overlapping-stays",
                                REGISTRY + "/findings?rule=shared-registration-number",
                                REGISTRY + "/activities?q=quay",
                                REGISTRY + "/webhooks",
                                V0 + "/ca/activities?limit=1",
                                "/api/ca/v1/activities?limit=1"),
                        ask(PLATFORM, REGISTRY + "/receipts/" + PLATFORM + "/corrected"))
                .flatMap(answers -> answers);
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
