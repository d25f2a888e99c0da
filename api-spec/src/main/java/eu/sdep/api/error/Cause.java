package eu.sdep.api.error;

/** Why a request was refused, with its status and the {@code type} that v0 and v1 give it. */
public enum Cause {
    BAD_REQUEST(400, "validation_error"),
    UNAUTHENTICATED(401, "authentication_error"),
    FORBIDDEN(403, "authorization_error"),
    NOT_FOUND(404, "not_found_error"),
    TOO_SLOW(408, "validation_error"),
    TAKEN(409, "duplicate_error"),
    CONFLICT(409, "conflict_error"),
    PRECONDITION_FAILED(412, "conflict_error"),
    TOO_LARGE(413, "validation_error"),
    UNSUPPORTED_MEDIA(415, "validation_error"),
    INVALID(422, "validation_error"),
    BUSINESS_RULE(422, "business_logic_error"),
    RATE_LIMITED(429, "rate_limit_error"),
    INTERNAL(500, "internal_error"),
    UNAVAILABLE(503, "service_unavailable");

    private final int status;
    private final String type;

    Cause(int status, String type) {
        this.status = status;
        this.type = type;
    }

    public int status() {
        return status;
    }

    public String type() {
        return type;
    }

    /** Whether the same request can succeed later, which the answer says with {@code Retry-After}. */
    public boolean passes() {
        return this == RATE_LIMITED || this == UNAVAILABLE;
    }
}
