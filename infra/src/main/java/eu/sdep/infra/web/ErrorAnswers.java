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
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.TransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.util.DisconnectedClientHelper;

/** Words every failure in the error body of the request's face. */
@Hidden
@RestController
@RestControllerAdvice
final class ErrorAnswers implements ErrorController {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorAnswers.class);

    /** Connection, resource and operator-intervention classes, deadlocks and lock time-outs: all may pass. */
    private static final List<String> PASSING_SQL_STATES = List.of("08", "53", "57", "40", "55P03", "25P03");

    private static final String UNANSWERED = ErrorAnswers.class.getName();

    private final Metrics metrics;

    ErrorAnswers(Metrics metrics) {
        this.metrics = metrics;
    }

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
        return refusal(exchange, asRefusal(failure), response);
    }

    /** Where the container sends what it refused before any route was chosen. */
    @RequestMapping("/error")
    ResponseEntity<Object> containerError(HttpServletRequest request, HttpServletResponse response) {
        restoreHeaders(Exchange.of(request), response);
        if (request.getAttribute(UNANSWERED) instanceof Refused refused) {
            return refusal(Exchange.of(request), refused, response);
        }
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        return routeError(Exchange.of(request), status, HttpHeaders.EMPTY);
    }

    /** For an answer that did not pass the filters, or that the container has reset since. */
    static void restoreHeaders(Exchange exchange, HttpServletResponse response) {
        response.setHeader("X-Request-Id", exchange.requestId().toString());
        StandardHeaders.set(exchange, response);
    }

    static String phrase(int status) {
        return requireNonNullElse(HttpStatus.resolve(status), HttpStatus.BAD_REQUEST)
                .getReasonPhrase();
    }

    private static Refused asRefusal(Exception failure) {
        if (failure instanceof Refused refused) {
            return refused;
        }
        if (isDatabaseAway(failure)) {
            LOG.warn("The database is not available: {}", failure.getMessage());
            return new Refused(Cause.UNAVAILABLE, "The database is not available; try again shortly");
        }
        if (!DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            LOG.error("A request failed", failure);
        }
        return new Refused(Cause.INTERNAL, "An internal error occurred");
    }

    private static boolean isDatabaseAway(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DataAccessResourceFailureException
                    || cause instanceof TransientDataAccessException
                    || cause instanceof TransactionException
                    || (cause instanceof SQLException sql
                            && PASSING_SQL_STATES.stream().anyMatch(String.valueOf(sql.getSQLState())::startsWith))) {
                return true;
            }
        }
        return false;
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
                : answer.contentType(MediaType.APPLICATION_JSON).body(ErrorBody.of(refused));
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
