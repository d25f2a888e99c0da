package eu.sdep.infra.limits;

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
public final class Admission {
    public static final int SMALL_BYTES = 64 << 10;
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
        medium = new Lane(heapBytes / HEAP_FOR_MEDIUM, WAITING_MEDIUM, patience);
        large = new Lane(heapBytes / HEAP_FOR_LARGE, WAITING_LARGE, patience);
        anonymous = new Lane(MAX_PLACES, MAX_PLACES, patience);
        files = new Lane(FILE_PLACES, WAITING_LARGE, patience);
    }

    public Ticket ticket() {
        return new Ticket();
    }

    /** One request's place, kept until it has been answered. For one thread. */
    public final class Ticket implements AutoCloseable {
        private @Nullable Lane held;

        private Ticket() {}

        /** Returns when there is room for a body of this size, or refuses the request as unavailable. */
        public void cover(long bytes) {
            if (bytes <= SMALL_BYTES || large.equals(held) || files.equals(held)) {
                return;
            }
            Lane needed = bytes <= MEDIUM_BYTES ? medium : large;
            if (!needed.equals(held)) {
                moveTo(needed);
            }
        }

        /** For a small body from a caller without a token, so that such callers cannot take every thread. */
        public void coverAnonymous() {
            moveTo(anonymous);
        }

        /** For a body of any size that goes to disk. */
        public void coverFile() {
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
                held.places.release();
                held = null;
            }
        }
    }

    private static final class Lane {
        private final Semaphore places;
        private final Semaphore queue;
        private final Duration patience;

        Lane(long places, int waiting, Duration patience) {
            this.places = new Semaphore((int) Math.max(1, Math.min(places, MAX_PLACES)), true);
            this.queue = new Semaphore(waiting);
            this.patience = patience;
        }

        void enter() {
            if (!queue.tryAcquire()) {
                throw busy();
            }
            try {
                if (!places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw busy();
                }
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw busy();
            } finally {
                queue.release();
            }
        }

        private static Refused busy() {
            return new Refused(Cause.UNAVAILABLE, "Too many request bodies are under way; try again shortly");
        }
    }
}
