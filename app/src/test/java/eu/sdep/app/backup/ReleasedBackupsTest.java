package eu.sdep.app.backup;

import static eu.sdep.app.backup.Fixture.AREA;
import static eu.sdep.app.backup.Fixture.AREA_ID;
import static eu.sdep.app.backup.Fixture.AUDITOR;
import static eu.sdep.app.backup.Fixture.AUTHORITY;
import static eu.sdep.app.backup.Fixture.PLATFORM;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.standardwebhooks.Webhook;
import eu.sdep.app.Side;
import eu.sdep.app.cli.Main;
import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventType;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Every release opens the backups and data folders of those before it. {@code FixtureMaker} adds a release. */
class ReleasedBackupsTest {
    /** These may still change, so no fixture holds them yet. */
    private static final List<String> UNRELEASED = List.of(
            "DetailsWithheld 1",
            "AreaRulesSet 2",
            "RegistrationRecorded 1",
            "RegistrationRemoved 1",
            "AuthoritySettingsSet 1",
            "DwellingsMerged 1",
            "DwellingSplit 1",
            "ListingSubmitted 1",
            "ListingScreened 1",
            "ListingAcknowledged 1",
            "CaseOpened 1",
            "CaseUpdated 1",
            "CaseNoted 1",
            "CaseOrdered 1",
            "CaseClosed 1",
            "FindingDismissed 1",
            "FindingRestored 1",
            "OrderIssued 1",
            "OrderAcknowledged 1",
            "OrderOverdue 1",
            "OrderAnswered 1",
            "OrderWithdrawn 1",
            "OrderFiled 1");

    private final Map<String, String> settings = new HashMap<>(Map.of("SDEP_WEBHOOK_HOSTS", Receiver.HOST));

    @TempDir
    private Path data;

    @TempDir
    private Path scratch;

    static List<Path> releases() throws IOException {
        return filesIn(Fixture.FOLDER);
    }

