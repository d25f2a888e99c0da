package eu.sdep.infra.client;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import eu.sdep.infra.database.Db;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** Whether a registration still exists, asked for every request but read from the database once a second. */
final class Registrations {
    private static final Duration TRUSTED_FOR = Duration.ofSeconds(1);

    private final Db db;
    private final Cache<UUID, Answer> answers =
            Caffeine.newBuilder().maximumSize(10_000).build();

    /** Its age counts from before the query, so that a slow query cannot outlast {@link #awaitEveryNode}. */
    private record Answer(boolean exists, long askedAtNanos) {}

    Registrations(Db db) {
        this.db = db;
    }

    boolean exists(UUID registration) {
        long now = System.nanoTime();
        Answer answer = answers.getIfPresent(registration);
        // No shared load: in an outage, requests would queue up behind each other's time-outs.
        if (answer == null || now - answer.askedAtNanos() >= TRUSTED_FOR.toNanos()) {
            answer = new Answer(
                    db.sql("select exists (select from client where registration = ?)")
                            .param(registration)
                            .query(Boolean.class)
                            .single(),
                    now);
            answers.put(registration, answer);
        }
        return answer.exists();
    }

    /** Returns once no node trusts an answer from before this call. */
    static void awaitEveryNode() {
        try {
            TimeUnit.MILLISECONDS.sleep(TRUSTED_FOR.toMillis() + 10);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
