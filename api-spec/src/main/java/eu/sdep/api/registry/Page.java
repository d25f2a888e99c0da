package eu.sdep.api.registry;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has no schema name of its own, so that each kind of item gets one. */
@Schema(
        description = "One page of a list.",
        requiredProperties = {"items", "next"})
public record Page<T>(
        @ArraySchema(maxItems = 1000) List<T> items,

        @Schema(
                types = {"string", "null"},
                description = "Send it as `cursor` to get the next page. Null on the last page.",
                example = "MTA0Mg")
        @Nullable
        String next) {}
