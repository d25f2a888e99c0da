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
        @Field(about = "The webhook's id.", format = "uuid") String id,

        @Doc.VersionNumber int version,
        @Url String url,
        @Types List<String> types,
        @AreaIds List<String> areaIds,
        @PlatformIds List<String> platformIds,

        @Field(about = "False while paused, or after the receiver answered 410.", example = "true")
        boolean active,

        @Field(about = "Everything up to this log position has been delivered.", min = 0, example = "1042")
        long position,

        @Field(about = "Failed attempts since the last success.", min = 0, example = "0")
        int failures,

        @Field(about = "When a failed delivery is tried again.", format = "date-time") @Nullable
        String retryAt,

        @Field(about = "How many attempts the delivery log holds.", min = 0, max = 1000, example = "200")
        int attempts,

        @Field(about = "The share of those that succeeded; null without any.", min = 0, max = 1, example = "0.995")
        @Nullable
        Double successRate,

        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Field(
                about = "Verifies the signatures. Given only once, at creation.",
                max = 50,
                example = "whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=")
        @Nullable
        String secret) {

    @Retention(RetentionPolicy.RUNTIME)
    @Field(
            about = "HTTPS at a public address, unless the operator lists the host.",
            min = 1,
            max = WebhookTerms.MAX_URL_LENGTH,
            example = "https://eastby.example/sdep")
    @interface Url {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @ArraySchema(
            maxItems = 8,
            arraySchema = @Schema(description = "Only these types; those of activities if empty."),
            schema =
                    @Schema(
                            allowableValues = {
                                "ActivitySubmitted",
                                "ActivityDeactivated",
                                "ActivityRemoved",
                                "OrderIssued",
                                "OrderAcknowledged",
                                "OrderOverdue",
                                "OrderAnswered",
                                "OrderWithdrawn"
                            },
                            example = "ActivitySubmitted"))
    @interface Types {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @ArraySchema(
            maxItems = WebhookTerms.MAX_IDS,
            arraySchema = @Schema(description = "Only the activities of these areas; all if empty."),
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

            @Field(
                    about =
                            "Deliver what follows this position. By default a new webhook starts now, and a changed one goes on.",
                    min = 0,
                    example = "1042")
            @Nullable
            Long after) {}

    @Input
    @Schema(name = "RedeliveryRequest", description = "Where to go on from.")
    public record Redelivery(
            @Field(about = "Deliver what follows this position.", min = 0, example = "1042")
            long after) {}

    @Override
    public String toString() {
        return "RegistryWebhook[" + id + "]";
    }
}
