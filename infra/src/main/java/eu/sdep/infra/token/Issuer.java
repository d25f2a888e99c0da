package eu.sdep.infra.token;

import com.nimbusds.jose.jwk.RSAKey;
import eu.sdep.api.common.TokenResponse;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The one party whose tokens this installation accepts. */
sealed interface Issuer permits BuiltInIssuer, OidcIssuer {
    /** The {@code iss} of its tokens. */
    String name();

    String audience();

    TokenResponse grant(Credentials credentials);

    Optional<RSAKey> key(String kid);

    /** The registration here that a token with this {@code sub} depends on, if the issuer keeps its clients here. */
    Optional<UUID> registration(@Nullable String subject);
}
