package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Finding",
        description = "Stays of one registration number that break a rule. It goes away with its cause.")
public record RegistryFinding(
        @Field(about = "Changes when a later stay joins the evidence.", max = 20, example = "1092618218")
        String id,

        @Field(
                about =
                        "`night-cap`, `guest-limit`, `overlapping-stays`, `shared-registration-number` or `too-many-stays`.",
                max = 64,
                example = "night-cap")
        String rule,

        @Field(about = "As the last reported of the stays writes it.", max = 128, example = "R-2291")
        String registrationNumber,

        @Doc.AuthorityId String competentAuthorityId,
        @Doc.AreaId String areaId,

        @Field(about = "The calendar year; null for a shared number.", min = 2024, max = 10000, example = "2026")
        @Nullable
        Integer year,

        @Field(about = "Nights, guests, nights let twice, addresses, or stays left out.", min = 1, example = "34")
        int value,

        @Field(about = "The most that the value may be.", min = 0, max = 1024, example = "30")
        int limit,

        @Field(about = "How many stays show it; `activities` has at most a thousand.", min = 1, example = "9")
        int activityCount,

        @Field(about = "The evidence, in order of check-in.", max = 1000)
        List<RegistryActivity> activities) {
    @Override
    public String toString() {
        return "RegistryFinding[" + id + "]";
    }
}
