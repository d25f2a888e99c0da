package eu.sdep.api.v1;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.common.Doc;
import eu.sdep.api.common.FullAddress;
import eu.sdep.api.common.Temporal;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.events.Dwelling;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Activity",
        description = "A stay. The guest fields are null only if it was reported through v0 or a file without them.")
public record V1Activity(
        @Doc.ActivityId String activityId,
        @Doc.ActivityName @Nullable String activityName,
        @Doc.ActivityStatus String status,
        @Doc.AreaId String areaId,
        @Doc.AreaName @Nullable String areaName,
        @Doc.PublicId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,
        @Doc.Url String url,
        FullAddress address,
        @Doc.RegistrationNumber String registrationNumber,
        @Doc.GuestCount @Nullable Integer numberOfGuests,
        @Doc.GuestCountries @Nullable List<String> countryOfGuests,
        Temporal temporal,
        @Doc.PublicId String platformId,
        @Doc.PlatformName String platformName,
        @Doc.CreatedAt String createdAt) {

    /** v1 shows an activity only with its dwelling details. */
    public static V1Activity of(ActivityVersion activity) {
        Dwelling dwelling = requireNonNull(activity.dwelling());
        AreaVersion area = activity.area();
        return new V1Activity(
                activity.activityId(),
                dwelling.name(),
                activity.status().toString(),
                area.areaId(),
                area.content().name(),
                area.authority().publicId().toString(),
                area.authority().name(),
                dwelling.url(),
                FullAddress.of(dwelling.address()),
                dwelling.registration(),
                activity.guests().count(),
                activity.guests().countries(),
                Temporal.of(activity.stay()),
                activity.platform().publicId().toString(),
                activity.platform().name(),
                Timestamps.format(activity.version().createdAt()));
    }

    @Override
    public String toString() {
        return "V1Activity[" + activityId + "]";
    }
}
