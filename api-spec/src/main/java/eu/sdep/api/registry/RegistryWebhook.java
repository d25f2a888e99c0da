package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.WebhookTerms;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Webhook", description = "A receiver that is told of changes.")
public record RegistryWebhook(
        @Schema(description = "The webhook's id.", format = "uuid", example = "0b6f1c52-7d0e-4a39-9c11-5e2a8d3f7a40")
        String id,

        @Doc.VersionNumber int version,
        @Url String url,
        @Types List<String> types,
        @AreaIds List<String> areaIds,
        @PlatformIds List<String> platformIds,

        @Schema(description = "False while paused, or after the receiver answered 410.", example = "true")
        boolean active,

        @Schema(description = "Everything up to this log position has been delivered.", minimum = "0", example = "1042")
        long position,

        @Schema(description = "Failed attempts since the last success.", minimum = "0", example = "0")
        int failures,

        @Schema(
                description = "When a failed delivery is tried again.",
                format = "date-time",
                example = "2026-04-02T07:15:09.204311Z")
        @Nullable
        String retryAt,

        @Schema(
                description = "How many attempts the delivery log holds.",
                minimum = "0",
                maximum = "1000",
                example = "200")
        int attempts,

        @Schema(
                description = "The share of those that succeeded; null without any.",
                minimum = "0",
                maximum = "1",
                example = "0.995")
        @Nullable
        Double successRate,

        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(
                description = "Verifies the signatures. Given only once, at creation.",
                maxLength = 50,
                example = "whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=")
        @Nullable
        String secret) {

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "HTTPS at a public address, unless the operator lists the host.",
            minLength = 1,
            maxLength = WebhookTerms.MAX_URL_LENGTH,
            example = "https://eastby.example/sdep")
    @interface Url {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @ArraySchema(
            maxItems = 3,
            arraySchema = @Schema(description = "Only these types; all if empty."),
            schema =
                    @Schema(
                            allowableValues = {"ActivitySubmitted", "ActivityDeactivated", "ActivityRemoved"},
                            example = "ActivitySubmitted"))
    @interface Types {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @ArraySchema(
            maxItems = WebhookTerms.MAX_IDS,
            arraySchema = @Schema(description = "Only these areas; all if empty."),
            schema = @Schema(maxLength = 64, pattern = Ids.V1_PATTERN, example = "harbour-west"))
    @interface AreaIds {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @ArraySchema(
            maxItems = WebhookTerms.MAX_IDS,
            arraySchema = @Schema(description = "Only these platforms; all if empty."),
            schema = @Schema(maxLength = 64, pattern = Ids.CLIENT_PATTERN, example = "rentals-example"))
    @interface PlatformIds {}

    @Input
    @Schema(name = "WebhookRequest", description = "Where to deliver, and what.")
    public record Request(
            @Url String url,
            @Types @Nullable List<String> types,
            @AreaIds @Nullable List<String> areaIds,
            @PlatformIds @Nullable List<String> platformIds,

            @Field(about = "False pauses it.", fallback = "true", example = "true")
            boolean active,

            @Schema(
                    description =
                            "Deliver what follows this position. By default a new webhook starts now, and a changed one goes on.",
                    minimum = "0",
                    example = "1042")
            @Nullable
            Long after) {}

    @Input
    @Schema(name = "RedeliveryRequest", description = "Where to go on from.")
    public record Redelivery(
            @Schema(description = "Deliver what follows this position.", minimum = "0", example = "1042")
            long after) {}

    @Override
    public String toString() {
        return "RegistryWebhook[" + id + "]";
    }
}
