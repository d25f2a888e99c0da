package eu.sdep.infra.client;

import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.caller.Role;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;

/** A client of the built-in issuer. {@code registration} differs each time an id is added. */
public record Client(String id, String name, Set<ClientRole> roles, Instant createdAt, UUID registration) {
    public Identity identity() {
        return new Identity(
                id,
                name,
                roles.stream()
                        .flatMap(role -> role.tokenRoles().stream())
                        .distinct()
                        .map(Role::claim)
                        .toList());
    }
}
