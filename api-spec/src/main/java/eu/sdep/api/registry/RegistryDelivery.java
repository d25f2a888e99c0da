package eu.sdep.api.registry;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Delivery", description = "One call to a webhook's receiver.")
public record RegistryDelivery(
        @Schema(description = "Counts the webhook's attempts, from 1.", minimum = "1", example = "17")
        long number,

        @Schema(
                description = "When the attempt ended, in UTC.",
                format = "date-time",
                example = "2026-04-02T07:15:09.204311Z")
        String attemptedAt,

        @Schema(description = "The position of the change; null for a test.", minimum = "1", example = "1042") @Nullable
        Long position,

        @Schema(
                description = "How it ended.",
                allowableValues = {"delivered", "rejected", "timeout", "unreachable", "tls", "forbidden"},
                example = "delivered")
        String outcome,

        @Schema(description = "The receiver's HTTP status, if it gave one.", example = "204") @Nullable
        Integer status,

        @Schema(description = "How long it took.", minimum = "0", example = "38")
        int durationMs) {}
