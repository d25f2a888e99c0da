package eu.sdep.infra.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.client.Clients;
import java.util.Base64;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The client-credentials grant, as both reference faces take it. */
@Component
public final class TokenGrant {
    private static final String BASIC = "Basic ";

    private final Clients clients;
    private final TokenIssuer issuer;

    TokenGrant(Clients clients, TokenIssuer issuer) {
        this.clients = clients;
        this.issuer = issuer;
    }

    private record Credentials(String id, String secret) {
        static final Credentials NONE = new Credentials("", "");
    }

    /** @param form gives a field's value, or the empty string */
    public TokenResponse grant(UnaryOperator<String> form, @Nullable String authorization) {
        Credentials basic = basic(authorization);
        String id = firstGiven(form.apply("client_id"), basic.id());
        String secret = firstGiven(form.apply("client_secret"), basic.secret());
        if (id.isEmpty() || secret.isEmpty()) {
            throw new Refused(Cause.BAD_REQUEST, "Send client_id and client_secret, as form fields or with HTTP Basic");
        }
        Client client = clients.authenticate(id, secret)
                .orElseThrow(() -> new Refused(Cause.UNAUTHENTICATED, "The client id or secret is wrong"));
        return TokenResponse.bearer(issuer.issue(client), TokenIssuer.LIFETIME.toSeconds());
    }

    private static String firstGiven(String preferred, String other) {
        return preferred.isEmpty() ? other : preferred;
    }

    private static Credentials basic(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return Credentials.NONE;
        }
        try {
            String pair = new String(
                    Base64.getDecoder().decode(header.substring(BASIC.length()).strip()), UTF_8);
            int colon = pair.indexOf(':');
            return colon < 0 ? Credentials.NONE : new Credentials(pair.substring(0, colon), pair.substring(colon + 1));
        } catch (IllegalArgumentException malformed) {
            return Credentials.NONE;
        }
    }
}
