package eu.sdep.app.log;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.Commit;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Guard;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.NewEvent;
import eu.sdep.infra.log.Origin;
import eu.sdep.infra.log.Overtaken;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class LogOrderTest {
    private final TestServer server = TestServer.shared();
    private final Db db = server.bean(Db.class);
    private final LogWriter writer = server.bean(LogWriter.class);
    private final Origin origin = new Origin("test", UUID.randomUUID().toString());

    private static List<NewEvent> newPlatform() {
        return List.of(new NewEvent(new PlatformVersioned(Unique.id("direct"), UUID.randomUUID(), "Direct"), 1));
    }

    private long waitingForTheAppendLock() {
        return db.sql("select count(*) from pg_locks where locktype = 'advisory' and objid = 1 and not granted")
                .query(Long.class)
                .single();
    }

    @Test
    void requestsCannotOvertakeATransactionThatIsHeldOpen() throws Exception {
        ApiClient authority = server.authority();
        ApiClient platform = server.platform();
        String area = authority.newArea();
        platform.submit(activity("first", area)).expect(201);
        long head = server.bean(EventLog.class).head();
        var drawn = new CountDownLatch(1);
        var release = new CompletableFuture<Void>();
        List<NewEvent> slowEvent = newPlatform();
        ExecutorService threads = Executors.newCachedThreadPool();

        // A second writer stands for another node, so only the database keeps the two apart.
        try (var otherNode = new LogWriter(db, server.bean(EventLog.class))) {
            Future<Commit> slow = threads.submit(() -> otherNode.append(
                    new AppendTerms(origin, Guard.NONE, commit -> {
                        drawn.countDown();
                        release.join();
                    }),
                    slowEvent));
            drawn.await();
            Future<List<Answer>> bulk =
                    threads.submit(() -> AtOnce.run(20, n -> platform.submitBulk(activities("b" + n, 600, area))));
            try {
                await().atMost(Duration.ofMinutes(1)).until(() -> waitingForTheAppendLock() > 0);
                assertThat(server.bean(EventLog.class).head()).isEqualTo(head);
            } finally {
                release.complete(null);
            }
            assertThat(slow.get().firstPosition()).isEqualTo(head + 1);
            bulk.get().forEach(answer -> answer.expect(201));
        } finally {
            threads.shutdown();
        }

        assertThat(authority.count("/ca/activities")).isEqualTo(12_001);
        String slowId = ((PartyEvent) slowEvent.get(0).event()).clientId();
        server.client(ClientRole.AUDITOR)
                .get(ApiClient.REGISTRY + "/platforms/" + slowId)
                .expect(200);
        assertThat(db.sql("""
                select count(*) from event left join activity_version v using (position)
                where rare_type is null and v.position is null""").query(Long.class).single()).isZero();
        assertThat(db.sql("select max(position) - count(*) from event")
                        .query(Long.class)
                        .single())
                .isZero();
        assertThat(db.sql("""
                select count(*) from (select recorded_at < lag(recorded_at) over (order by position) as back from event) e
                where back""").query(Long.class).single()).isZero();
    }

    @Test
    void aFailedAppendLeavesNoEventAndNoGap() {
        long head = writer.append(new AppendTerms(origin, Guard.NONE), newPlatform())
                .lastPosition();

        assertThatThrownBy(() -> writer.append(
                        new AppendTerms(origin, Guard.NONE, commit -> {
                            throw new IllegalStateException("halfway");
                        }),
                        newPlatform()))
                .hasMessage("halfway");

        assertThat(writer.append(new AppendTerms(origin, Guard.NONE), newPlatform())
                        .firstPosition())
                .isEqualTo(head + 1);
    }

    @Test
    void aVersionThatExistsAndABrokenGuardAreBothOvertaken() {
        List<NewEvent> taken = newPlatform();
        long position =
                writer.append(new AppendTerms(origin, Guard.NONE), taken).lastPosition();
        Predicate<Event> thatEvent = taken.get(0).event()::equals;

        assertThatThrownBy(() -> writer.append(new AppendTerms(origin, Guard.NONE), taken))
                .isInstanceOf(Overtaken.class);
        assertThatThrownBy(() ->
                        writer.append(new AppendTerms(origin, new Guard(position - 1, thatEvent)), newPlatform()))
                .isInstanceOf(Overtaken.class);
        assertThat(writer.append(new AppendTerms(origin, new Guard(position, thatEvent)), newPlatform())
                        .firstPosition())
                .isEqualTo(position + 1);
    }

    @Test
    void noActivityFollowsTheDeactivationOfItsArea() {
        ApiClient authority = server.authority();
        ApiClient platform = server.platform();
        EventLog log = server.bean(EventLog.class);
        for (int round = 0; round < 10; round++) {
            String area = authority.newArea();
            long deleted = AtOnce.run(
                            8,
                            n -> n == 0
                                    ? authority.delete(ApiClient.V0 + "/ca/areas/" + area)
                                    : platform.submitBulk(activities(area + n, 20, area)))
                    .get(0)
                    .expect(204)
                    .position();

            assertThat(log.after(deleted, 1000)).noneMatch(entry -> entry.event() instanceof ActivitySubmitted);
        }
    }

    @Test
    void theDatabaseRefusesToChangeWhatWasRecorded() {
        for (String change : List.of(
                "update event set actor = 'x'",
                "delete from event",
                "truncate event",
                "update dwelling set salt = ''",
                "delete from area_file")) {
            assertThatThrownBy(() -> db.execute(change)).rootCause().hasMessageContaining("is refused");
        }
    }
}
