package eu.sdep.api.registry;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Changes", description = "A stretch of the feed, oldest first.")
public record RegistryChanges(
        @ArraySchema(maxItems = 1000) List<RegistryChange> items,

        @Schema(
                description = "Send it as `cursor` to get the next page. Null at the end of the log.",
                maxLength = 256,
                example = "1042")
        @Nullable
        String next,

        @Schema(
                description =
                        "How far the log has been read, also when nothing changed. Keep it, and send it as `after`.",
                minimum = "0",
                example = "1042")
        long position) {}
