package eu.sdep.query.web;

import static java.util.Objects.requireNonNull;

import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Exchange;
import eu.sdep.query.scope.Scope;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Set;

/** The routes that the reference offers to several roles, each under a path of its own, such as {@code /api/ama}. */
public final class Oversight {
    private static final Map<String, Role> ROLES = Map.of(
            "str",
            Role.PLATFORM,
            "ca",
            Role.AUTHORITY,
            "ama",
            Role.MONITOR,
            "sta",
            Role.STATISTICS,
            "lsa",
            Role.SCREENER,
            "lma",
            Role.LISTING_MONITOR);

    private Oversight() {}

    public static Role role(HttpServletRequest request) {
        return requireNonNull(ROLES.get(Exchange.of(request).decodedPath().split("/", 4)[2]));
    }

    /** For the lists of areas and parties, which give each of those roles all that is current, under public ids. */
    public static Scope scope(Caller caller, HttpServletRequest request) {
        caller.require(role(request), Role.READ);
        return new Scope(Set.of(Role.MONITOR), caller::id);
    }
}
