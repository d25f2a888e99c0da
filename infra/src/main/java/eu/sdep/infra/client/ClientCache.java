package eu.sdep.infra.client;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Every request looks up its client. This cache lets a node read each client from the database only once a second. */
final class ClientCache {
    private static final Duration TRUSTED_FOR = Duration.ofSeconds(1);

    private final Cache<UUID, Entry> entries =
            Caffeine.newBuilder().maximumSize(10_000).build();

    /** Its age counts from before the query, so that a slow query cannot outlast {@link #awaitEveryNode}. */
    private record Entry(Optional<Client> client, long readAtNanos) {}

    Optional<Client> get(UUID instance, Supplier<Optional<Client>> query) {
        long now = System.nanoTime();
        Entry entry = entries.getIfPresent(instance);
        // Each request runs its own query. In an outage, a shared one would make them wait for each other's time-outs.
        if (entry == null || now - entry.readAtNanos() >= TRUSTED_FOR.toNanos()) {
            entry = new Entry(query.get(), now);
            entries.put(instance, entry);
        }
        return entry.client();
    }

    void forget(Client client) {
        entries.invalidate(client.instance());
    }

    /** Returns once no node trusts an entry from before this call. */
    static void awaitEveryNode() {
        try {
            TimeUnit.MILLISECONDS.sleep(TRUSTED_FOR.toMillis() + 10);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
