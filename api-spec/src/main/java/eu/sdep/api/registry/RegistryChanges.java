package eu.sdep.api.registry;

import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Changes", description = "A stretch of the feed, oldest first.")
public record RegistryChanges(
        @Field(max = 1000) List<RegistryChange> items,

        @Field(
                about = "Send it as `cursor` to get the next page. Null at the end of the log.",
                max = 256,
                example = "1042")
        @Nullable
        String next,

        @Field(
                about = "How far the log has been read, also when nothing changed. Keep it, and send it as `after`.",
                min = 0,
                example = "1042")
        long position) {
    /** A reader that asks for the types of orders gets {@link RegistryOrderChange} items too. */
    @Override
    @ArraySchema(
            schema =
                    @Schema(
                            implementation = Object.class,
                            anyOf = {RegistryChange.class, RegistryOrderChange.class}))
    public List<RegistryChange> items() {
        return items;
    }
}
