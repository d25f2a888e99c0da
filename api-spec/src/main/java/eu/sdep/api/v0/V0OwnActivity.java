package eu.sdep.api.v0;

import eu.sdep.api.common.Doc;
import eu.sdep.api.common.Temporal;
import eu.sdep.api.model.ActivityVersion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "OwnActivity", description = "A stay as it was stored, shown to the platform that sent it.")
public record V0OwnActivity(
        @Doc.ActivityId String activityId,
        @Doc.ActivityName @Nullable String activityName,
        @Doc.AreaId String areaId,
        @Doc.AuthorityId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,
        @Doc.Url @Nullable String url,
        @Doc.ErasableAddress @Nullable V0Address address,
        @Doc.RegistrationNumber @Nullable String registrationNumber,
        @Doc.GuestCount @Nullable Integer numberOfGuests,
        @Doc.GuestCountries @Nullable List<String> countryOfGuests,
        Temporal temporal,
        @Doc.CreatedAt String createdAt) {

    public static V0OwnActivity of(ActivityVersion activity) {
        V0Activity all = V0Activity.of(activity);
        return new V0OwnActivity(
                all.activityId(),
                all.activityName(),
                all.areaId(),
                all.competentAuthorityId(),
                all.competentAuthorityName(),
                all.url(),
                all.address(),
                all.registrationNumber(),
                all.numberOfGuests(),
                all.countryOfGuests(),
                all.temporal(),
                all.createdAt());
    }

    @Override
    public String toString() {
        return "V0OwnActivity[" + activityId + "]";
    }
}
