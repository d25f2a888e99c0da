package eu.sdep.infra.client;

import eu.sdep.infra.caller.Role;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** A client of the built-in issuer. If an id is removed and added again, it gets a new {@code instance}. */
public record Client(String id, String name, Set<ClientRole> roles, Instant createdAt, UUID instance) {
    public List<String> roleClaims() {
        return roles.stream()
                .flatMap(role -> role.tokenRoles().stream())
                .distinct()
                .map(Role::claim)
                .toList();
    }
}
