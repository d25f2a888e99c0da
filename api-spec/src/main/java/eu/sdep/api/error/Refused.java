package eu.sdep.api.error;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;

/** Ends a request with an answer that names the cause. Each face has its own error body for it. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Cause reason;

    /** Each path starts with where the field was: {@code body}, {@code query} or {@code path}. */
    private final transient List<FieldError> fields;

    public Refused(Cause reason, String message) {
        this(reason, message, List.of());
    }

    private Refused(Cause reason, String message, List<FieldError> fields) {
        super(message, null, false, false);
        this.reason = reason;
        this.fields = fields;
    }

    public static Refused body(List<FieldError> errors) {
        return fields(Cause.INVALID, "body", errors);
    }

    public static Refused body(FieldError error) {
        return body(List.of(error));
    }

    public static Refused query(FieldError error) {
        return fields(Cause.BAD_REQUEST, "query", List.of(error));
    }

    public static Refused fields(Cause reason, String place, List<FieldError> errors) {
        String message = errors.stream().map(FieldError::sentence).collect(Collectors.joining("; "));
        return new Refused(
                reason,
                message,
                errors.stream().map(error -> error.under(place)).toList());
    }

    public static Refused notFound(String what) {
        return new Refused(Cause.NOT_FOUND, what + " not found");
    }

    public Cause reason() {
        return reason;
    }

    public List<FieldError> fields() {
        return fields;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
