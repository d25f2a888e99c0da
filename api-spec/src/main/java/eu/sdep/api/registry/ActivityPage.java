package eu.sdep.api.registry;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "One page of activities, with what `include` and `facets` asked for.")
public record ActivityPage(
        @Field(max = 1000) List<RegistryActivity> items,

        @Doc.NextCursor @Nullable String next,

        @JsonInclude(NON_NULL) @Nullable Included included,

        @JsonInclude(NON_NULL)
        @Schema(description = "For each field asked for, its thousand commonest values in the whole result.")
        @Nullable
        Map<String, List<Facet>> facets) {

    @Schema(description = "The records that the page's activities name, each once. Deactivated ones are left out.")
    public record Included(
            @JsonInclude(NON_NULL) @Field(max = 1000) @Nullable
            List<RegistryArea> areas,

            @JsonInclude(NON_NULL) @Field(max = 1000) @Nullable
            List<RegistryPlatform> platforms) {}

    @Schema(description = "How many activities have one value.")
    public record Facet(
            @Field(about = "The field's value.", max = 64, example = "harbour-west")
            String value,

            @Field(about = "The activities that have it.", min = 1, example = "42")
            long count) {}
}
