package eu.sdep.infra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.Db;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobsTest {
    static Database database;
    static Db db;

    private final List<Jobs> nodes = new ArrayList<>();
    private final List<String> ran = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void open(@TempDir Path folder) {
        database = Database.open(new DatabaseLocation.Embedded(folder), 8);
        database.migrate("sdep", "jobs");
        db = new Db(database.dataSource());
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @AfterEach
    void stopNodes() {
        nodes.stream().filter(Jobs::isRunning).forEach(Jobs::stop);
        db.execute("delete from scheduled_tasks");
    }

    @Test
    void jobsOutliveTheNodeThatAddedThemAndRunOnceAcrossNodes() {
        List<String> ids = IntStream.range(0, 50).mapToObj(Integer::toString).toList();
        JobQueue neverStarted = node().queue("deadline", 1, ran::add);
        ids.forEach(id -> neverStarted.schedule(id, Instant.now()));
        neverStarted.schedule("tomorrow", Instant.now().plus(Duration.ofDays(1)));
        for (Jobs node : List.of(node(), node())) {
            node.queue("deadline", 4, ran::add);
            node.start();
        }
        eventually(() -> waiting().equals(List.of("tomorrow")));
        assertThat(ran).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void aNodeLeavesTheJobsOfAnotherSideAloneHoweverOldTheyAre() {
        node().queue("theirs", 1, ran::add).schedule("old", Instant.now().minus(Duration.ofDays(400)));
        Jobs node = node();
        node.queue("ours", 1, ran::add).schedule("own", Instant.now());
        // The scheduler revives dead jobs right after it has deleted what it takes for obsolete.
        node.start();
        eventually(() -> ran.contains("own"));
        db.execute("""
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked, last_heartbeat)
                values ('ours', 'of a dead node', now(), true, now() - interval '1 minute')""");
        eventually(() -> waiting().equals(List.of("old")));
        assertThat(ran).containsExactly("own", "of a dead node");
        assertThat(db.sql("select version from scheduled_tasks")
                        .query(Long.class)
                        .single())
                .isOne();
    }

    @Test
    void aJobThatIsScheduledWhileItRunsRunsOnceMore() {
        var mayEnd = new Semaphore(0);
        Jobs node = node();
        JobQueue queue = node.queue("import", 2, id -> {
            ran.add(id);
            mayEnd.acquireUninterruptibly();
        });
        queue.schedule("platform", Instant.now());
        node.start();
        eventually(() -> ran.size() == 1);
        queue.schedule("platform", Instant.now());
        queue.schedule("platform", Instant.now());
        mayEnd.release(10);
        eventually(() -> waiting().isEmpty());
        assertThat(ran).hasSize(2);
    }

    @Test
    void aJobIsAddedOnlyIfTheTransactionCommits() {
        JobQueue queue = node().queue("deadline", 1, ran::add);
        assertThatThrownBy(() -> db.transact(() -> {
                    queue.schedule("undone", Instant.now());
                    throw new IllegalStateException("refused");
                }))
                .hasMessage("refused");
        db.transact(() -> queue.schedule("kept", Instant.now()));
        assertThat(waiting()).containsExactly("kept");
    }

    @Test
    void nodesShareOneRecurringJobWhichGoesOnAfterAFailure() {
        var runs = new AtomicInteger();
        for (Jobs node : List.of(node(), node())) {
            node.every("sweep", Duration.ofMillis(1), () -> {
                if (runs.incrementAndGet() == 1) throw new IllegalStateException("the first run fails");
            });
            node.start();
        }
        eventually(() -> runs.get() >= 2);
        assertThat(waiting()).hasSize(1);
    }

    private Jobs node() {
        var node = new Jobs(database.dataSource(), db);
        nodes.add(node);
        return node;
    }

    private static List<String> waiting() {
        return db.sql("select task_instance from scheduled_tasks")
                .query((row, index) -> row.getString(1))
                .list();
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(1)).until(condition);
    }
}
