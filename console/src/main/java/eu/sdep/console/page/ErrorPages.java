package eu.sdep.console.page;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.Failures;
import eu.sdep.verifier.ProofFailure;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Shows a refusal as a page, and sends whoever is not signed in to do so. */
@ControllerAdvice(basePackages = "eu.sdep.console")
@Order(Ordered.HIGHEST_PRECEDENCE)
public record ErrorPages(Settings settings) {
    public record Failure(String kind, String detail) {}

    @ExceptionHandler(Exception.class)
    ResponseEntity<String> failed(Exception failure, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        if (response.isCommitted()) {
            throw failure;
        }
        response.resetBuffer();
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline");
        Refused refused = failure instanceof ProofFailure broken
                ? new Refused(Cause.CONFLICT, requireNonNull(broken.getMessage()))
                : Failures.asRefusal(failure);
        var visit = new Visit(request, response, settings);
        if (refused.reason() == Cause.UNAUTHENTICATED && !visit.signedIn()) {
            return Visit.goTo(
                    Visit.link("/sign-in", "then", request.getMethod().equals("GET") ? visit.with("done", "") : ""));
        }
        String kind = switch (refused.reason()) {
            case NOT_FOUND -> "missing";
            case UNAUTHENTICATED, FORBIDDEN -> "forbidden";
            case UNAVAILABLE, RATE_LIMITED -> "busy";
            case INTERNAL -> "fault";
            default -> "refused";
        };
        return visit.show(refused.reason().status(), "failure", new Failure(kind, refused.getMessage()));
    }
}
