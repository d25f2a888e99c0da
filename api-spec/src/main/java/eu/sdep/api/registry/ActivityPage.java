package eu.sdep.api.registry;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "One page of activities, with what `include` and `facets` asked for.")
public record ActivityPage(
        @ArraySchema(maxItems = 1000) List<RegistryActivity> items,

        @Schema(
                description = "Send it as `cursor` to get the next page. Null on the last page.",
                maxLength = 256,
                example = "1042")
        @Nullable
        String next,

        @JsonInclude(NON_NULL) @Nullable Included included,

        @JsonInclude(NON_NULL)
        @Schema(description = "For each field asked for, its thousand commonest values in the whole result.")
        @Nullable
        Map<String, List<Facet>> facets) {

    @Schema(description = "The records that the page's activities name, each once. Deactivated ones are left out.")
    public record Included(
            @JsonInclude(NON_NULL) @ArraySchema(maxItems = 1000) @Nullable
            List<RegistryArea> areas,

            @JsonInclude(NON_NULL) @ArraySchema(maxItems = 1000) @Nullable
            List<RegistryPlatform> platforms) {}

    @Schema(description = "How many activities have one value.")
    public record Facet(
            @Schema(description = "The field's value.", maxLength = 64, example = "harbour-west")
            String value,

            @Schema(description = "The activities that have it.", minimum = "1", example = "42")
            long count) {}
}
