package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.events.Digest;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** JWTs that clients sign to prove who they are (RFC 7523). Each works once, on whichever node. */
@Component
public final class Assertions {
    private static final Duration MAX_LIFETIME = Duration.ofHours(1);

    private final Db db;
    private final Clients clients;
    private final String audience;

    public Assertions(Db db, Clients clients, Settings settings) {
        this.db = db;
        this.clients = clients;
        String chosen = settings.tokens().assertionAudience();
        this.audience = chosen != null
                ? chosen
                : db.sql("select audience from assertion_audience")
                        .query(String.class)
                        .single();
    }

    /** The {@code aud} that an assertion must have. */
    public String audience() {
        return audience;
    }

    Client redeem(String clientId, String text) {
        SignedClaims assertion =
                SignedClaims.parse(text).orElseThrow(() -> refused("it is not a JWT signed with RS256"));
        // A client has one key, so its kid, which clients choose for themselves, decides nothing.
        Client client = clients.authenticate(clientId, key -> assertion.isSignedBy(key.jwk()))
                .orElseThrow(() -> refused("the client id or the signature is wrong"));
        if (!clientId.equals(assertion.text("iss")) || !clientId.equals(assertion.text("sub"))) {
            throw refused("iss and sub must both be the client id");
        }
        if (!assertion.claims().getAudience().contains(audience)) {
            throw refused("aud must be " + audience);
        }
        requireCurrent(assertion);
        useUp(clientId, assertion);
        return client;
    }

    @Autowired
    void schedule(Jobs jobs) {
        jobs.every("forget-used-assertions", Duration.ofMinutes(1), this::forgetExpired);
    }

    /** The margin covers the tolerance, and nodes whose clocks are behind the database's. */
    public void forgetExpired() {
        db.execute("delete from used_assertion where expires_at < now() - interval '10 minutes'");
    }

    private static void requireCurrent(SignedClaims assertion) {
        Instant now = Instant.now();
        if (assertion.expiry().isBefore(now.minus(SignedClaims.CLOCK_TOLERANCE))) {
            throw refused("exp is missing or has passed");
        }
        if (assertion.expiry().isAfter(now.plus(MAX_LIFETIME).plus(SignedClaims.CLOCK_TOLERANCE))) {
            throw refused("exp must be at most " + MAX_LIFETIME.toSeconds() + " seconds from now");
        }
        if (assertion.isPremature(now)) {
            throw refused("iat or nbf is in the future");
        }
    }

    private void useUp(String clientId, SignedClaims assertion) {
        String jti = assertion.text("jti");
        if (jti == null || jti.isEmpty()) {
            throw refused("jti is missing");
        }
        int fresh = db.sql("""
                insert into used_assertion (client_id, jti_hash, expires_at) values (?, ?, ?)
                on conflict do nothing""")
                .params(clientId, Digest.sha256(jti.getBytes(UTF_8)), Db.timestamp(assertion.expiry()))
                .update();
        if (fresh == 0) {
            throw refused("its jti was used before");
        }
    }

    private static Refused refused(String why) {
        return new Refused(Cause.UNAUTHENTICATED, "Invalid client assertion: " + why);
    }
}
