package eu.sdep.infra.token;

import static eu.sdep.infra.token.Credentials.firstGiven;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.settings.Settings;
import java.text.ParseException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The client-credentials grant. Each {@code form} gives a field's value, or the empty string. */
@Component
public record TokenGrant(Issuer issuer, TokenVerifier verifier, Settings settings) {
    static final String ASSERTION_TYPE = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";

    private static final int MAX_LENGTH = 16_384;

    /** Signs a client in without handing out its token. Refuses as the token routes do. */
    public VerifiedToken signIn(String clientId, String secret) {
        return verifier.verify(forSecret(new Credentials(clientId, secret)).accessToken());
    }

    public TokenResponse grantV0(UnaryOperator<String> form, @Nullable String authorization) {
        return forAnyReading(Credentials.readings(form, authorization));
    }

    public TokenResponse grantV1(UnaryOperator<String> form, @Nullable String authorization) {
        List<Credentials> readings = Credentials.readings(form, authorization);
        Credentials given = readings.get(0);
        String signedJwt = form.apply("client_signed_jwt").strip();
        String assertion = firstGiven(signedJwt, form.apply("client_assertion").strip());
        if (assertion.isEmpty()) {
            if (!settings.tokens().secretsOnV1()) {
                throw badRequest("Send client_id and client_signed_jwt: client secrets are turned off");
            }
            if (given.secret().isEmpty()) {
                throw badRequest("Send client_id with either client_signed_jwt or client_secret");
            }
            return forAnyReading(readings);
        }
        if (!given.secret().isEmpty()) {
            throw badRequest("Send a client secret or a signed JWT, not both");
        }
        String id = signedJwt.isEmpty() ? firstGiven(given.id(), standardSubject(form, assertion)) : given.id();
        if (id.isEmpty()) {
            throw badRequest("Send client_id with the signed JWT");
        }
        requireShort(id, assertion);
        return issuer.grantForAssertion(id, assertion);
    }

    /** The public keys that verify the tokens of this grant, as a JWK Set. */
    public String keySet() {
        return new JWKSet(issuer.keys(new JWKSelector(new JWKMatcher.Builder().build()))).toString();
    }

    /** RFC 7521 asks for the assertion's type, and lets its subject stand in for {@code client_id}. */
    private static String standardSubject(UnaryOperator<String> form, String assertion) {
        if (!form.apply("client_assertion_type").equals(ASSERTION_TYPE)) {
            throw badRequest("client_assertion_type must be " + ASSERTION_TYPE);
        }
        try {
            return requireNonNullElse(
                    SignedJWT.parse(assertion).getJWTClaimsSet().getSubject(), "");
        } catch (ParseException | RuntimeException malformed) {
            return "";
        }
    }

    private TokenResponse forAnyReading(List<Credentials> readings) {
        try {
            return forSecret(readings.get(0));
        } catch (Refused refused) {
            if (readings.size() == 1 || refused.reason() != Cause.UNAUTHENTICATED) {
                throw refused;
            }
            return forSecret(readings.get(1));
        }
    }

    private TokenResponse forSecret(Credentials given) {
        if (given.id().isEmpty() || given.secret().isEmpty()) {
            throw badRequest("Send client_id and client_secret, as form fields or with HTTP Basic");
        }
        requireShort(given.id(), given.secret());
        return issuer.grantForSecret(given.id(), given.secret());
    }

    private static void requireShort(String id, String proof) {
        if (Math.max(id.length(), proof.length()) > MAX_LENGTH) {
            throw new Refused(Cause.UNAUTHENTICATED, "The credentials are longer than " + MAX_LENGTH + " characters");
        }
    }

    private static Refused badRequest(String message) {
        return new Refused(Cause.BAD_REQUEST, message);
    }
}
