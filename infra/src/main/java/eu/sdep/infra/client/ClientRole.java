package eu.sdep.infra.client;

import eu.sdep.infra.caller.Role;
import java.util.List;
import java.util.Locale;

/** What {@code client add --role} grants. */
public enum ClientRole {
    PLATFORM(Role.PLATFORM, true),
    AUTHORITY(Role.AUTHORITY, true),
    MONITOR(Role.MONITOR, false),
    STATISTICS(Role.STATISTICS, false),
    SCREENER(Role.SCREENER, true),
    LISTING_MONITOR(Role.LISTING_MONITOR, false),
    AUDITOR(Role.AUDITOR, false),
    OPERATOR(Role.OPERATOR, true);

    private final Role role;
    private final boolean writes;

    ClientRole(Role role, boolean writes) {
        this.role = role;
        this.writes = writes;
    }

    List<Role> tokenRoles() {
        return writes ? List.of(role, Role.READ, Role.WRITE) : List.of(role, Role.READ);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
