package eu.sdep.app.changes;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Tokens;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import eu.sdep.query.changes.Changes;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

@Timeout(120)
class ChangesTest {
    private static final TestServer SERVER = TestServer.shared();

    private final ApiClient platform = SERVER.platform();
    private final ApiClient authority = SERVER.authority();
    private final String area = authority.newArea();

    @Test
    void eachRoleIsToldOfCorrectionsMovesAndDeactivationsAsFarAsItMayKnow() {
        ApiClient neighbour = SERVER.authority();
        String elsewhere = neighbour.newArea();
        long start = platform.submit(activity("moves", area)).position() - 1;
        platform.submit(activity("moves", area).with("activityName", "corrected"))
                .expect(201);
        long moved = platform.submit(activity("moves", elsewhere).with("activityName", "new-content"))
                .position();
        platform.submit(activity("ends", area)).expect(201);
        platform.delete(REGISTRY + "/activities/" + platform.id() + "/ends").expect(204);

        assertThat(told(authority, start))
                .containsExactly(
                        "Submitted moves", "Submitted moves", "Removed moves", "Submitted ends", "Deactivated ends");
        assertThat(told(neighbour, start)).containsExactly("Submitted moves");
        assertThat(told(platform, start))
                .containsExactly(
                        "Submitted moves", "Submitted moves", "Submitted moves", "Submitted ends", "Deactivated ends");
        assertThat(told(SERVER.client(ClientRole.AUDITOR), start)).isEqualTo(told(platform, start));
        assertThat(told(SERVER.client(ClientRole.MONITOR), start))
                .containsExactly("Submitted moves", "Deactivated ends");
        Answer all = authority.get(REGISTRY + "/changes");
        assertThat(all.at("/items/2/position").longValue()).isEqualTo(moved);
        assertThat(all.at("/items/2").has("activity")).isFalse();
        assertThat(all.text()).contains("corrected").doesNotContain("new-content", elsewhere, neighbour.id());
    }

    @Test
    void anEmptyPageSaysHowFarTheLogWasReadAndAPositionBeyondItIsRefused() {
        long head = platform.submit(activity("stay", area)).position();

        Answer empty = SERVER.authority().get(REGISTRY + "/changes").expect(200);

        assertThat(empty.at("/items")).isEmpty();
        assertThat(empty.at("/next").isNull()).isTrue();
        assertThat(empty.at("/position").longValue()).isGreaterThanOrEqualTo(head);
        assertThat(authority
                        .get(REGISTRY + "/changes?after=999999999")
                        .expectProblem(400)
                        .text())
                .contains("beyond the log");
        authority
                .with("Accept", "text/event-stream")
                .with("Last-Event-ID", "x")
                .get(REGISTRY + "/changes")
                .expectProblem(400);
    }

    @Test
    void aStreamGoesOnFromItsLastEventIdAndEndsWhenItsClientIsRemoved() throws Exception {
        long seen = platform.submit(activity("seen", area)).position();
        platform.submitBulk(activities("backlog", 450, area)).expect(201);

        try (var stream = new EventStream(SERVER, authority, seen)) {
            for (int index = 0; index < 450; index++) {
                assertThat(stream.nextChange().data().at("/activity/activityId").stringValue())
                        .isEqualTo("backlog-" + index);
            }
            long live = platform.submit(activity("live", area)).position();
            assertThat(stream.nextChange().id()).isEqualTo(live);

            SERVER.bean(Clients.class).remove(authority.id());
            platform.submit(activity("late", area)).expect(201);
            assertThat(stream.nextChange()).isNull();
        }
    }

    @Test
    void aStreamEndsWhenItsTokenExpires() throws Exception {
        Instant expiry = Instant.now().plusSeconds(3).truncatedTo(ChronoUnit.SECONDS);
        ApiClient brief = Tokens.withClaims(SERVER, claims -> claims.put("exp", expiry));

        try (var stream = new EventStream(SERVER, brief, 0)) {
            assumeTrue(stream.status() != 401, "The machine was too slow to open the stream in time");
            assertThat(stream.status()).isEqualTo(200);
            assertThat(stream.nextChange()).isNull();
            assertThat(Instant.now()).isAfterOrEqualTo(expiry);
        }
    }

    @Test
    void aClientHasTenStreamsAndTheyHoldNoRequestThread() throws Exception {
        List<EventStream> streams = new ArrayList<>();
        for (int count = 0; count < 10; count++) {
            streams.add(new EventStream(SERVER, authority, 0));
            assertThat(streams.get(count).next().type()).isEqualTo("Position");
        }

        authority.with("Accept", "text/event-stream").get(REGISTRY + "/changes").expectProblem(429);
        assertThat(Thread.getAllStackTraces().values())
                .noneMatch(stack -> Arrays.toString(stack).contains("ChangeRoutes"));
        for (EventStream stream : streams) {
            stream.close();
        }
    }

    @Test
    void aSmallAuthoritysPageReadsOnlyItsOwnRows() {
        var jdbc = SERVER.bean(JdbcClient.class);
        Supplier<Long> rowsRead = () -> jdbc.sql("""
                select sum(pg_stat_get_xact_tuples_returned(indexrelid)) + pg_stat_get_xact_tuples_returned(indrelid)
                from pg_index where indrelid = 'activity_version_kept'::regclass group by indrelid""").query(Long.class).single();
        platform.submit(activity("stay", area)).expect(201);
        authority.get(REGISTRY + "/changes").expect(200);
        var following =
                new Changes.Following(new Scope(Set.of(Role.AUTHORITY), authority::id), Set.of(), List.of(), List.of());

        new TransactionTemplate(SERVER.bean(Db.class).transactionManager()).executeWithoutResult(transaction -> {
            transaction.setRollbackOnly();
            jdbc.sql("""
                    insert into activity_version
                    select (jsonb_populate_record(v, jsonb_build_object('position', n, 'ended_position', n + 1, 'authority_id', 'large'))).*
                    from activity_version v, generate_series(-20000, -2) n where authority_id = ?""").param(authority.id()).update();
            jdbc.sql("analyze activity_version").update();
            long before = rowsRead.get();

            assertThat(SERVER.bean(Queries.class)
                            .ask(new Changes.ListNotices(following, -20_001, 100))
                            .changes())
                    .hasSize(1);
            assertThat(rowsRead.get() - before).isBetween(1L, 100L);
        });
    }

    /** Read one change at a time, so that every change lies at the edge of a page. */
    private static List<String> told(ApiClient reader, long after) {
        List<String> told = new ArrayList<>();
        for (String cursor = Long.toString(after); cursor != null; ) {
            Answer page =
                    reader.get(REGISTRY + "/changes?limit=1&cursor=" + cursor).expect(200);
            page.at("/items")
                    .forEach(
                            change -> told.add(change.path("type").stringValue().replace("Activity", "") + " "
                                    + change.path("activityId").stringValue()));
            cursor = page.at("/next").stringValue(null);
        }
        return told;
    }
}
