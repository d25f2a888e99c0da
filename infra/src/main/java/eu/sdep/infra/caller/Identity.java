package eu.sdep.infra.caller;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a verified token says. Its claims are unchecked: a route that needs one asks {@link Caller}.
 *
 * @param issuedAt when the issuer last confirmed the name. For an external issuer this is the token's {@code iat},
 *     in whole seconds, also for the sign-in that the token began. For the built-in issuer it is the time of the
 *     request, because the name is looked up each time. Null if it is not known.
 */
public record Identity(
        @Nullable String clientId,
        @Nullable String name,
        List<String> roles,
        @Nullable Instant issuedAt) implements Serializable {
    public Identity {
        roles = List.copyOf(roles);
    }
}
