package eu.sdep.query.readmodel;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.axon.LogEventStore;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.WriteThrottle;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.stereotype.Component;

/** Makes queries wait for the read models to reach the log, and writers wait when the gap grows large. */
@Component
public final class Freshness implements WriteThrottle {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final long MAX_LAG = 20_000;

    /** The processor may be on another node, which cannot wake us. */
    private static final long POLL_MILLIS = 25;

    private final Db db;
    private final LogEventStore store;
    private final LogWriter writer;
    private final ReadModels models;
    private final AtomicReference<CompletableFuture<Long>> nextProgress =
            new AtomicReference<>(new CompletableFuture<>());
    private volatile long lastKnown;

    Freshness(Db db, LogEventStore store, LogWriter writer, ReadModels models) {
        this.db = db;
        this.store = store;
        this.writer = writer;
        this.models = models;
    }

    private record Positions(long head, long applied) {}

    /** Returns the head as it was at the call, once the read models hold it. */
    long awaitHead() {
        Positions now = positions();
        if (now.applied() < now.head()) {
            await(now.head());
        }
        return now.head();
    }

    @Override
    public void awaitRoom() {
        long needed = writer.lastCommitted() - MAX_LAG;
        if (lastKnown < needed) {
            await(needed);
        }
    }

    /** How many events the read models lack. */
    public long lag() {
        Positions now = positions();
        return now.head() - now.applied();
    }

    void reached(long position) {
        lastKnown = position;
        requireNonNull(nextProgress.getAndSet(new CompletableFuture<>())).complete(position);
    }

    private Positions positions() {
        return db.sql("select (select coalesce(max(position), 0) from event) as head, position from progress")
                .query((row, index) -> new Positions(row.getLong(1), row.getLong(2)))
                .single();
    }

    private void await(long position) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            CompletableFuture<Long> progress = requireNonNull(nextProgress.get());
            long applied = models.position();
            lastKnown = applied;
            if (applied >= position) {
                return;
            }
            store.hurry();
            if (progress.copy()
                            .completeOnTimeout(applied, POLL_MILLIS, TimeUnit.MILLISECONDS)
                            .join()
                    >= position) {
                return;
            }
        }
        throw new Refused(Cause.UNAVAILABLE, "The read models are catching up with the log; try again shortly");
    }
}
