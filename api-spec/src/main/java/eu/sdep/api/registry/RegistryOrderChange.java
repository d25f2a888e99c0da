package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import eu.sdep.api.model.FeedItem;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "OrderChange", description = "One step of an order. Only a reader that asks for its type gets it.")
public record RegistryOrderChange(
        @Doc.Position long position,

        @Schema(
                description = "What happened.",
                allowableValues = {"OrderIssued", "OrderAcknowledged", "OrderOverdue", "OrderAnswered", "OrderWithdrawn"
                },
                example = "OrderIssued")
        String type,

        @Field(about = "When it happened, in UTC.", format = "date-time")
        String recordedAt,

        @Doc.OrderId String orderId,
        @Doc.AuthorityId String competentAuthorityId,
        @Doc.PlatformId String platformId,
        @Doc.OrderStatus String status,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RegistryOrder order)
        implements FeedItem {}
