package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Finding",
        description = "Stays of one registration number that break a rule. It goes away with its cause.")
public record RegistryFinding(
        @Schema(description = "Changes when a later stay joins the evidence.", maxLength = 20, example = "1092618218")
        String id,

        @Schema(
                description = "`night-cap`, `guest-limit`, `overlapping-stays` or `shared-registration-number`.",
                maxLength = 64,
                example = "night-cap")
        String rule,

        @Schema(description = "As the last reported of the stays writes it.", maxLength = 128, example = "R-2291")
        String registrationNumber,

        @Doc.AuthorityId String competentAuthorityId,
        @Doc.AreaId String areaId,

        @Schema(
                description = "The calendar year; null for a shared number.",
                minimum = "2024",
                maximum = "10000",
                example = "2026")
        @Nullable
        Integer year,

        @Schema(description = "Nights, guests, nights let twice, or addresses.", minimum = "1", example = "34")
        int value,

        @Schema(description = "The most that the value may be.", minimum = "0", maximum = "1024", example = "30")
        int limit,

        @Schema(
                description = "How many stays show it; `activities` has at most a thousand.",
                minimum = "1",
                example = "9")
        int activityCount,

        @ArraySchema(maxItems = 1000, arraySchema = @Schema(description = "The evidence, in order of check-in."))
        List<RegistryActivity> activities) {
    @Override
    public String toString() {
        return "RegistryFinding[" + id + "]";
    }
}
