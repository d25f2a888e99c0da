package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A version as a history shows it. Has no schema name of its own, so that each kind of record gets one. */
@Schema(description = "A version, with what changed in it, by whom and in which request.")
public record Changed<T>(
        @JsonUnwrapped T record,

        @ArraySchema(
                maxItems = 32,
                arraySchema =
                        @Schema(
                                description =
                                        "The fields that differ from the last version before it that the caller can see; none for the first. Dwelling details count only where both versions show them."),
                schema = @Schema(maxLength = 64, example = "address.postCode"))
        List<String> changed,

        @Schema(description = "The client that made this version.", maxLength = 64, example = "rentals-example")
        String actor,

        @Schema(
                description = "The request that made it; see /requests.",
                format = "uuid",
                example = "6f0c7a0e-3f0b-4a55-9d0e-0c1b2a3d4e5f")
        String requestId) {}
