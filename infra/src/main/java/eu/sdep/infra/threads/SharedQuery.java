package eu.sdep.infra.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the threads that ask while a query runs share the next one. That query starts after each of them asked, so its
 * answer is as fresh as one of their own. It runs on one of their threads, so none may be in a transaction.
 */
public final class SharedQuery<K, A> {
    private final Function<List<K>, A> query;
    private final ReentrantLock turn = new ReentrantLock();
    private @Nullable Round<K, A> gathering;

    private record Round<K, A>(List<K> keys, CompletableFuture<A> answer) {}

    /** @param query answers for the keys of all who share it */
    public SharedQuery(Function<List<K>, A> query) {
        this.query = query;
    }

    public A ask(List<K> keys) {
        Round<K, A> round;
        boolean first;
        synchronized (this) {
            first = gathering == null;
            round = gathering == null ? new Round<>(new ArrayList<>(), new CompletableFuture<>()) : gathering;
            gathering = round;
            round.keys().addAll(keys);
        }
        if (first) {
            run(round);
        }
        return Futures.join(round.answer());
    }

    private void run(Round<K, A> round) {
        turn.lock();
        try {
            synchronized (this) {
                gathering = null;
            }
            round.answer().complete(query.apply(round.keys()));
        } catch (RuntimeException | Error failure) {
            round.answer().completeExceptionally(failure);
        } finally {
            turn.unlock();
        }
    }
}
