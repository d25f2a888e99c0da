package eu.sdep.infra.axon;

import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.Timeline;
import eu.sdep.infra.threads.Futures;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.axonframework.common.stream.BlockingStream;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.AbstractEventStore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The event store on our engine. A stream that has caught up looks again after a short pause, which lets single writes
 * gather into batches and finds those of other nodes; a query that waits cuts the pause short.
 */
@Component
public final class LogEventStore extends AbstractEventStore {
    private static final long PAUSE_MILLIS = 50;

    private final EventLog log;
    private final Timeline timeline;
    private final Semaphore hurry = new Semaphore(0);

    LogEventStore(LogStorageEngine engine, EventLog log, Timeline timeline) {
        super(new Builder() {}.storageEngine(engine));
        this.log = log;
        this.timeline = timeline;
    }

    public void hurry() {
        if (hurry.availablePermits() == 0) {
            hurry.release();
        }
    }

    @Override
    public BlockingStream<TrackedEventMessage<?>> openStream(@Nullable TrackingToken after) {
        return new Tail(LogStorageEngine.positionOf(after));
    }

    private final class Tail implements BlockingStream<TrackedEventMessage<?>> {
        private final Deque<TrackedEventMessage<?>> page = new ArrayDeque<>();
        private final int epoch = timeline.head().epoch();
        private long position;
        private boolean caughtUp;
        private @Nullable CompletableFuture<List<LogEntry>> ahead;

        Tail(long position) {
            this.position = position;
        }

        @Override
        public Optional<TrackedEventMessage<?>> peek() {
            return Optional.ofNullable(page.peek());
        }

        @Override
        public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
            long deadline = System.nanoTime() + unit.toNanos(timeout);
            while (page.isEmpty() && System.nanoTime() - deadline < 0) {
                if (caughtUp && hurry.tryAcquire(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
                    hurry.drainPermits();
                }
                fetch();
            }
            return !page.isEmpty();
        }

        @Override
        public TrackedEventMessage<?> nextAvailable() throws InterruptedException {
            while (page.isEmpty()) {
                hasNextAvailable(1, TimeUnit.MINUTES);
            }
            return page.remove();
        }

        /** While there is a backlog, the next page is read as this one is being handled. */
        private void fetch() {
            if (timeline.head().epoch() != epoch) {
                // The processor then opens a new stream, at the token that this database has.
                throw new IllegalStateException("The database was restarted or replaced");
            }
            CompletableFuture<List<LogEntry>> begun = ahead;
            ahead = null;
            List<LogEntry> entries = begun == null ? log.after(position, LogStorageEngine.PAGE) : Futures.join(begun);
            caughtUp = entries.size() < LogStorageEngine.PAGE;
            for (LogEntry entry : entries) {
                page.add(LogStorageEngine.tracked(entry));
                position = entry.position();
            }
            if (!caughtUp) {
                long from = position;
                ahead = CompletableFuture.supplyAsync(() -> log.after(from, LogStorageEngine.PAGE));
            }
        }

        @Override
        public void close() {
            page.clear();
        }
    }
}
