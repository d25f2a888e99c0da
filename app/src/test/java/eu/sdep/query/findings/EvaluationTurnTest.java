package eu.sdep.query.findings;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.cli.Main;
import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Tables;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.search.SpellingIndex;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;

/** Takes the turns itself, with few rows in each, on a server that evaluates nothing in the background. */
class EvaluationTurnTest {
    private static final Map<String, String> SETTINGS = TestDatabase.freshSettings();
    private static final int ROWS = 10;
    private static TestServer server;

    private final Db db = server.bean(Db.class);
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();
    private final String number = Unique.id("number");

    @BeforeAll
    static void start() {
        server = TestServer.start(SETTINGS);
        server.bean(ScheduledAnnotationBeanPostProcessor.class)
                .postProcessBeforeDestruction(server.bean(FindingEvaluator.class), "findingEvaluator");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aTurnTakesOnlyTheNumbersWhoseStaysFit() {
        limitGuests(1);
        IntStream.range(0, 5).forEach(index -> report(number + index, 4));

        takeTurn(() -> {});

        assertThat(rows("finding_due")).isEqualTo(3);
        assertThat(rows("finding")).isEqualTo(8);
        assertThat(findings("guest-limit").at("/items")).hasSize(20);
    }

    @Test
    void aNumberWithMoreStaysThanFitGetsAFindingThatSaysSo() {
        limitGuests(1);
        report(number, ROWS + 3);

        takeTurn(() -> {});

        assertThat(rows("finding_due")).isZero();
        assertThat(rows("finding")).isEqualTo(ROWS + 1);
        assertThat(findings("too-many-stays").at("/items/0/value").intValue()).isEqualTo(3);
    }

    @Test
    void replacedVersionsDoNotMakeTooManyStays() {
        limitGuests(1);
        report(number, ROWS);
        report(number, ROWS);

        takeTurn(() -> {});

        assertThat(rows("finding_due")).isZero();
        assertThat(rows("finding")).isEqualTo(ROWS);
    }

    @Test
    void replacedVersionsOfOneSpellingLeaveRoomForTheStaysOfAnother() {
        limitGuests(1);
        for (String spelling : List.of(number, number.replace("-", "--"))) {
            for (int version = 0; version < ROWS; version++) {
                report(spelling, 2);
            }
        }

        takeTurn(() -> {});

        assertThat(rows("finding_due")).isZero();
        assertThat(findings("guest-limit").at("/items")).hasSize(4);
    }

    @Test
    void aChangeOfRulesMakesNumbersDueASliceAtATime() {
        IntStream.range(0, 5).forEach(index -> report(number + index, 5));
        assertThat(findings("guest-limit").at("/items")).isEmpty();

        setGuestLimit(1);
        assertThat(rows("finding_due")).isZero();
        var areas = new DueAreas(db);
        areas.makeSpellingsDue(areas.next(authority.id(), new Conditions()).orElseThrow(), ROWS);

        assertThat(rows("finding_due")).isEqualTo(2);
        assertThat(findings("guest-limit").at("/items")).hasSize(25);
        assertThat(total()).isEqualTo(rows("finding"));
        setGuestLimit(2);
        assertThat(findings("guest-limit").at("/items")).isEmpty();
        assertThat(total()).isEqualTo(rows("finding"));
    }

    @Test
    void anotherAuthorityWritesAndGetsItsFindingsDuringATurn() {
        report(number, 2);
        ApiClient other = server.authority();
        String elsewhere = other.newArea();

        takeTurn(() -> {
            platform.submitBulk(activity("one", elsewhere), activity("two", elsewhere))
                    .expect(201);
            assertThat(other.get(REGISTRY + "/findings").expect(200).each("/items", "rule"))
                    .containsExactly("overlapping-stays");
            assertThat(rows("finding_due")).isOne();
        });
    }

    @Test
    void aStayThatArrivesDuringATurnIsEvaluatedNextAndTheTurnIsKept() {
        limitGuests(1);
        report(number, 2);

        takeTurn(() -> {
            platform.submit(stay(number, 2)).expect(201);
            awaitReadModels();
        });

        assertThat(rows("finding")).isEqualTo(2);
        assertThat(findings("guest-limit").at("/items")).hasSize(3);
    }

    @Test
    void aTurnDoesNotOverwriteWhatWasEvaluatedUnderNewerRules() {
        limitGuests(1);
        report(number, 2);

        takeTurn(() -> limitGuests(2));

        assertThat(findings("guest-limit").at("/items")).isEmpty();
    }

    @Test
    void aTurnDoesNotBringBackANumberThatWasErasedMeanwhile() {
        limitGuests(1);
        report(number, 2);

        takeTurn(() -> run(
                "erase",
                "--registration-number",
                number,
                "--before",
                Instant.now().plus(1, ChronoUnit.DAYS).toString()));

        assertThat(Tables.holding(server, Long.toString(SpellingIndex.numberKey(number))))
                .isEmpty();
    }

    @Test
    void aTurnStoresNothingInReadModelsThatWereRebuiltMeanwhile() {
        limitGuests(1);
        report(number, 2);

        takeTurn(() -> run("rebuild"));

        assertThat(rows("finding")).isZero();
        assertThat(findings("guest-limit").at("/items")).hasSize(2);
    }

    /** Does something after the turn has read its stays, and before it stores its findings. */
    private void takeTurn(Runnable meanwhile) {
        var turn = new EvaluationTurn(server.bean(ModelSettings.class), authority.id(), ROWS);
        EvaluationTurn.Snapshot read = turn.read(new Conditions());
        meanwhile.run();
        turn.store(read);
    }

    private ActivityJson stay(String registration, int index) {
        LocalDate day = LocalDate.of(2026, 1, 1).plusDays(index);
        return activity(registration + "-" + index, area)
                .with("registrationNumber", registration)
                .with("temporal.startDatetime", day + "T15:00:00Z")
                .with("temporal.endDatetime", day.plusDays(1) + "T09:00:00Z");
    }

    private void report(String registration, int stays) {
        platform.submitBulk(IntStream.range(0, stays)
                        .mapToObj(index -> stay(registration, index))
                        .toList())
                .expect(201);
        awaitReadModels();
    }

    private void setGuestLimit(int guests) {
        authority
                .send(
                        "PUT",
                        REGISTRY + "/areas/" + authority.id() + "/" + area + "/rules",
                        JSON,
                        ("{\"maxGuests\":" + guests + "}").getBytes(UTF_8))
                .expect(200);
        awaitReadModels();
    }

    /** Leaves nothing due. */
    private void limitGuests(int guests) {
        setGuestLimit(guests);
        findings("guest-limit");
    }

    private void awaitReadModels() {
        authority.count("/ca/activities");
    }

    private Answer findings(String rule) {
        return authority.get(REGISTRY + "/findings?limit=100&rule=" + rule).expect(200);
    }

    private long rows(String table) {
        return db.count(table, new Conditions().and("authority_id = ?", authority.id()));
    }

    private long total() {
        return db.sql("select sum(total) from finding_total where authority_id = ?")
                .param(authority.id())
                .query(Long.class)
                .single();
    }

    private static void run(String... command) {
        var out = new StringWriter();
        var printer = new PrintWriter(out, true);
        assertThat(Main.run(SETTINGS, printer, printer, command)).as("%s", out).isZero();
    }
}
