package eu.sdep.infra.token;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.RateLimitedJWKSetSource;
import com.nimbusds.jose.jwk.source.RefreshAheadCachingJWKSetSource;
import com.nimbusds.jose.jwk.source.URLBasedJWKSetSource;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.settings.TokenSettings;
import java.io.Closeable;
import java.io.IOException;
import java.net.MalformedURLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.springframework.util.LinkedMultiValueMap;

/** An external OpenID Connect issuer. Token requests are passed on to it, and its keys are cached. */
final class OidcIssuer implements Issuer, Closeable {
    private static final long KEYS_KEPT_MILLIS = Duration.ofDays(3650).toMillis();
    private static final long KEYS_FRESH_MILLIS = Duration.ofMinutes(5).toMillis();
    private static final long FETCH_INTERVAL_MILLIS = 3_000;
    private static final long FETCH_WAIT_MILLIS = 5_000;

    /** Tokens with made-up key ids must not take the threads that tokens with known keys need. */
    private final Semaphore waitingForKeys = new Semaphore(16);

    private final TokenSettings.Oidc settings;
    private final OidcProvider provider;
    private final JWKSetSource<SecurityContext> keys;

    OidcIssuer(TokenSettings.Oidc settings) throws MalformedURLException {
        this.settings = settings;
        this.provider = new OidcProvider(settings);
        var remote =
                new URLBasedJWKSetSource<>(settings.discovery().toURL(), unused -> new Resource(provider.keys(), null));
        // Keys that are no longer fresh are fetched in the background, and stay in use for as long as that fails.
        this.keys = new RefreshAheadCachingJWKSetSource<>(
                new RateLimitedJWKSetSource<>(remote, FETCH_INTERVAL_MILLIS, null),
                KEYS_KEPT_MILLIS,
                FETCH_WAIT_MILLIS,
                KEYS_KEPT_MILLIS - KEYS_FRESH_MILLIS,
                false,
                null);
    }

    OidcProvider provider() {
        return provider;
    }

    @Override
    public TokenSettings.Format format() {
        return settings.format();
    }

    @Override
    public TokenResponse grantForSecret(String clientId, String secret) {
        return grant(clientId, Map.of("client_secret", secret));
    }

    @Override
    public TokenResponse grantForAssertion(String clientId, String assertion) {
        return grant(
                clientId, Map.of("client_assertion_type", TokenGrant.ASSERTION_TYPE, "client_assertion", assertion));
    }

    private TokenResponse grant(String clientId, Map<String, String> proof) {
        var form = new LinkedMultiValueMap<String, String>();
        form.set("grant_type", "client_credentials");
        form.set("client_id", clientId);
        form.setAll(proof);
        form.setAll(settings.parameters());
        return provider.requestToken(form);
    }

    @Override
    public List<JWK> keys(JWKSelector wanted) {
        JWKSet known = keys(JWKSetCacheRefreshEvaluator.noRefresh())
                .orElseThrow(() -> new Refused(
                        Cause.UNAVAILABLE, "The identity provider's keys are not available; try again shortly"));
        if (wanted.select(known).isEmpty() && waitingForKeys.tryAcquire()) {
            try {
                known = keys(JWKSetCacheRefreshEvaluator.referenceComparison(known))
                        .orElse(known);
            } finally {
                waitingForKeys.release();
            }
        }
        return wanted.select(known);
    }

    private Optional<JWKSet> keys(JWKSetCacheRefreshEvaluator refresh) {
        try {
            return Optional.of(keys.getJWKSet(refresh, System.currentTimeMillis(), null));
        } catch (KeySourceException | Refused unavailable) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        keys.close();
    }
}
