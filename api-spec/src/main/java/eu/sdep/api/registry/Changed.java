package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import eu.sdep.api.input.Field;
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

        @Field(about = "The client that made this version.", max = 64, example = "rentals-example")
        String actor,

        @Field(about = "The request that made it; see /requests.", format = "uuid")
        String requestId) {}