    static Stream<Path> releasesWithAllFiles() throws IOException {
        return releases().stream().filter(release -> Fixture.read(release).held() != null);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedBackupIsRestoredAndGivesTheAnswersOfItsRelease(Path release) throws Exception {
        settings.putAll(TestDatabase.freshSettings());

        assertSucceeds("restore", release.resolve(Fixture.BACKUP));

        assertAnswersAndWritesOn(release);
    }

    @ParameterizedTest
    @MethodSource("releasesWithAllFiles")
    void aReleasedDataFolderOpensAndGivesTheAnswersOfItsRelease(Path release) throws Exception {
        FolderArchive.unpack(release.resolve(Fixture.DATA), data);

        assertAnswersAndWritesOn(release);
    }

    @ParameterizedTest
    @MethodSource("releasesWithAllFiles")
    void aReleasedExportAndItsReceiptsVerifyUnlessChanged(Path release) throws IOException {
        Path key = release.resolve(Fixture.KEY);
        List<Path> receipts = filesIn(release.resolve(Fixture.RECEIPTS));
        assertThat(receipts).isNotEmpty();

        assertSucceeds("audit", "verify", release.resolve(Fixture.EXPORT), "--key", key);
        receipts.forEach(receipt -> assertSucceeds("audit", "verify", receipt, "--key", key));

        Path changed = Files.writeString(
                scratch.resolve("changed.export"),
                Files.readString(release.resolve(Fixture.EXPORT), ISO_8859_1)
                        .replace("Eastby Council", "Eastby Counsel"),
                ISO_8859_1);
        assertThat(sdep(new StringWriter(), "audit", "verify", changed, "--key", key))
                .isNotZero();
    }

    @Test
    void everyReleasedRevisionOfEveryEventTypeIsInABackup() throws IOException {
        List<String> kept = releases().stream()
                .flatMap(release -> Fixture.read(release).asRestored().stream())
                .flatMap(asked -> asked.answer().findValuesAsString("leaf").stream())
                .map(leaf -> JsonMapper.shared().readTree(Base64.getDecoder().decode(leaf)))
                .map(event -> event.required("type").asString() + " " + event.required("revision"))
                .distinct()
                .toList();

        assertThat(Stream.concat(kept.stream(), UNRELEASED.stream()))
                .as("A release with a new event needs a new fixture; see FixtureMaker")
                .containsExactlyInAnyOrderElementsOf(EventType.ALL.stream()
                        .map(type -> type.name() + " " + type.revision())
                        .toList());
    }

    private void assertAnswersAndWritesOn(Path release) throws Exception {
        Fixture fixture = Fixture.read(release);
        Map<Boolean, List<Fixture.Asked>> aboutImports = fixture.asRestored().stream()
                .collect(Collectors.partitioningBy(asked -> asked.path().startsWith(Imported.IMPORTS)));
        boolean hasImports = !aboutImports.get(true).isEmpty();
        // Only the command side erases, so here the details are kept however old they are.
        try (TestServer server = TestServer.start(settings, Set.of(Side.QUERY), data)) {
            expect(server, fixture, aboutImports.get(false));
            // Retry keys and the rows of imports last for days. The test acts as if the upgrade came in time.
            server.bean(Db.class).execute("update retry_answer set created_at = now()");
            if (hasImports) {
                server.bean(Db.class)
                        .execute(
                                "update import_job set received_at = now(), ended_at = ended_at + interval '1000 years'");
            }
        }
        if (hasImports) {
            try (TestServer server = TestServer.start(settings, Set.of(Side.COMMAND), data)) {
                expect(
                        server,
                        fixture,
                        aboutImports.get(true).stream()
                                .map(ReleasedBackupsTest::endedAThousandYearsLater)
                                .toList());
                server.bean(Db.class).execute("update import_job set ended_at = ended_at - interval '1000 years'");
            }
        }
        settings.putAll(Fixture.SHORT_RETENTION);
        try (TestServer server = TestServer.start(settings, Side.both(), data)) {
            List<Fixture.Asked> erased = fixture.afterRetention().stream()
                    .filter(asked -> !showedAHold(asked))
                    .toList();
            await().atMost(Fixture.PATIENCE).untilAsserted(() -> expect(server, fixture, erased));

            ApiClient platform = signIn(server, fixture, PLATFORM);
            assertThat(Fixture.submitForId(platform, fixture.resent().body()))
                    .isEqualTo(fixture.resent().activityId());
            if (fixture.held() != null) {
                assertARetryGetsItsFirstAnswer(platform, fixture.held().batch());
                assertWritesOn(server, fixture);
                assertTheLogOnlyGrew(platform, release);
                // A sign-in lasts hours. Later its cookie leads to the sign-in page, and never to an error.
                assertThat(server.anonymous()
                                .with("Cookie", fixture.held().cookie())
                                .get("/console")
                                .status())
                        .isIn(200, 303);
            }
        }
    }

    private static Fixture.Asked endedAThousandYearsLater(Fixture.Asked asked) {
        String answer = asked.answer().toString().replace("\"endedAt\":\"2", "\"endedAt\":\"3");
        return new Fixture.Asked(
                asked.client(), asked.path(), JsonMapper.shared().readTree(answer));
    }

    /** The first release showed the details of a held stay to everybody. Now only its holder sees them. */
    private static boolean showedAHold(Fixture.Asked asked) {
        return asked.client().equals(AUDITOR) && asked.path().equals(REGISTRY + "/activities");
    }

    private static void assertARetryGetsItsFirstAnswer(ApiClient platform, Fixture.Batch batch) {
        Answer retried = platform.with("Idempotency-Key", batch.key())
                .post(ApiClient.V0 + "/str/activities/bulk", JSON, batch.body());

        assertThat(retried.json()).isEqualTo(batch.answer());
        assertThat(retried.position()).isEqualTo(batch.position());
    }

    /** Streams go on from their last version, and the webhook from its position, with the secret that it had. */
    private static void assertWritesOn(TestServer server, Fixture fixture) throws Exception {
        ApiClient platform = signIn(server, fixture, PLATFORM);
        ApiClient authority = signIn(server, fixture, AUTHORITY);
        var receiver = new Receiver();
        authority
                .send(
                        "PUT",
                        fixture.held().webhook(),
                        JSON,
                        ("{\"url\":\"" + receiver.url() + "\",\"types\":[\"ActivitySubmitted\"]}").getBytes(UTF_8))
                .expect(200);

        platform.submit(ActivityJson.activity("ended", AREA_ID)).expect(422);
        platform.submit(ActivityJson.activity("later", "ended")).expect(422);
        long position = platform.submit(ActivityJson.activity("corrected", AREA_ID))
                .expect(201)
                .position();
        Answer area = Squares.put(authority, AREA, Squares.form(5.3, 52.5)).expect(200);

        assertThat(area.at("/version").intValue()).isEqualTo(3);
        assertThat(platform.get(REGISTRY + "/activities/" + PLATFORM + "/corrected")
                        .at("/version")
                        .intValue())
                .isEqualTo(3);
        await().atMost(Fixture.PATIENCE).until(() -> receiver.awaitPositions(1).contains(position));
        assertThat(receiver.awaitPositions(1).get(0))
                .isGreaterThan(fixture.held().batch().position());
        Receiver.Call call = receiver.calls().get(0);
        new Webhook(fixture.held().webhookSecret()).verify(call.body(), call.headers());
    }

    private void assertTheLogOnlyGrew(ApiClient platform, Path release) throws IOException {
        Path key = release.resolve(Fixture.KEY);
        Path export = scratch.resolve("today.export");
        Path receipt = Files.write(
                scratch.resolve("today.json"),
                platform.get(REGISTRY + "/receipts/" + PLATFORM + "/corrected")
                        .expect(200)
                        .bytes());

        assertSucceeds("audit", "export", export, "--data", data);
        assertSucceeds("audit", "verify", export, "--key", key, "--since", release.resolve(Fixture.CHECKPOINT));
        assertSucceeds("audit", "verify", receipt, "--key", key);
    }

    private static void expect(TestServer server, Fixture fixture, List<Fixture.Asked> questions) {
        Set<String> known = fixture.asRestored().stream()
                .flatMap(asked -> nodes(asked.answer()))
                .flatMap(node -> node.propertyNames().stream())
                .collect(Collectors.toSet());
        Map<String, ApiClient> clients = new HashMap<>();
        assertThat(questions).isNotEmpty();
        for (Fixture.Asked asked : questions) {
            JsonNode answer = Fixture.ask(
                    clients.computeIfAbsent(asked.client(), id -> signIn(server, fixture, id)), asked.path());
            assertThat(comparable(asked, withOnly(known, answer, asked.answer())))
                    .as("%s asks %s", asked.client(), asked.path())
                    .isEqualTo(comparable(asked, asked.answer().deepCopy()));
        }
    }

    /** Findings got new ids once, and a reason. The monthly file has more columns, a row for erased stays, and no order. */
    private static Object comparable(Fixture.Asked asked, JsonNode answer) {
        if (asked.path().contains("/statistics/units")) {
            int columns =
                    asked.answer().asString().lines().findFirst().orElseThrow().split(",").length;
            return answer.asString()
                    .lines()
                    .filter(row -> !row.startsWith("erasedStays,"))
                    .map(row -> List.of(row.split(",", -1)).subList(0, columns))
                    .collect(toSet());
        }
        // The first release took house 8 and house 8a for two addresses.
        if (asked.path().endsWith("rule=shared-registration-number")) {
            return answer.findValuesAsString("rule");
        }
        if (asked.path().contains("/findings")) {
            answer.path("items").forEach(finding -> ((ObjectNode) finding).remove(List.of("id", "reason")));
        }
        return answer;
    }

    /** A later release may add fields. One that the fixture's release knew must not appear where it was absent. */
    private static JsonNode withOnly(Set<String> known, JsonNode answer, JsonNode expected) {
        Set<String> kept = new HashSet<>(known);
        nodes(expected).forEach(node -> kept.addAll(node.propertyNames()));
        for (JsonNode node : nodes(answer).toList()) {
            if (node instanceof ObjectNode object) {
                object.retain(kept);
            }
        }
        return answer;
    }

    private static Stream<JsonNode> nodes(JsonNode root) {
        return Stream.concat(Stream.of(root), root.valueStream().flatMap(ReleasedBackupsTest::nodes));
    }

    private static ApiClient signIn(TestServer server, Fixture fixture, String client) {
        return Fixture.signIn(server.anonymous(), client, fixture.secrets().get(client));
    }

    private void assertSucceeds(Object... arguments) {
        var out = new StringWriter();
        assertThat(sdep(out, arguments)).as("%s", out).isZero();
    }

    private int sdep(StringWriter out, Object... arguments) {
        var printer = new PrintWriter(out, true);
        return Main.run(
                settings,
                printer,
                printer,
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
