package eu.sdep.query.readmodel;

import static java.util.Objects.requireNonNull;

import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.threads.Futures;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * Replays the log into fresh read models beside the live ones, then swaps the two in one transaction. Until then
 * nothing live is touched, so a server keeps answering and an interrupted rebuild harms nothing.
 */
public record Rebuild(Database database, Db db, EventLog log, ReadModels models) {
    private static final String FRESH = "sdep_rebuild";
    private static final String RETIRED = "sdep_retired";
    private static final int BATCH = 5000;

    public record Progress(long done, long total) {}

    /** Returns the position that the new read models hold. */
    public long run(Consumer<Progress> progress) {
        return database.exclusively(AdvisoryLock.REBUILD, "Another rebuild is running.", () -> {
            dropLeftovers();
            models.create(database, FRESH);
            db.transact(() -> {
                useFresh();
                models.storeSettings();
            });
            List<String> indexes = queryIndexes("replace(pg_get_indexdef(oid), ' ON ONLY ', ' ON ')");
            queryIndexes("'drop index ' || oid::regclass").forEach(db::execute);
            long replayed = replay(progress);
            indexes.forEach(db::execute);
            onEachTable(FRESH, "analyze %I.%I");
            long position = db.inTransaction(() -> swap(replayed));
            dropRetired();
            progress.accept(new Progress(position, position));
            return position;
        });
    }

    /** Brings the live models to the head without a server, so that an erasure reaches them at once. */
    public void catchUp() {
        long head = log.head();
        while (models.position() < head) {
            db.transact(() -> {
                db.lock(AdvisoryLock.READ_MODELS);
                models.apply(log.after(models.position(), BATCH));
            });
        }
        dropAbandoned();
    }

    @Autowired
    void schedule(Jobs jobs) {
        jobs.every("drop-abandoned-rebuild", Duration.ofMinutes(10), this::dropAbandoned);
    }

    /** What an interrupted rebuild left holds addresses that no erasure reaches. */
    void dropAbandoned() {
        db.transact(() -> {
            if (db.sql(
                            "select case when exists (select from pg_namespace where nspname in (?, ?)) then pg_try_advisory_xact_lock("
                                    + AdvisoryLock.REBUILD.key() + ") else false end")
                    .params(FRESH, RETIRED)
                    .query(Boolean.class)
                    .single()) {
                dropLeftovers();
            }
        });
    }

    private void dropLeftovers() {
        db.execute("drop schema if exists " + FRESH + ", " + RETIRED + " cascade");
    }

    /** Reads the next batch while the last is being written. */
    private long replay(Consumer<Progress> progress) {
        long position = 0;
        List<LogEntry> batch = log.after(0, BATCH);
        while (batch.size() == BATCH) {
            List<LogEntry> current = batch;
            var next = CompletableFuture.supplyAsync(
                    () -> log.after(current.get(BATCH - 1).position(), BATCH));
            position = db.inTransaction(() -> {
                useFresh();
                db.skipFlush();
                return models.apply(current, this::sideBySide);
            });
            progress.accept(new Progress(position, log.head()));
            batch = Futures.join(next);
        }
        return position;
    }

    /** The lanes need no common transaction: a rebuild that fails is thrown away. */
    private void sideBySide(List<Runnable> lanes) {
        CompletableFuture<?>[] others = lanes.stream()
                .skip(1)
                .map(lane -> CompletableFuture.runAsync(() -> db.transact(() -> {
                    useFresh();
                    db.skipFlush();
                    lane.run();
                })))
                .toArray(CompletableFuture<?>[]::new);
        try {
            lanes.get(0).run();
        } finally {
            Futures.join(CompletableFuture.allOf(others));
        }
    }

    private void useFresh() {
        db.replaceSchema(ReadModels.SCHEMA, FRESH);
    }

    /** One table at a time: holding several locks could deadlock with a query that began before the swap. */
    private void dropRetired() {
        onEachTable(RETIRED, "drop table if exists %I.%I cascade");
        db.execute("drop schema " + RETIRED + " cascade");
    }

    private List<String> queryIndexes(String statement) {
        return db.sql(
                        "select " + statement
                                + " from pg_class where relnamespace = ?::regnamespace and obj_description(oid, 'pg_class') = 'for queries'")
                .param(FRESH)
                .query((row, index) -> row.getString(1))
                .list();
    }

    private void onEachTable(String schema, String template) {
        db.sql("select format(?, schemaname, tablename) from pg_tables where schemaname = ?")
                .params(template, schema)
                .query(String.class)
                .list()
                .forEach(statement -> db.execute(requireNonNull(statement)));
    }

    /** With the live processor held still, the fresh models are brought at least as far as the live ones. */
    private long swap(long replayed) {
        db.lock(AdvisoryLock.READ_MODELS);
        long head = log.head();
        useFresh();
        long position = replayed;
        while (position < head) {
            position = models.apply(log.after(position, BATCH));
        }
        db.execute("""
                insert into %2$s.token_entry select * from %1$s.token_entry;
                alter schema %1$s rename to %3$s;
                alter schema %2$s rename to %1$s""".formatted(ReadModels.SCHEMA, FRESH, RETIRED));
        return position;
    }
}
