package eu.sdep.infra.web;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * Keeps request bodies from exhausting the heap. Medium and large bodies each have their own places, so a body never
 * waits for one of a larger class, and a small one never waits at all.
 */
@Component
final class Admission {
    static final int SMALL_BYTES = 64 << 10;
    static final int MEDIUM_BYTES = 2 << 20;

    private static final long HEAP_FOR_MEDIUM = 30L << 20;
    private static final long HEAP_FOR_LARGE = 400L << 20;
    private static final int MAX_PLACES = 32;
    private static final int FILE_PLACES = 4;
    private static final int WAITING_MEDIUM = 64;
    private static final int WAITING_LARGE = 10;
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Lane medium;
    private final Lane large;
    private final Lane anonymous;
    private final Lane files;

    @Autowired
    Admission() {
        this(Runtime.getRuntime().maxMemory(), PATIENCE);
    }

    Admission(long heapBytes, Duration patience) {
        medium = new Lane(MEDIUM_BYTES, heapBytes / HEAP_FOR_MEDIUM, WAITING_MEDIUM, patience);
        large = new Lane(Long.MAX_VALUE, heapBytes / HEAP_FOR_LARGE, WAITING_LARGE, patience);
        anonymous = new Lane(SMALL_BYTES, MAX_PLACES, MAX_PLACES, patience);
        files = new Lane(Long.MAX_VALUE, FILE_PLACES, WAITING_LARGE, patience);
    }

    Permit permit() {
        return new Permit();
    }

    /** One request's place, kept until it is answered. Each method waits for room, or refuses the request with 503. */
    final class Permit implements AutoCloseable {
        private @Nullable Lane held;

        /** A body that grows moves on to the lane of its new size. */
        void reserveMemory(long bytes) {
            if (bytes > (held == null ? SMALL_BYTES : held.maxBytes())) {
                moveTo(bytes <= MEDIUM_BYTES ? medium : large);
            }
        }

        /** For a small body from a caller without a token, so that such callers cannot take every thread. */
        void reserveForAnonymous() {
            moveTo(anonymous);
        }

        void reserveDisk() {
            moveTo(files);
        }

        private void moveTo(Lane lane) {
            close();
            lane.enter();
            held = lane;
        }

        @Override
        public void close() {
            if (held != null) {
                held.places().release();
                held = null;
            }
        }
    }

    private record Lane(long maxBytes, Semaphore places, Semaphore queue, Duration patience) {
        Lane(long maxBytes, long places, int waiting, Duration patience) {
            this(
                    maxBytes,
                    new Semaphore((int) Math.max(1, Math.min(places, MAX_PLACES)), true),
                    new Semaphore(waiting),
                    patience);
        }

        void enter() {
            if (!queue.tryAcquire() || !awaitPlace()) {
                throw new Refused(Cause.UNAVAILABLE, "Too many request bodies are under way; try again shortly");
            }
        }

        private boolean awaitPlace() {
            try {
                return places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                return false;
            } finally {
                queue.release();
            }
        }
    }
}
