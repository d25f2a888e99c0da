package eu.sdep.infra.requestlog;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One row of the request log. It holds no query string and no body, so no dwelling details. */
public record LoggedRequest(
        Instant timestamp,
        UUID requestId,
        @Nullable String clientId,
        @Nullable String roles,
        @Nullable String resourceType,
        String action,
        String httpMethod,
        String path,
        int httpStatusCode,
        int durationMs) {

    /** Cuts what a client controls to the data model's lengths. */
    public LoggedRequest {
        clientId = clientId == null ? null : cut(clientId, 64);
        roles = roles == null ? null : cut(roles, 256);
        httpMethod = cut(httpMethod, 10);
        path = cut(path, 512);
    }

    @JsonProperty
    public String statusCode() {
        return httpStatusCode < 400 ? "OK" : "NOK";
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(length, text.length())).replace('\0', '?');
    }
}
