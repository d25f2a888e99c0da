package eu.sdep.api.error;

/** Why a request was refused, with its status and the {@code type} that v0 and v1 give it. */
public enum Cause {
    BAD_REQUEST(400, "Bad Request", "validation_error"),
    UNAUTHENTICATED(401, "Unauthorized", "authentication_error"),
    FORBIDDEN(403, "Forbidden", "authorization_error"),
    NOT_FOUND(404, "Not Found", "not_found_error"),
    TOO_SLOW(408, "Request Timeout", "validation_error"),
    TAKEN(409, "Conflict", "duplicate_error"),
    CONFLICT(409, "Conflict", "conflict_error"),
    PRECONDITION_FAILED(412, "Precondition Failed", "conflict_error"),
    TOO_LARGE(413, "Content Too Large", "validation_error"),
    UNSUPPORTED_MEDIA(415, "Unsupported Media Type", "validation_error"),
    INVALID(422, "Unprocessable Content", "validation_error"),
    BUSINESS_RULE(422, "Unprocessable Content", "business_logic_error"),
    RATE_LIMITED(429, "Too Many Requests", "rate_limit_error"),
    INTERNAL(500, "Internal Server Error", "internal_error"),
    UNAVAILABLE(503, "Service Unavailable", "service_unavailable");

    private final int status;
    private final String phrase;
    private final String type;

    Cause(int status, String phrase, String type) {
        this.status = status;
        this.phrase = phrase;
        this.type = type;
    }

    public int status() {
        return status;
    }

    String phrase() {
        return phrase;
    }

    public String type() {
        return type;
    }

    /** Whether the same request can succeed later, which the answer says with {@code Retry-After}. */
    public boolean passes() {
        return this == RATE_LIMITED || this == UNAVAILABLE;
    }
}
