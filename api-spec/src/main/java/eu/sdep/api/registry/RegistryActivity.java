package eu.sdep.api.registry;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.common.FullAddress;
import eu.sdep.api.common.Temporal;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Version;
import eu.sdep.events.Dwelling;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ActivityVersion",
        description =
                "One version of a stay. The dwelling details (activityName, url, address and registrationNumber) are left out once erased, and for a caller who may not see them.")
public record RegistryActivity(
        @Doc.ActivityId String activityId,
        @Doc.ActivityName @Nullable String activityName,

        @Doc.ActivityStatus String status,

        @Doc.AreaId String areaId,
        @Doc.AreaName @Nullable String areaName,
        @Doc.AuthorityId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,

        @JsonInclude(NON_NULL)
        @Field(about = "Where the dwelling is advertised.", min = 1, max = 2048, example = "https://rentals.example/17")
        @Nullable
        String url,

        @JsonInclude(NON_NULL) @Nullable FullAddress address,

        @JsonInclude(NON_NULL)
        @Field(about = "The dwelling's registration number.", min = 1, max = 128, example = "R-2291")
        @Nullable
        String registrationNumber,

        @Doc.GuestCount @Nullable Integer numberOfGuests,
        @Doc.GuestCountries @Nullable List<String> countryOfGuests,
        Temporal temporal,
        @Doc.PlatformId String platformId,
        @Doc.PlatformName String platformName,
        @Doc.CreatedAt String createdAt,
        @Doc.VersionNumber int version,
        @Doc.Position long position,
        @Doc.EndedAt @Nullable String endedAt,

        @JsonInclude(NON_NULL)
        @Field(about = "True once the dwelling details are erased; left out until then.", example = "true")
        @Nullable
        Boolean erased) {

    public static RegistryActivity of(ActivityVersion activity) {
        Dwelling dwelling = activity.dwelling();
        AreaVersion area = activity.area();
        Version version = activity.version();
        return new RegistryActivity(
                activity.activityId(),
                dwelling == null ? null : dwelling.name(),
                activity.status().toString(),
                area.areaId(),
                area.content().name(),
                area.authority().clientId(),
                area.authority().name(),
                dwelling == null ? null : dwelling.url(),
                dwelling == null ? null : FullAddress.of(dwelling.address()),
                dwelling == null ? null : dwelling.registration(),
                activity.guests().count(),
                activity.guests().countries(),
                Temporal.of(activity.stay()),
                activity.platform().clientId(),
                activity.platform().name(),
                Timestamps.format(version.createdAt()),
                version.number(),
                version.position(),
                Timestamps.formatOrNull(version.endedAt()),
                activity.erased() ? Boolean.TRUE : null);
    }

    @Override
    public String toString() {
        return "RegistryActivity[" + activityId + "]";
    }
}
