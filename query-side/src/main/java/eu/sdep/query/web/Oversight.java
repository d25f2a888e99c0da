package eu.sdep.query.web;

import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Exchange;
import eu.sdep.query.scope.Scope;
import jakarta.servlet.http.HttpServletRequest;

/** The routes that v1 offers twice: under {@code /api/ama} for monitors and under {@code /api/sta} for statistics. */
public final class Oversight {
    private Oversight() {}

    public static Scope scope(Caller caller, HttpServletRequest request) {
        return Scope.as(
                Exchange.of(request).decodedPath().startsWith("/api/ama/") ? Role.MONITOR : Role.STATISTICS, caller);
    }
}
