package eu.sdep.api.v0;

import eu.sdep.api.input.ActivityReader;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** Only describes the body in the OpenAPI document; {@link ActivityReader} reads it. */
@Schema(
        name = "BulkRequest",
        description = "Activities to store. Of several with the same activityId, only the last counts.",
        requiredProperties = "activities")
public record V0BulkRequest(
        @ArraySchema(minItems = 1, maxItems = ActivityReader.MAX_BATCH)
        List<V0ActivityRequest> activities) {}
