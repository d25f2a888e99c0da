package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.events.Digest;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.settings.Settings;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** JWTs that clients sign to prove who they are (RFC 7523). Each works once, on whichever node. */
@Component
public final class Assertions {
    private static final Duration MAX_LIFETIME = Duration.ofHours(1);

    private final Db db;
    private final Clients clients;
    private final String audience;
    private final @Nullable String publicUrl;

    public Assertions(Db db, Clients clients, Settings settings) {
        this.db = db;
        this.clients = clients;
        this.publicUrl = settings.console().url();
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
        SignedJWT jwt;
        JWTClaimsSet assertion;
        try {
            jwt = SignedJWT.parse(text);
            assertion = jwt.getJWTClaimsSet();
        } catch (ParseException | RuntimeException malformed) {
            // The parser answers some malformed headers with unchecked exceptions.
            throw refused("it is not a JWT signed with RS256");
        }
        if (!JWSAlgorithm.RS256.equals(jwt.getHeader().getAlgorithm())) {
            throw refused("it is not a JWT signed with RS256");
        }
        // A client has only one key, so the kid is not needed to find it.
        Client client = clients.authenticate(clientId, key -> key.hasSigned(jwt))
                .orElseThrow(() -> refused("the client id or the signature is wrong"));
        if (!clientId.equals(assertion.getIssuer()) || !clientId.equals(assertion.getSubject())) {
            throw refused("iss and sub must both be the client id");
        }
        if (!isForUs(assertion.getAudience())) {
            throw refused("aud must be " + audience + (publicUrl == null ? "" : " or " + publicUrl));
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

    /**
     * After discovery, a library uses the server's address. That counts only if the operator named it: whoever holds
     * an assertion for another server could put that server in the Host header.
     */
    private boolean isForUs(List<String> audiences) {
        return audiences.contains(audience) || (publicUrl != null && audiences.contains(publicUrl));
    }

    private static void requireCurrent(JWTClaimsSet assertion) {
        Instant latest = Instant.now().plus(TokenVerifier.CLOCK_TOLERANCE);
        Instant expiry = time(assertion, "exp");
        if (expiry.isBefore(Instant.now().minus(TokenVerifier.CLOCK_TOLERANCE))) {
            throw refused("exp is missing or has passed");
        }
        if (expiry.isAfter(latest.plus(MAX_LIFETIME))) {
            throw refused("exp must be at most " + MAX_LIFETIME.toSeconds() + " seconds from now");
        }
        if (time(assertion, "nbf").isAfter(latest) || time(assertion, "iat").isAfter(latest)) {
            throw refused("iat or nbf is in the future");
        }
    }

    private static Instant time(JWTClaimsSet assertion, String claim) {
        return assertion.getClaim(claim) instanceof Date time ? time.toInstant() : Instant.EPOCH;
    }

    private void useUp(String clientId, JWTClaimsSet assertion) {
        String jti = assertion.getJWTID();
        if (jti == null || jti.isEmpty()) {
            throw refused("jti is missing");
        }
        int fresh = db.sql("""
                insert into used_assertion (client_id, jti_hash, expires_at) values (?, ?, ?)
                on conflict do nothing""")
                .params(clientId, Digest.sha256(jti.getBytes(UTF_8)), Db.timestamp(time(assertion, "exp")))
                .update();
        if (fresh == 0) {
            throw refused("its jti was used before");
        }
    }

    private static Refused refused(String why) {
        return new Refused(Cause.UNAUTHENTICATED, "Invalid client assertion: " + why);
    }
}
