package eu.sdep.app.erasure;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.Registrations;
import eu.sdep.app.support.Sdep;
import eu.sdep.app.support.Tables;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.V1;
import eu.sdep.command.erasure.ErasureRequests;
import eu.sdep.command.erasure.ErasureTask;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.log.Lookup;
import eu.sdep.infra.settings.Settings;
import eu.sdep.query.findings.Id;
import eu.sdep.query.readmodel.Rebuild;
import eu.sdep.query.search.SpellingIndex;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.Merkle;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class ErasureTest {
    private static final Map<String, String> SETTINGS = new HashMap<>(TestDatabase.freshSettings());
    private static TestServer server;

    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();
    private final String mark = "mark"
            + new Random().ints(12, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining());
    private final String registered = mark + "-7";

    @BeforeAll
    static void start() {
        SETTINGS.put("SDEP_ERASE_AFTER_COLLECTION", "P30D");
        server = TestServer.start(SETTINGS);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void noTableHoldsAnErasedDwellingAlsoAfterARebuild() {
        platform.with("Idempotency-Key", "once")
                .submitBulk(marked("stay"), marked("ended"))
                .expect(201);
        platform.submit(marked("stay").with("activityName", mark + " corrected"))
                .expect(201);
        V1.submit(platform, marked("unused").without("activityId").with("address.fullAddress", mark))
                .expect(201);
        platform.delete(path("ended")).expect(204);
        authority.get(REGISTRY + "/activities").expect(200);
        String key = Long.toString(SpellingIndex.numberKey(mark));
        assertThat(authority.get(REGISTRY + "/findings").at("/items")).isNotEmpty();
        assertThat(Tables.holding(server, mark))
                .contains("sdep.dwelling", "sdep_read.spelling", "sdep_read.address_word");
        assertThat(Tables.holding(server, key)).contains("sdep_read.spelling");
        String dwelling = Long.toString(
                Id.DWELLING.key(authority.get(REGISTRY + "/findings").string("/items/0/dwellingId")));
        assertThat(Tables.holding(server, dwelling)).contains("sdep_read.finding", "sdep_read.dwelling_year");
        server.bean(JdbcClient.class)
                .sql("analyze dwelling, spelling, address_word")
                .update();
        String statistics =
                authority.get(REGISTRY + "/statistics?groupBy=month,country").text();

        erase("--before", tomorrow());

        assertThat(Tables.holding(server, mark)).isEmpty();
        assertThat(Tables.holding(server, key)).isEmpty();
        // The id is a keyed digest, which may outlive the details.
        assertThat(Tables.holding(server, dwelling)).isSubsetOf("pg_stats");
        server.bean(Rebuild.class).run(progress -> {});
        assertThat(authority.get(REGISTRY + "/statistics?groupBy=month,country").text())
                .isEqualTo(statistics);
        assertThat(Tables.holding(server, mark)).isEmpty();
        assertThat(authority.get(path("stay") + "/versions").each("/items", "erased"))
                .containsExactly("true", "true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"period", "number", "time"})
    void erasureReachesUploadedFilesAndRefusedRows(String way) {
        String file = "url,registrationNumber,thoroughfare,postCode,postName,startDatetime,endDatetime\n"
                + "https://rentals.example/1," + mark + ",Mill Lane,4411ZX,Eastby,2026-05-04,2026-05-09\n";
        Imported.end(
                platform,
                Imported.start(
                        platform,
                        Imported.form(mark + ".csv", file.getBytes(UTF_8), "dryRun", "true", "areaId", "nowhere")));
        assertThat(Tables.holding(server, mark))
                .containsExactly("sdep.import_chunk", "sdep.import_job", "sdep.import_refusal");

        switch (way) {
            case "period" -> erase("--before", tomorrow());
            case "number" -> erase("--registration-number", mark);
            default -> sweep(Period.ofDays(31));
        }

        assertThat(Tables.holding(server, mark)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"period", "time"})
    void erasureByAgeTakesTheEndedVersionsOfRegistrationsAndLeavesTheCurrent(String way) {
        String removed = Registrations.store(authority, Registrations.item(registered, "Mill Lane"));
        Registrations.store(authority, Registrations.item("R-1", mark));
        String current = Registrations.item("R-1", "Old Lane");
        String id = Registrations.store(authority, current);
        authority.delete(Registrations.REGISTRATIONS + "/" + removed).expect(204);

        if (way.equals("period")) {
            erase("--before", tomorrow());
        } else {
            sweep(Period.ofMonths(19));
        }

        assertThat(authority
                        .get(Registrations.REGISTRATIONS + "/" + id + "/versions")
                        .each("/items", "erased"))
                .containsExactly("true", "false");
        assertThat(Tables.holding(server, mark)).isEmpty();
        assertThat(Registrations.results(authority, current)).containsExactly("unchanged");
    }

    @Test
    void theRegisterOfADeactivatedAuthorityIsRemovedAndThenErasedByAge() {
        ApiClient other = server.authority();
        ApiClient monitor = server.client(ClientRole.MONITOR);
        String kept = Registrations.store(other, Registrations.item("R-1", "Mill Lane"));
        Registrations.store(authority, Registrations.item(registered, mark));
        Registrations.results(
                authority,
                IntStream.rangeClosed(1, 1000)
                        .mapToObj(number -> Registrations.item("C-" + number, mark))
                        .toArray(String[]::new));
        String path = REGISTRY + "/authorities/" + authority.id();
        authority
                .send("PUT", path + "/settings", JSON, "{\"registerIsComplete\":true}".getBytes(UTF_8))
                .expect(200);
        server.client(ClientRole.OPERATOR).delete(path).expect(204);

        sweep(Period.ZERO);

        assertThat(monitor.get(Registrations.REGISTRATIONS + "?competentAuthorityId=" + authority.id())
                        .at("/items"))
                .isEmpty();
        assertThat(monitor.get(path + "/settings").text()).contains("\"registerIsComplete\":false");
        assertThat(server.anonymous()
                        .post(
                                REGISTRY + "/public/checks",
                                JSON,
                                "{\"checks\":[{\"registrationNumber\":\"" + registered + "\"}]}")
                        .string("/items/0/status"))
                .isEqualTo("unknown");

        sweep(Period.ofMonths(19));

        assertThat(other.get(Registrations.REGISTRATIONS).each("/items", "registrationId"))
                .containsExactly(kept);
        assertThat(Tables.holding(server, mark)).isEmpty();
    }

    @Test
    void erasingItsNumberRemovesARegistration() {
        Registrations.store(authority, Registrations.item(registered, "Mill Lane"));
        String id = Registrations.store(authority, Registrations.item(registered, mark));
        String lookup = Long.toString(Lookup.digest(authority.id(), registered));
        assertThat(Tables.holding(server, lookup)).containsExactly("sdep.dwelling");

        erase("--registration-number", registered);

        assertThat(authority.get(Registrations.REGISTRATIONS).at("/items")).isEmpty();
        assertThat(Tables.holding(server, mark)).isEmpty();
        assertThat(Tables.holding(server, lookup)).isEmpty();
        assertThat(Registrations.store(authority, Registrations.item(registered, mark)))
                .isNotEqualTo(id);
    }

    @Test
    void proofsAgainstAnEarlierCheckpointStillHold() {
        long position = platform.submit(marked("stay")).position();
        Checkpoint earlier = checkpoint();

        erase("--before", tomorrow());

        Checkpoint later = checkpoint();
        byte[] leaf = Base64.getDecoder()
                .decode(server.client(ClientRole.AUDITOR)
                        .get(REGISTRY + "/events?limit=1&after=" + (position - 1))
                        .string("/items/0/leaf"));
        assertThat(later.size()).isGreaterThan(earlier.size());
        assertThat(Merkle.provesInclusion(
                        proof("inclusion?position=" + position + "&size=" + earlier.size()),
                        position - 1,
                        Merkle.leafHash(leaf),
                        earlier.size(),
                        earlier.root().bytes()))
                .isTrue();
        assertThat(Merkle.provesConsistency(
                        proof("consistency?from=" + earlier.size() + "&to=" + later.size()),
                        earlier.size(),
                        earlier.root().bytes(),
                        later.size(),
                        later.root().bytes()))
                .isTrue();
    }

    @Test
    void theReferenceFacesLeaveErasedActivitiesOutAndTheRegistryShowsThem() {
        long position = platform.submit(marked("gone")).position();
        platform.submit(activity("kept", area)).expect(201);

        erase("--registration-number", mark);

        assertThat(authority.get(V0 + "/ca/activities").each("/activities", "activityId"))
                .containsExactly("kept");
        assertThat(authority.get(V1.CA + "/activities").each("/activities", "activityId"))
                .containsExactly("kept");
        assertThat(authority.count("/ca/activities")).isEqualTo(1);
        assertThat(authority.get(REGISTRY + "/activities").each("/items", "activityId"))
                .containsExactly("kept", "gone");
        for (String when : List.of("", "?asOf=" + position)) {
            Answer shown = authority.get(path("gone") + when).expect(200);
            assertThat(shown.at("/erased").booleanValue()).isTrue();
            assertThat(shown.json().propertyNames())
                    .contains("temporal")
                    .doesNotContain("url", "address", "registrationNumber");
        }
    }

    @Test
    void aRegistrationNumberIsErasedFromEveryVersionHoweverItIsWritten() {
        platform.submit(marked("stay").with("registrationNumber", "AB " + mark)).expect(201);
        platform.submit(marked("stay").with("registrationNumber", "corrected")).expect(201);

        assertThat(erase("--registration-number", "ab-" + mark.toUpperCase(Locale.ROOT)))
                .contains("of 2 activity versions");
        assertThat(Tables.holding(server, mark)).isEmpty();
    }

    @Test
    void aPeriodEndsJustBeforeItsEnd() {
        List<String> times = Stream.of("early", "within", "late")
                .map(id -> platform.submit(marked(id)).string("/createdAt"))
                .toList();

        erase("--from", times.get(1), "--before", times.get(2));

        assertThat(unerased()).containsExactly("late", "early");
    }

    @Test
    void detailsGoAfterEighteenMonths() {
        platform.submit(marked("stay")).expect(201);

        sweep(Period.ofMonths(17));
        assertThat(unerased()).containsExactly("stay");

        sweep(Period.ofMonths(18).plusDays(4));
        assertThat(unerased()).isEmpty();
    }

    @Test
    void whatAnAuthorityHasCollectedGoesAfterTheTermAndNothingElse() {
        ApiClient neighbour = server.authority();
        platform.submit(activity("elsewhere", neighbour.newArea())).expect(201);
        long collected = platform.submit(marked("collected")).position();
        platform.submit(marked("later")).expect(201);
        authority
                .post(REGISTRY + "/collections", JSON, "{\"position\":" + collected + "}")
                .expect(201);

        sweep(Period.ofDays(29));
        assertThat(unerased()).containsExactly("later", "collected");

        sweep(Period.ofDays(31));
        assertThat(unerased()).containsExactly("later");
        assertThat(neighbour.count("/ca/activities")).isEqualTo(1);
    }

    @Test
    void aCollectionCannotReachPastTheLog() {
        authority
                .post(REGISTRY + "/collections", JSON, "{\"position\":999999999}")
                .expectProblem(422);
    }

    @Test
    void aHoldKeepsAnActivityUntilItIsReleased() {
        platform.submitBulk(marked("held"), marked("free")).expect(201);
        authority.send("PUT", path("held") + "/hold", null, null).expect(204);

        assertThat(erase("--registration-number", mark)).contains("1 more are on hold");
        sweep(Period.ofYears(2));
        assertThat(unerased()).containsExactly("held");
        assertThat(authority.get(REGISTRY + "/holds").each("/items", "activityId"))
                .containsExactly("held");

        authority.delete(path("held") + "/hold").expect(204);
        sweep(Period.ofYears(2));
        assertThat(unerased()).isEmpty();
        assertThat(authority.get(REGISTRY + "/holds").at("/items")).isEmpty();
    }

    @Test
    void anOrderThatWasCutOffIsFinishedByTheServer() {
        Instant from = Instant.parse(platform.submit(marked("first")).string("/createdAt"));
        for (int batch = 0; batch < 3; batch++) {
            platform.submitBulk(activities("batch" + batch, 700, area)).expect(201);
        }
        ErasureRequests orders = server.bean(ErasureRequests.class);

        assertThatThrownBy(() -> orders.carryOut(orders.place(from, null, null), position -> {
                    throw new IllegalStateException("crash");
                }))
                .hasMessage("crash");
        assertThat(authority.count("/ca/activities")).isEqualTo(101);

        sweep(Period.ZERO);
        assertThat(authority.count("/ca/activities")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"P19M", "P2Y", "P0D", "-P1D", "18 months", "PT20000H"})
    void aRetentionOutsideTheLawStopsTheStart(String retention) {
        assertThatThrownBy(() -> Settings.from(Map.of("SDEP_RETENTION", retention), Path.of("unused")))
                .isInstanceOf(StartupFailure.class)
                .hasMessageContaining("SDEP_RETENTION");
    }

    private ActivityJson marked(String activityId) {
        return activity(activityId, area)
                .with("url", "https://rentals.example/" + mark)
                .with("address.thoroughfare", mark + " Street")
                .with("registrationNumber", mark);
    }

    private String path(String activityId) {
        return REGISTRY + "/activities/" + platform.id() + "/" + activityId;
    }

    private List<String> unerased() {
        return authority.get(V0 + "/ca/activities").each("/activities", "activityId");
    }

    private List<byte[]> proof(String which) {
        return platform.get(REGISTRY + "/log/" + which)
                .at("/hashes")
                .valueStream()
                .map(hash -> Base64.getDecoder().decode(hash.stringValue()))
                .toList();
    }

    private static Checkpoint checkpoint() {
        return Checkpoint.claimedBy(
                server.anonymous().get(REGISTRY + "/log/checkpoint").text());
    }

    private static void sweep(Period fromNow) {
        server.bean(ErasureTask.class)
                .eraseWhatIsDue(OffsetDateTime.now(ZoneOffset.UTC).plus(fromNow).toInstant());
    }

    private static String tomorrow() {
        return Instant.now().plus(Duration.ofDays(1)).toString();
    }

    private static String erase(String... options) {
        return Sdep.run(
                SETTINGS, Stream.concat(Stream.of("erase"), Stream.of(options)).toArray());
    }
}
