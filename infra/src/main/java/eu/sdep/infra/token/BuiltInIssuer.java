package eu.sdep.infra.token;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.jwk.RSAKey;
import eu.sdep.api.common.TokenResponse;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.client.Clients;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives tokens to the clients that {@code sdep client add} registered. */
final class BuiltInIssuer implements Issuer {
    private final Clients clients;
    private final Assertions assertions;
    private final TokenIssuer tokens;
    private final SigningKeys keys;

    BuiltInIssuer(Clients clients, Assertions assertions, TokenIssuer tokens, SigningKeys keys) {
        this.clients = clients;
        this.assertions = assertions;
        this.tokens = tokens;
        this.keys = keys;
    }

    @Override
    public String name() {
        return TokenIssuer.ISSUER;
    }

    @Override
    public String audience() {
        return TokenIssuer.AUDIENCE;
    }

    @Override
    public TokenResponse grant(Credentials credentials) {
        Client client = switch (credentials.kind()) {
            case SECRET ->
                clients.authenticate(credentials.clientId(), credentials.proof())
                        .orElseThrow(() -> new Refused(Cause.UNAUTHENTICATED, "The client id or secret is wrong"));
            case ASSERTION -> assertions.redeem(credentials.clientId(), credentials.proof());
        };
        return TokenResponse.bearer(tokens.issue(client), TokenIssuer.LIFETIME.toSeconds());
    }

    @Override
    public Optional<RSAKey> key(String kid) {
        return keys.publicKey(kid);
    }

    @Override
    public Optional<UUID> registration(@Nullable String subject) {
        try {
            return Optional.of(UUID.fromString(requireNonNullElse(subject, "")));
        } catch (IllegalArgumentException malformed) {
            throw new Refused(Cause.UNAUTHENTICATED, "Invalid token: it names no registration");
        }
    }
}
