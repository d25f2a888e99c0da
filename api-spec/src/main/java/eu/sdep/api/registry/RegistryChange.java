package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import eu.sdep.api.model.FeedItem;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Change", description = "One change to an activity.")
public record RegistryChange(
        @Doc.Position long position,

        @Schema(
                description = "After any but `ActivitySubmitted`, the activity is no longer in the caller's list.",
                allowableValues = {"ActivitySubmitted", "ActivityDeactivated", "ActivityRemoved"},
                example = "ActivitySubmitted")
        String type,

        @Field(about = "When it happened, in UTC.", format = "date-time")
        String recordedAt,

        @Doc.PlatformId String platformId,
        @Doc.ActivityId String activityId,
        @Doc.AreaId String areaId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RegistryActivity activity)
        implements FeedItem {

    public RegistryChange with(@Nullable RegistryActivity version) {
        return new RegistryChange(position, type, recordedAt, platformId, activityId, areaId, version);
    }
}
