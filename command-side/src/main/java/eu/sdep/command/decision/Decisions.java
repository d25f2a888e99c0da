package eu.sdep.command.decision;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.log.Overtaken;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

/**
 * Decides again when another write came first. The data model has no optimistic locking, so a client never hears of
 * the race: the later write wins.
 */
@Component
public final class Decisions {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** First tries run side by side. A loser then has its owner's turn to itself, so a large batch cannot starve. */
    private final LoadingCache<String, ReadWriteLock> turns =
            Caffeine.newBuilder().weakValues().build(owner -> new ReentrantReadWriteLock(true));

    public <T> T untilSettled(String owner, Supplier<T> attempt) {
        ReadWriteLock turn = requireNonNull(turns.get(owner));
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (Lock lock = turn.readLock(); System.nanoTime() - deadline < 0; lock = turn.writeLock()) {
            lock.lock();
            try {
                return attempt.get();
            } catch (Overtaken | DuplicateKeyException expected) {
                // The next round decides again.
            } finally {
                lock.unlock();
            }
        }
        throw new Refused(Cause.UNAVAILABLE, "Other writes to the same records keep coming first; try again");
    }
}
