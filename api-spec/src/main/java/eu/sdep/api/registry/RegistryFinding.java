package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Finding", description = "Stays of one dwelling that break a rule. It goes away with its cause.")
public record RegistryFinding(
        @Field(about = "Stays the same for as long as the finding stands.", max = 20, example = "f-1kq84zt0c5wd3")
        String id,

        @Field(about = "Such as `night-cap`. Later releases may add rules.", max = 64, example = "night-cap")
        String rule,

        @Field(about = "As the last reported of the stays writes it.", max = 128, example = "R-2291")
        String registrationNumber,

        @Doc.AuthorityId String competentAuthorityId,
        @Doc.AreaId String areaId,

        @Field(about = "The calendar year; null for a shared number.", min = 2024, max = 10000, example = "2026")
        @Nullable
        Integer year,

        @Field(about = "What the rule counts, such as nights, guests or addresses.", min = 1, example = "34")
        int value,

        @Field(about = "The most that the value may be.", min = 0, max = 1024, example = "30")
        int limit,

        @Field(about = "How many stays show it; `activities` has at most a thousand.", min = 1, example = "9")
        int activityCount,

        @Field(about = "The evidence, in order of check-in.", max = 1000)
        List<RegistryActivity> activities,

        @Doc.DwellingId String dwellingId,

        @Field(
                about = "Why it stands, in one English sentence.",
                max = 400,
                example = "The stay had 6 guests, and the area allows 4.")
        String reason,

        @Field(
                about = "Whether the stays used a registered number at another address, and so are not its owner's.",
                example = "false")
        boolean atAnotherAddress,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RegistryDismissal dismissal) {
    /** For code that was written for the first release, which had no dwellings. */
    public RegistryFinding(
            String id,
            String rule,
            String registrationNumber,
            String competentAuthorityId,
            String areaId,
            @Nullable Integer year,
            int value,
            int limit,
            int activityCount,
            List<RegistryActivity> activities) {
        this(
                id,
                rule,
                registrationNumber,
                competentAuthorityId,
                areaId,
                year,
                value,
                limit,
                activityCount,
                activities,
                "",
                "",
                false,
                null);
    }

    public RegistryFinding with(List<RegistryActivity> evidence) {
        return with(evidence, dismissal);
    }

    public RegistryFinding with(List<RegistryActivity> evidence, @Nullable RegistryDismissal dismissed) {
        return new RegistryFinding(
                id,
                rule,
                registrationNumber,
                competentAuthorityId,
                areaId,
                year,
                value,
                limit,
                activityCount,
                evidence,
                dwellingId,
                reason,
                atAnotherAddress,
                dismissed);
    }

    @Override
    public String toString() {
        return "RegistryFinding[" + id + "]";
    }
}
