package eu.sdep.infra.token;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import java.io.IOException;
import java.text.ParseException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An external issuer's keys. A known key is given at once, however old; one fetch runs at a time, with pauses. */
final class OidcKeys {
    private static final Logger LOG = LoggerFactory.getLogger(OidcKeys.class);
    private static final Duration FRESH_FOR = Duration.ofMinutes(5);
    private static final Duration PAUSE = Duration.ofSeconds(3);

    /** Made-up key ids must not take up the threads that requests with known keys need. */
    private final Semaphore waiting = new Semaphore(16);

    private final OidcProvider provider;
    private volatile @Nullable Fetched fetched;

    /** Completes with the time at which the latest fetch ended, well or not. */
    private CompletableFuture<Long> fetch = CompletableFuture.completedFuture(System.nanoTime() - PAUSE.toNanos());

    private record Fetched(JWKSet keys, long atNanos) {
        Optional<RSAKey> find(String kid) {
            return keys.getKeys().stream()
                    .filter(key -> kid.equals(key.getKeyID()) && !KeyUse.ENCRYPTION.equals(key.getKeyUse()))
                    .filter(RSAKey.class::isInstance)
                    .map(RSAKey.class::cast)
                    .findFirst();
        }
    }

    OidcKeys(OidcProvider provider) {
        this.provider = provider;
    }

    Optional<RSAKey> find(String kid) {
        Fetched known = fetched;
        if (known == null) {
            refresh().join();
        } else if (known.find(kid).isPresent()) {
            if (hasPassed(FRESH_FOR, known.atNanos())) {
                var unused = refresh();
            }
        } else if (waiting.tryAcquire()) {
            try {
                refresh().join();
            } finally {
                waiting.release();
            }
        }
        Fetched latest = fetched;
        if (latest == null) {
            throw new Refused(Cause.UNAVAILABLE, "The identity provider's keys are not available; try again shortly");
        }
        return latest.find(kid);
    }

    private synchronized CompletableFuture<Long> refresh() {
        if (fetch.isDone() && hasPassed(PAUSE, fetch.join())) {
            fetch = CompletableFuture.supplyAsync(this::load, work -> {
                var thread = new Thread(work, "sdep-oidc-keys");
                thread.setDaemon(true);
                thread.start();
            });
        }
        return fetch;
    }

    private long load() {
        try {
            fetched = new Fetched(provider.keys(), System.nanoTime());
        } catch (IOException | ParseException | RuntimeException failure) {
            LOG.warn("The identity provider gave no keys: {}", failure.getMessage());
        }
        return System.nanoTime();
    }

    private static boolean hasPassed(Duration time, long sinceNanos) {
        return System.nanoTime() - sinceNanos >= time.toNanos();
    }
}
