package eu.sdep.infra.web;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.token.TokenVerifier;
import eu.sdep.infra.token.VerifiedToken;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;

/** Closed by default: a route needs a valid token unless it says that it is open, and one that says nothing is not served. */
@Component
record RouteGuard(RateLimits limits, Clients clients, TokenVerifier tokens) implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() != DispatcherType.REQUEST) {
            return true;
        }
        Route route = handler instanceof HandlerMethod method ? method.getMethodAnnotation(Route.class) : null;
        if (route == null) {
            // Spring answers OPTIONS with a handler of its own, and libraries bring routes that we do not offer.
            boolean options = request.getMethod().equals("OPTIONS");
            throw new ResponseStatusException(options ? HttpStatus.METHOD_NOT_ALLOWED : HttpStatus.NOT_FOUND);
        }
        Exchange exchange = Exchange.of(request);
        exchange.matched(route);
        Bodies.requireAtMost(request, route.maxRequestBytes());
        boolean page = exchange.face() == Face.CONSOLE;
        // A cookie opens only pages, and a token only the API.
        Optional<Identity> signedIn = page ? signedIn() : Optional.empty();
        signedIn.ifPresent(exchange::identified);
        boolean check = route.action().equals(Route.CHECK);
        if (!route.open() || (check && request.getHeader(HttpHeaders.AUTHORIZATION) != null)) {
            Identity identity = page
                    ? signedIn.orElseThrow(() -> new Refused(Cause.UNAUTHENTICATED, "Not signed in"))
                    : tokens.bearerOf(request.getHeader(HttpHeaders.AUTHORIZATION));
            exchange.identified(identity);
            refuseFor(
                    limits.request(requireNonNullElse(identity.clientId(), "")), "requests from this client", response);
        } else if (check) {
            refuseFor(limits.check(request.getRemoteAddr()), "checks from this address", response);
        } else if (route.action().equals(Route.TOKEN)) {
            refuseFor(limits.tokenWait(request.getRemoteAddr()), "failed token requests from this address", response);
        }
        if (exchange.face() == Face.REGISTRY) {
            QueryString.of(request).allowOnly(route.query());
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (response.getStatus() == Cause.UNAUTHENTICATED.status()
                && Exchange.of(request).asksForToken()) {
            limits.tokenRefused(request.getRemoteAddr());
        }
    }

    private Optional<Identity> signedIn() {
        Authentication session = SecurityContextHolder.getContext().getAuthentication();
        return session != null && session.getPrincipal() instanceof VerifiedToken token
                ? clients.current(token.identity(), token.clientInstance())
                : Optional.empty();
    }

    private static void refuseFor(long seconds, String what, HttpServletResponse response) {
        if (seconds > 0) {
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
            throw new Refused(Cause.RATE_LIMITED, "Too many " + what + "; try again in " + seconds + " s");
        }
    }
}
