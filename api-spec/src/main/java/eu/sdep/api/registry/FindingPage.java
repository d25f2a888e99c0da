package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "FindingPage", description = "One page of findings.")
public record FindingPage(
        @Field(max = 1000) List<RegistryFinding> items,
        @Doc.NextCursor @Nullable String next,
        @Doc.ErasedStays long erasedStays) {
    @Schema(name = "FindingCount", description = "How many findings fit a filter.")
    public record Count(
            @Field(about = "Of all rules.", min = 0, example = "12")
            long count,

            @Field(about = "For each rule that has any.", max = 64)
            List<ActivityPage.Facet> byRule,

            @Doc.ErasedStays long erasedStays) {}
}
