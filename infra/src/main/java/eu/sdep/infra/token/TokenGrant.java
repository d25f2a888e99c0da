package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jwt.SignedJWT;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.settings.Settings;
import java.text.ParseException;
import java.util.Base64;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The client-credentials grant. Each {@code form} gives a field's value, or the empty string. */
@Component
public record TokenGrant(Issuer issuer, TokenVerifier verifier, Settings settings) {
    static final String ASSERTION_TYPE = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";

    private static final int MAX_LENGTH = 16_384;
    private static final String BASIC = "Basic ";

    private record IdAndSecret(String id, String secret) {
        static final IdAndSecret NONE = new IdAndSecret("", "");
    }

    /** Signs a client in without handing out its token. Refuses as the token routes do. */
    public VerifiedToken signIn(String clientId, String secret) {
        return verifier.verify(forSecret(new IdAndSecret(clientId, secret)).accessToken());
    }

    public TokenResponse grantV0(UnaryOperator<String> form, @Nullable String authorization) {
        return forSecret(given(form, authorization));
    }

    public TokenResponse grantV1(UnaryOperator<String> form, @Nullable String authorization) {
        IdAndSecret given = given(form, authorization);
        String signedJwt = form.apply("client_signed_jwt").strip();
        String assertion = firstGiven(signedJwt, form.apply("client_assertion").strip());
        if (assertion.isEmpty()) {
            if (!settings.tokens().secretsOnV1()) {
                throw badRequest("Send client_id and client_signed_jwt: client secrets are turned off");
            }
            if (given.secret().isEmpty()) {
                throw badRequest("Send client_id with either client_signed_jwt or client_secret");
            }
            return forSecret(given);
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

    private TokenResponse forSecret(IdAndSecret given) {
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

    private static IdAndSecret given(UnaryOperator<String> form, @Nullable String authorization) {
        IdAndSecret basic = basic(authorization);
        return new IdAndSecret(
                firstGiven(form.apply("client_id"), basic.id()),
                firstGiven(form.apply("client_secret"), basic.secret()));
    }

    private static String firstGiven(String preferred, String other) {
        return preferred.isEmpty() ? other : preferred;
    }

    private static IdAndSecret basic(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return IdAndSecret.NONE;
        }
        try {
            String pair = new String(
                    Base64.getDecoder().decode(header.substring(BASIC.length()).strip()), UTF_8);
            int colon = pair.indexOf(':');
            return colon < 0 ? IdAndSecret.NONE : new IdAndSecret(pair.substring(0, colon), pair.substring(colon + 1));
        } catch (IllegalArgumentException malformed) {
            return IdAndSecret.NONE;
        }
    }

    private static Refused badRequest(String message) {
        return new Refused(Cause.BAD_REQUEST, message);
    }
}
