package eu.sdep.infra.token;

import eu.sdep.infra.caller.Identity;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param registration for {@link eu.sdep.infra.client.Clients#current}; null under an external issuer */
public record VerifiedToken(
        Identity identity, Instant expiry, @Nullable UUID registration) {}
