package eu.sdep.infra.token;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JWT that says it is signed with RS256. Nothing in it is to be believed before {@link #isSignedBy}. */
record SignedClaims(SignedJWT jwt, JWTClaimsSet claims) {
    /** How far another party's clock may be from ours. */
    static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(30);

    static final int MAX_LENGTH = 16_384;

    static Optional<SignedClaims> parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        try {
            SignedJWT jwt = SignedJWT.parse(text);
            return JWSAlgorithm.RS256.equals(jwt.getHeader().getAlgorithm())
                    ? Optional.of(new SignedClaims(jwt, jwt.getJWTClaimsSet()))
                    : Optional.empty();
        } catch (ParseException | RuntimeException malformed) {
            // The parser answers some malformed headers with unchecked exceptions.
            return Optional.empty();
        }
    }

    Optional<String> kid() {
        return Optional.ofNullable(jwt.getHeader().getKeyID());
    }

    boolean isSignedBy(RSAKey key) {
        try {
            return jwt.verify(new RSASSAVerifier(key));
        } catch (JOSEException unusable) {
            return false;
        }
    }

    /** Without {@code exp} it counts as long expired. */
    Instant expiry() {
        return time("exp");
    }

    boolean isPremature(Instant now) {
        Instant latest = now.plus(CLOCK_TOLERANCE);
        return time("nbf").isAfter(latest) || time("iat").isAfter(latest);
    }

    @Nullable
    String text(String claim) {
        return claims.getClaim(claim) instanceof String text ? text : null;
    }

    private Instant time(String claim) {
        return claims.getClaim(claim) instanceof Date time ? time.toInstant() : Instant.EPOCH;
    }
}
