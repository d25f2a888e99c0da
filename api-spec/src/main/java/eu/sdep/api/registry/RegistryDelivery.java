package eu.sdep.api.registry;

import eu.sdep.api.input.Field;
import eu.sdep.api.model.DeliveryOutcome;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Delivery", description = "One call to a webhook's receiver.")
public record RegistryDelivery(
        @Field(about = "Counts the webhook's attempts, from 1.", min = 1, example = "17")
        long number,

        @Field(about = "When the attempt ended, in UTC.", format = "date-time")
        String attemptedAt,

        @Field(about = "The position of the change; null for a test.", min = 1, example = "1042") @Nullable
        Long position,

        @Field(about = "How it ended.", oneOf = DeliveryOutcome.class, example = "delivered")
        String outcome,

        @Field(about = "The receiver's HTTP status, if it gave one.", example = "204") @Nullable
        Integer status,

        @Field(about = "How long it took.", min = 0, example = "38")
        int durationMs) {}
