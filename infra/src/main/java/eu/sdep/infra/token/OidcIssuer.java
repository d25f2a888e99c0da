package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.JSONObjectUtils;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.settings.TokenSettings;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.text.ParseException;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An external OpenID Connect issuer, to which token requests are passed on. */
final class OidcIssuer implements Issuer {
    private static final Logger LOG = LoggerFactory.getLogger(OidcIssuer.class);
    private static final Set<Integer> REFUSALS = Set.of(400, 401, 403);
    private static final long USUAL_SECONDS = 300;

    /** A slow issuer must not take up the threads that clients who have a token need. */
    private final Semaphore underWay = new Semaphore(64);

    private final TokenSettings.Oidc settings;
    private final OidcProvider provider;
    private final OidcKeys keys;

    OidcIssuer(TokenSettings.Oidc settings) {
        this.settings = settings;
        this.provider = new OidcProvider(settings.issuer());
        this.keys = new OidcKeys(provider);
    }

    @Override
    public String name() {
        return settings.issuer().toString();
    }

    @Override
    public String audience() {
        return settings.audience();
    }

    @Override
    public TokenResponse grant(Credentials credentials) {
        if (credentials.clientId().length() + credentials.proof().length() > SignedClaims.MAX_LENGTH) {
            throw new Refused(
                    Cause.UNAUTHENTICATED,
                    "The credentials are longer than " + SignedClaims.MAX_LENGTH + " characters");
        }
        return request(form(credentials));
    }

    URI authorizationEndpoint() {
        try {
            return provider.authorizationEndpoint();
        } catch (IOException | ParseException failure) {
            LOG.warn("The identity provider has no place to sign in: {}", failure.getMessage());
            throw unavailable();
        }
    }

    TokenResponse request(String form) {
        if (!underWay.tryAcquire()) {
            throw unavailable();
        }
        try {
            return token(provider.requestToken(form));
        } catch (IOException | ParseException failure) {
            LOG.warn("The identity provider gave no token: {}", failure.getMessage());
            throw unavailable();
        } finally {
            underWay.release();
        }
    }

    @Override
    public Optional<RSAKey> key(String kid) {
        return keys.find(kid);
    }

    @Override
    public Optional<UUID> registration(@Nullable String subject) {
        return Optional.empty();
    }

    private static String form(Credentials credentials) {
        String proofField = switch (credentials.kind()) {
            case SECRET -> "client_secret=";
            case ASSERTION -> "client_assertion_type=" + encode(Credentials.ASSERTION_TYPE) + "&client_assertion=";
        };
        return "grant_type=client_credentials&client_id=" + encode(credentials.clientId()) + "&" + proofField
                + encode(credentials.proof());
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, UTF_8);
    }

    private static TokenResponse token(OidcProvider.Reply reply) throws IOException, ParseException {
        if (REFUSALS.contains(reply.status())) {
            throw new Refused(Cause.UNAUTHENTICATED, "The identity provider refused the client's credentials");
        }
        if (reply.status() != 200) {
            throw new IOException("it answered " + reply.status());
        }
        var json = JSONObjectUtils.parse(reply.body());
        if (json == null || !(json.get("access_token") instanceof String token) || token.isEmpty()) {
            throw new IOException("its answer has no access_token");
        }
        return TokenResponse.bearer(
                token, json.get("expires_in") instanceof Number seconds ? seconds.longValue() : USUAL_SECONDS);
    }

    private static Refused unavailable() {
        return new Refused(Cause.UNAVAILABLE, "The identity provider is not available; try again shortly");
    }
}
