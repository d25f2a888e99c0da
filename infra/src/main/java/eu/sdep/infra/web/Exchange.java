package eu.sdep.infra.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Identity;
import jakarta.servlet.http.HttpServletRequest;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the server knows about one request: its id, its route and its caller. */
public final class Exchange {
    private static final String ATTRIBUTE = Exchange.class.getName();

    private final UUID requestId = UUID.randomUUID();
    private final String path;
    private final String decodedPath;
    private @Nullable Route route;
    private @Nullable Identity identity;

    private Exchange(String path, String decodedPath) {
        this.path = path;
        this.decodedPath = decodedPath;
    }

    public static Exchange of(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Exchange known) {
            return known;
        }
        var exchange = new Exchange(
                requireNonNullElse(request.getRequestURI(), ""), requireNonNullElse(request.getServletPath(), ""));
        request.setAttribute(ATTRIBUTE, exchange);
        return exchange;
    }

    public UUID requestId() {
        return requestId;
    }

    public String path() {
        return path;
    }

    /** As routing sees it: {@code /api/%61ma} is {@code /api/ama}. */
    public String decodedPath() {
        return decodedPath;
    }

    Face face() {
        return Face.of(decodedPath);
    }

    @Nullable
    Route route() {
        return route;
    }

    boolean asksForToken() {
        return route != null && route.action().equals(Route.TOKEN);
    }

    void matched(Route matched) {
        route = matched;
    }

    public @Nullable Identity identity() {
        return identity;
    }

    /** Only for a route that is not open, or after {@link #identity} gave one. */
    public Caller caller() {
        return new Caller(requireNonNull(identity), requestId.toString());
    }

    void identified(Identity verified) {
        identity = verified;
    }
}
