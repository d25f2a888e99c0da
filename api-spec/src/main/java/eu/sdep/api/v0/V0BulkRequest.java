package eu.sdep.api.v0;

import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Input;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Input
@Schema(
        name = "BulkRequest",
        description = "Activities to store. Of several with the same activityId, only the last counts.")
public record V0BulkRequest(
        @Field(min = 1, max = ActivityReader.MAX_BATCH) List<V0ActivityRequest> activities) {}
