package eu.sdep.query.readmodel;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.axon.LogEventStore;
import eu.sdep.infra.log.Timeline;
import eu.sdep.infra.log.WriteThrottle;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Makes queries wait for the read models to reach the log, and writers wait when the gap grows large. */
@Component
public final class Freshness implements WriteThrottle {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final long MAX_LAG = 20_000;

    /** With more events than this to go, waiting for read models that are being filled would only tie up threads. */
    private static final long HOPELESS_LAG = 100_000;

    /** The processor may be on another node, which cannot wake us. */
    private static final long POLL_MILLIS = 25;

    private final Timeline timeline;
    private final LogEventStore store;
    private final ReadModels models;
    private final AtomicReference<CompletableFuture<Long>> nextProgress =
            new AtomicReference<>(new CompletableFuture<>());
    private volatile long lastKnown;

    Freshness(Timeline timeline, LogEventStore store, ReadModels models) {
        this.timeline = timeline;
        this.store = store;
        this.models = models;
    }

    /** Returns the head as it was at the call, once the read models hold it. */
    long awaitHead() {
        long head = timeline.head().position();
        await(head, progress -> {
            if (progress.filledAt() - progress.position() > HOPELESS_LAG) {
                throw new Refused(
                        Cause.UNAVAILABLE,
                        "The read models are being filled, and hold " + progress.position() + " of " + head
                                + " events; try again later");
            }
            return true;
        });
        return head;
    }

    /** Writes go on while the read models are being filled, which can take far longer than a writer waits. */
    @Override
    public void awaitRoom() {
        if (lastKnown < timeline.lastSeen() - MAX_LAG) {
            await(timeline.head().position() - MAX_LAG, progress -> progress.position() >= progress.filledAt());
        }
    }

    /** How many events the read models lack. */
    public long lag() {
        long applied = models.position();
        return timeline.head().position() - applied;
    }

    void reached(long position) {
        lastKnown = position;
        requireNonNull(nextProgress.getAndSet(new CompletableFuture<>())).complete(position);
    }

    private void await(long position, Predicate<ReadModels.Progress> worthWaiting) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            CompletableFuture<Long> next = requireNonNull(nextProgress.get());
            ReadModels.Progress progress = models.progress();
            lastKnown = progress.position();
            if (progress.position() >= position || !worthWaiting.test(progress)) {
                return;
            }
            store.hurry();
            if (awaitBriefly(next) >= position) {
                return;
            }
        }
        throw new Refused(Cause.UNAVAILABLE, "The read models are catching up with the log; try again shortly");
    }

    /**
     * Gives 0 if no progress is made in time. On a node that does not hold the claim {@code next} never completes, so a
     * wait must leave nothing attached to it.
     */
    static long awaitBriefly(CompletableFuture<Long> next) {
        var timeout = new CompletableFuture<Long>().completeOnTimeout(0L, POLL_MILLIS, TimeUnit.MILLISECONDS);
        return next.applyToEither(timeout, position -> position).join();
    }
}
