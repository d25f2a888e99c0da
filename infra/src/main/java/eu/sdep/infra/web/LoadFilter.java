package eu.sdep.infra.web;

import eu.sdep.infra.limits.Admission;
import eu.sdep.infra.metrics.Metrics;
import eu.sdep.infra.settings.Settings;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives a request its {@link Intake}, takes its place back afterwards, and counts it. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class LoadFilter extends OncePerRequestFilter {
    private final Admission admission;
    private final Metrics metrics;
    private final Duration bodyTimeout;

    LoadFilter(Admission admission, Metrics metrics, Settings settings) {
        this.admission = admission;
        this.metrics = metrics;
        this.bodyTimeout = settings.operations().bodyTimeout();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long started = System.nanoTime();
        try (var intake = new Intake(admission.ticket(), bodyTimeout)) {
            request.setAttribute(Intake.ATTRIBUTE, intake);
            chain.doFilter(request, request.getMethod().equals("POST") ? new Unflushed(response) : response);
        } finally {
            Exchange exchange = Exchange.of(request);
            Route route = exchange.route();
            metrics.answered(
                    exchange.face(),
                    route == null ? "none" : route.id(),
                    response.getStatus(),
                    System.nanoTime() - started);
        }
    }
}
