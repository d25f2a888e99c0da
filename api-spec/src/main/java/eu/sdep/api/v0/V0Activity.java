package eu.sdep.api.v0;

import eu.sdep.api.common.Doc;
import eu.sdep.api.common.Temporal;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.events.Dwelling;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Activity", description = "A stay, as the authority of its area sees it.")
public record V0Activity(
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
        @Doc.PlatformId String platformId,
        @Doc.PlatformName String platformName,
        @Doc.CreatedAt String createdAt) {

    public static V0Activity of(ActivityVersion activity) {
        Dwelling dwelling = activity.dwelling();
        PartyVersion authority = activity.area().authority();
        return new V0Activity(
                activity.activityId(),
                dwelling == null ? null : dwelling.name(),
                activity.area().areaId(),
                authority.clientId(),
                authority.name(),
                dwelling == null ? null : dwelling.url(),
                dwelling == null ? null : V0Address.of(dwelling.address()),
                dwelling == null ? null : dwelling.registration(),
                activity.guests().count(),
                activity.guests().countries(),
                Temporal.of(activity.stay()),
                activity.platform().clientId(),
                activity.platform().name(),
                Timestamps.format(activity.version().createdAt()));
    }

    @Override
    public String toString() {
        return "V0Activity[" + activityId + "]";
    }
}
