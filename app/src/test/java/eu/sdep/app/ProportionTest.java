package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Registrations;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.command.erasure.ErasureRequests;
import eu.sdep.command.erasure.ErasureTask;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Lookup;
import eu.sdep.infra.log.Lookups;
import eu.sdep.infra.log.Timeline;
import eu.sdep.query.activity.ActivityFilter;
import eu.sdep.query.activity.ActivityFilter.Between;
import eu.sdep.query.activity.ActivityQueries;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Work is in proportion to the answer. PostgreSQL counts the rows that it reads, so nothing here depends on time. */
class ProportionTest {
    private static final int STAYS = 12_000;
    private static final int FEW = STAYS / 4;
    private static final Map<String, String> SETTINGS = new HashMap<>(TestDatabase.freshSettings());
    private static TestServer server;
    private static ApiClient authority;
    private static ApiClient platform;
    private static String smallArea;
    private static Instant lastRegistration;

    @BeforeAll
    static void fill() {
        SETTINGS.put("SDEP_ERASE_AFTER_COLLECTION", "P30D");
        server = TestServer.start(SETTINGS);
        authority = server.authority();
        platform = server.platform();
        for (int batch = 1; batch <= FEW / 1000; batch++) {
            String prefix = "R" + batch + "X";
            Registrations.send(
                            authority,
                            IntStream.range(0, 1000)
                                    .mapToObj(n -> Registrations.item(prefix + n, "Mill Lane"))
                                    .toArray(String[]::new))
                    .expect(200);
        }
        lastRegistration = Instant.now();
        smallArea = authority.newArea();
        String largeArea = authority.newArea();
        String uncollected = server.authority().newArea();
        platform.submit(activity("early", smallArea)
                        .with("temporal.startDatetime", "2025-02-01T15:00:00Z")
                        .with("temporal.endDatetime", "2025-02-03T09:00:00Z"))
                .expect(201);
        authority
                .send("PUT", REGISTRY + "/activities/" + platform.id() + "/early/hold", null, null)
                .expect(204);
        long collected = 0;
        for (int batch = 0; batch < STAYS / 1000; batch++) {
            collected = platform.submitBulk(activities("b" + batch, 1000, batch % 3 == 0 ? uncollected : largeArea))
                    .position();
        }
        authority
                .post(REGISTRY + "/collections", JSON, "{\"position\":" + collected + "}")
                .expect(201);
        sweep();
        authority.count("/ca/activities");
        server.bean(Db.class).execute("vacuum analyze");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTHORITY", "AUDITOR"})
    void aFilterByAreaOrDateReadsFewRows(Role role) {
        Instant day = Instant.parse("2025-02-02T00:00:00Z");

        assertFindsOnlyTheEarlyStay(role, smallArea, Between.ALWAYS, false);
        assertFindsOnlyTheEarlyStay(role, null, new Between(day, day), false);
        assertFindsOnlyTheEarlyStay(role, null, new Between(null, day), false);
    }

    @Test
    void aListThatLeavesErasedStaysOutDoesNotReadThem() {
        assertFindsOnlyTheEarlyStay(Role.AUTHORITY, null, Between.ALWAYS, true);
    }

    @Test
    void aHoldDoesNotMakeErasureReadEverythingAgain() {
        assertThat(rowsRead(ProportionTest::sweep)).isLessThan(100);
    }

    @Test
    void erasureByAgeDoesNotReadCurrentRegistrations() {
        ErasureRequests requests = server.bean(ErasureRequests.class);
        ErasureRequests.Request request = requests.place(null, lastRegistration, null);

        assertThat(rowsRead(() -> assertThat(
                                requests.carryOut(request, position -> {}).versions())
                        .isZero()))
                .isLessThan(100);
    }

    @Test
    void aNumberIsFoundWithoutReadingTheRegister() {
        var lookups = new Lookups(server.bean(Db.class));
        long digest = Lookup.digest(authority.id(), "R1X7");

        assertThat(rowsRead(() -> assertThat(lookups.find(Set.of(digest))).hasSize(1)))
                .isLessThan(10);
        assertThat(rowsRead(() ->
                        assertThat(lookups.positions(LongStream.of(digest))).hasSize(1)))
                .isLessThan(10);
    }

    @Test
    void aNodeThatStartsReadsOnlyTheAreasThatItNeeds() {
        ApiClient many = server.authority();
        IntStream.range(0, 60).forEach(n -> many.newArea());
        var directory = new Directory(server.bean(EventLog.class), server.bean(Timeline.class));

        assertThat(rowsRead(() -> {
                    directory.refresh();
                    assertThat(directory.areasWithId(smallArea)).hasSize(1);
                }))
                .isLessThan(30);
    }

    private static void assertFindsOnlyTheEarlyStay(Role role, String areaId, Between stay, boolean leavesErasedOut) {
        var query = new ActivityQueries.ListActivities(
                new Scope(Set.of(role), authority::id),
                new ActivityFilter(
                        areaId,
                        null,
                        null,
                        null,
                        Between.ALWAYS,
                        stay,
                        ActivityFilter.SearchTerms.ANY,
                        leavesErasedOut),
                Window.first(100));

        assertThat(rowsRead(
                        () -> assertThat(server.bean(Queries.class).ask(query).map(ActivityVersion::activityId))
                                .containsExactly("early")))
                .isLessThan(FEW);
    }

    private static void sweep() {
        server.bean(ErasureTask.class).eraseWhatIsDue(Instant.now().plus(Duration.ofDays(31)));
    }

    private static long rowsRead(Runnable work) {
        Db db = server.bean(Db.class);
        LongSupplier soFar = () -> db.sql("""
                        select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class
                        where relnamespace in ('sdep'::regnamespace, 'sdep_read'::regnamespace)""").query(Long.class).single();
        return db.inTransaction(() -> {
            long before = soFar.getAsLong();
            work.run();
            return soFar.getAsLong() - before;
        });
    }
}
