package eu.sdep.api.registry;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Request", description = "One entry of the request log.")
public record RegistryRequest(
        @Schema(description = "Rises with each entry.", minimum = "1", example = "5810")
        long id,

        @Schema(
                description = "When the request was made, in UTC.",
                format = "date-time",
                example = "2026-04-02T07:15:09.204311Z")
        String timestamp,

        @Schema(
                description = "The request's id, which its events also hold.",
                maxLength = 64,
                example = "7c1e4f0a-52b9-4d36-a8e1-0f3b9d27c645")
        String requestId,

        @Schema(description = "The caller; null without a valid token.", maxLength = 64, example = "eastby") @Nullable
        String clientId,

        @Schema(
                description = "The token's roles, joined by commas; null without a valid token.",
                maxLength = 256,
                example = "sdep_ca,sdep_read,sdep_write")
        @Nullable
        String roles,

        @Schema(
                description = "What the request was about; null for an unknown route.",
                maxLength = 32,
                example = "area")
        @Nullable
        String resourceType,

        @Schema(description = "What the request asked for.", maxLength = 64, example = "create")
        String action,

        @Schema(description = "The HTTP method.", maxLength = 10, example = "POST")
        String httpMethod,

        @Schema(description = "The path, without the query.", maxLength = 512, example = "/api/v0/ca/areas")
        String path,

        @Schema(description = "The status of the answer.", minimum = "100", maximum = "599", example = "201")
        int httpStatusCode,

        @Schema(
                description = "`OK` for a status below 400.",
                allowableValues = {"OK", "NOK"},
                example = "OK")
        String statusCode,

        @Schema(description = "How long the answer took, in milliseconds.", minimum = "0", example = "12")
        int durationMs) {}
