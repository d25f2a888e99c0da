package eu.sdep.infra.web;

import eu.sdep.infra.token.CheckedToken;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;

/** Closed by default: a route needs a valid token unless it says that it is open, and one that says nothing is not served. */
@Component
final class RouteGuard implements HandlerInterceptor {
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
        if (!route.open()) {
            exchange.identified(CheckedToken.requireIdentity());
        }
        if (exchange.face() == Face.REGISTRY) {
            QueryString.of(request).allowOnly(route.query());
        }
        return true;
    }
}
