package eu.sdep.infra.token;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.infra.caller.Identity;
import java.io.Serializable;
import java.security.Principal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a valid token says. It is also the principal of the console session that the token began.
 *
 * @param clientInstance see {@link eu.sdep.infra.client.Clients#current}
 */
public record VerifiedToken(
        Identity identity, Instant expiry, @Nullable UUID clientInstance) implements Principal, Serializable {
    @Override
    public String getName() {
        return requireNonNullElse(identity.clientId(), "");
    }
}
