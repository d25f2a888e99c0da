package eu.sdep.api.registry;

import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Request", description = "One entry of the request log.")
public record RegistryRequest(
        @Field(about = "Rises with each entry.", min = 1, example = "5810")
        long id,

        @Field(about = "When the request was made, in UTC.", format = "date-time")
        String timestamp,

        @Field(
                about = "The request's id, which its events also hold.",
                max = 64,
                example = "7c1e4f0a-52b9-4d36-a8e1-0f3b9d27c645")
        String requestId,

        @Field(about = "The caller; null without a valid token.", max = 64, example = "eastby") @Nullable
        String clientId,

        @Field(
                about = "The token's roles, joined by commas; null without a valid token.",
                max = 256,
                example = "sdep_ca,sdep_read,sdep_write")
        @Nullable
        String roles,

        @Field(about = "What the request was about; null for an unknown route.", max = 32, example = "area") @Nullable
        String resourceType,

        @Field(about = "What the request asked for.", max = 64, example = "create")
        String action,

        @Field(about = "The HTTP method.", max = 10, example = "POST")
        String httpMethod,

        @Field(about = "The path, without the query.", max = 512, example = "/api/v0/ca/areas")
        String path,

        @Field(about = "The status of the answer.", min = 100, max = 599, example = "201")
        int httpStatusCode,

        @Schema(
                description = "`OK` for a status below 400.",
                allowableValues = {"OK", "NOK"},
                example = "OK")
        String statusCode,

        @Field(about = "How long the answer took, in milliseconds.", min = 0, example = "12")
        int durationMs) {}
