package eu.sdep.infra.web;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.ErrorBody;
import eu.sdep.api.error.Problem;
import eu.sdep.api.error.Refused;
import eu.sdep.api.error.RouteError;
import eu.sdep.infra.metrics.Metrics;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Turns every failure into the error body of the request's face. */
@Hidden
@RestController
@RestControllerAdvice
record ErrorAnswers(Metrics metrics) implements ErrorController {

    private static final String UNANSWERED = ErrorAnswers.class.getName();

    @ExceptionHandler(Exception.class)
    @Nullable
    ResponseEntity<Object> failed(Exception failure, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        if (response.isCommitted()) {
            if (failure instanceof Refused && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null) {
                // Tomcat takes the answer over when reading the body fails, and comes back through /error.
                request.setAttribute(UNANSWERED, failure);
                return null;
            }
            // Half an answer is out: let the container cut the connection, so that it cannot pass for a whole one.
            throw failure;
        }
        response.resetBuffer();
        Exchange exchange = Exchange.of(request);
        if (failure instanceof ErrorResponse routing) {
            return routeError(exchange, routing.getStatusCode().value(), routing.getHeaders());
        }
        return refusal(exchange, Failures.asRefusal(failure), response);
    }

    /** Where the container sends what it refused before any route was chosen. */
    @RequestMapping("/error")
    ResponseEntity<Object> containerError(HttpServletRequest request, HttpServletResponse response) {
        Exchange exchange = Exchange.of(request);
        // This answer did not pass the filters, or the container has reset it since.
        StandardHeaders.set(exchange, response);
        if (request.getAttribute(UNANSWERED) instanceof Refused refused) {
            return refusal(exchange, refused, response);
        }
        if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Exception failure
                && Failures.isDatabaseAway(failure)) {
            // A filter reads and stores the console's sessions.
            return refusal(exchange, Failures.asRefusal(failure), response);
        }
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        return routeError(exchange, status, HttpHeaders.EMPTY);
    }

    static String phrase(int status) {
        return requireNonNullElse(HttpStatus.resolve(status), HttpStatus.BAD_REQUEST)
                .getReasonPhrase();
    }

    private ResponseEntity<Object> refusal(Exchange exchange, Refused refused, HttpServletResponse response) {
        metrics.refused(refused.reason());
        var answer = ResponseEntity.status(refused.reason().status());
        if (refused.reason() == Cause.UNAUTHENTICATED) {
            answer.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        if (refused.reason().passes() && !response.containsHeader(HttpHeaders.RETRY_AFTER)) {
            answer.header(HttpHeaders.RETRY_AFTER, "1");
        }
        return exchange.face() == Face.REGISTRY
                ? answer.contentType(MediaType.APPLICATION_PROBLEM_JSON).body(Problem.of(refused, exchange.path()))
                : answer.contentType(MediaType.APPLICATION_JSON)
                        .body(exchange.asksForToken() ? ErrorBody.ofTokenRequest(refused) : ErrorBody.of(refused));
    }

    private static ResponseEntity<Object> routeError(Exchange exchange, int status, HttpHeaders headers) {
        String phrase = phrase(status);
        var answer = ResponseEntity.status(status).headers(headers);
        return exchange.face() == Face.REGISTRY
                ? answer.contentType(MediaType.APPLICATION_PROBLEM_JSON)
                        .body(Problem.ofStatus(status, phrase, exchange.path()))
                : answer.contentType(MediaType.APPLICATION_JSON).body(new RouteError(phrase));
    }
}
