package eu.sdep.infra.web;

import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.metrics.Metrics;
import eu.sdep.infra.requestlog.LoggedRequest;
import eu.sdep.infra.requestlog.RequestLog;
import eu.sdep.infra.settings.ApiSettings;
import eu.sdep.infra.settings.Settings;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Wraps every request: its id, the headers of its face, room for its body, its metrics and its row in the request log. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class RequestFilter extends OncePerRequestFilter {
    private static final String REQUEST_ID = "requestId";

    private final RequestLog requestLog;
    private final Admission admission;
    private final Metrics metrics;
    private final Duration bodyTimeout;
    private final ApiSettings api;

    RequestFilter(Settings settings, RequestLog requestLog, Admission admission, Metrics metrics) {
        this.requestLog = requestLog;
        this.admission = admission;
        this.metrics = metrics;
        this.bodyTimeout = settings.operations().bodyTimeout();
        this.api = settings.api();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long started = System.nanoTime();
        Exchange exchange = Exchange.of(request);
        MDC.put(REQUEST_ID, exchange.requestId().toString());
        StandardHeaders.set(exchange, response);
        try (Admission.Permit permit = admission.permit()) {
            request.setAttribute(Bodies.ATTRIBUTE, new Bodies(permit, bodyTimeout));
            String path = exchange.path();
            if (!api.serves(exchange.decodedPath())) {
                response.sendError(HttpServletResponse.SC_NOT_FOUND);
            } else if (redirects(path)) {
                redirectWithoutSlash(request, response, path);
            } else {
                chain.doFilter(request, request.getMethod().equals("POST") ? new Unflushed(response) : response);
            }
        } finally {
            MDC.remove(REQUEST_ID);
            record(exchange, request.getMethod(), response.getStatus(), System.nanoTime() - started);
        }
    }

    /** Without Spring's flush, Tomcat knows the length of a short answer, sends it in one write and does not compress it. */
    private static final class Unflushed extends HttpServletResponseWrapper {
        Unflushed(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void flushBuffer() {
            // Tomcat flushes when the request ends.
        }
    }

    private static boolean redirects(String path) {
        return path.endsWith("/")
                && !path.endsWith("//")
                && path.startsWith("/api/")
                && !path.startsWith("/api/ama/")
                && !path.startsWith("/api/sta/")
                && !ApiSettings.isOfV2(path);
    }

    private static void redirectWithoutSlash(HttpServletRequest request, HttpServletResponse response, String path) {
        String query = request.getQueryString();
        response.setStatus(HttpServletResponse.SC_TEMPORARY_REDIRECT);
        response.setHeader(
                HttpHeaders.LOCATION, path.substring(0, path.length() - 1) + (query == null ? "" : "?" + query));
    }

    private void record(Exchange exchange, String method, int status, long nanos) {
        Route route = exchange.route();
        metrics.answered(exchange.face(), route == null ? "none" : route.id(), status, nanos);
        if (route != null && route.action().equals(Route.UNLOGGED)) {
            return;
        }
        Identity identity = exchange.identity();
        requestLog.record(new LoggedRequest(
                Instant.now().truncatedTo(ChronoUnit.MICROS),
                exchange.requestId(),
                identity == null ? null : identity.clientId(),
                identity == null ? null : String.join(",", identity.roles()),
                route == null || route.resource().isEmpty() ? null : route.resource(),
                route == null ? Route.UNNAMED : route.action(),
                method,
                exchange.path(),
                status,
                (int) TimeUnit.NANOSECONDS.toMillis(nanos)));
    }
}
