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
import eu.sdep.events.AreaEvent.AreaDeactivated;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.NewEvent;
import eu.sdep.infra.log.Origin;
import eu.sdep.infra.log.Overtaken;
import eu.sdep.infra.log.Timeline;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class LogOrderTest {
    private final TestServer server = TestServer.shared();
    private final Db db = server.bean(Db.class);
    private final LogWriter writer = server.bean(LogWriter.class);
    private final Timeline timeline = server.bean(Timeline.class);
    private final Origin origin = new Origin("test", UUID.randomUUID().toString());

    private static List<NewEvent> newPlatform() {
        return List.of(new NewEvent(new PlatformVersioned(Unique.id("direct"), UUID.randomUUID(), "Direct"), 1, null));
    }

    private AppendTerms terms(Predicate<Event> brokenBy, Consumer<List<LogEntry>> alongside) {
        return new AppendTerms(origin, timeline.head(), brokenBy, alongside);
    }

    private long append(List<NewEvent> events) {
        return writer.append(terms(event -> false, entries -> {}), events)
                .get(0)
                .position();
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
        try (var otherNode = new LogWriter(db, timeline)) {
            Future<List<LogEntry>> slow = threads.submit(() -> otherNode.append(
                    terms(event -> false, entries -> {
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
            assertThat(slow.get().get(0).position()).isEqualTo(head + 1);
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
        long head = append(newPlatform());

        assertThatThrownBy(() -> writer.append(
                        terms(event -> false, entries -> {
                            throw new IllegalStateException("halfway");
                        }),
                        newPlatform()))
                .hasMessage("halfway");

        assertThat(append(newPlatform())).isEqualTo(head + 1);
    }

    @Test
    void aVersionThatExistsAndABrokenGuardAreBothOvertaken() {
        List<NewEvent> taken = newPlatform();
        Predicate<Event> thatEvent = taken.get(0).event()::equals;
        AppendTerms decidedBefore = terms(thatEvent, entries -> {});
        long position = append(taken);

        assertThatThrownBy(() -> append(taken)).isInstanceOf(Overtaken.class);
        assertThatThrownBy(() -> writer.append(decidedBefore, newPlatform())).isInstanceOf(Overtaken.class);
        assertThat(writer.append(terms(thatEvent, entries -> {}), newPlatform())
                        .get(0)
                        .position())
                .isEqualTo(position + 1);
    }

    @Test
    void noActivityFollowsTheDeactivationOfItsArea() throws Exception {
        ApiClient platform = server.platform();
        ApiClient authority = server.authority();
        String area = authority.newArea();
        platform.submit(activity("first", area)).expect(201);
        var submitted = new CompletableFuture<Answer>();

        // The stay is decided while the deactivation holds the lock and is not yet visible.
        try (var otherNode = new LogWriter(db, timeline)) {
            otherNode.append(
                    terms(event -> false, entries -> {
                        submitted.completeAsync(() -> platform.submit(activity("late", area)));
                        await().atMost(Duration.ofMinutes(1)).until(() -> waitingForTheAppendLock() > 0);
                    }),
                    List.of(new NewEvent(new AreaDeactivated(authority.id(), area), 2, null)));
        }

        assertThat(submitted.get().expect(422).text()).contains("area not found");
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
