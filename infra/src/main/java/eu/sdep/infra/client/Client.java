package eu.sdep.infra.client;

import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.caller.Role;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;

/** A client of the built-in issuer. If an id is removed and added again, it gets a new {@code instance}. */
public record Client(String id, String name, Set<ClientRole> roles, Instant createdAt, UUID instance) {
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
