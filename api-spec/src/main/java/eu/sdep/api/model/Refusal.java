package eu.sdep.api.model;

import eu.sdep.api.error.FieldError;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why an activity with valid fields was not stored, with the {@code type} and field that v1 reports. */
public enum Refusal {
    REPLACED_IN_BATCH("duplicate_error", null, "replaced by a later item with the same activityId"),
    AREA_NOT_FOUND("not_found_error", "areaId", "area not found: it is unknown or was deleted"),
    AREA_AMBIGUOUS(
            "business_logic_error",
            "areaId",
            "more than one authority has an area with this areaId; add competentAuthorityId to say which"),
    AREA_FOR_LISTINGS_ONLY("regulation_error", "areaId", "this area is regulated for listings only"),
    ACTIVITY_DEACTIVATED(
            "business_logic_error", "activityId", "this activity was deactivated; its id cannot be used again");

    private final String type;
    private final @Nullable String field;
    private final String message;

    Refusal(String type, @Nullable String field, String message) {
        this.type = type;
        this.field = field;
        this.message = message;
    }

    /** The refusal that gave this error, perhaps in an earlier release's words. */
    public static Refusal of(FieldError error) {
        return Arrays.stream(values())
                .filter(refusal -> refusal.type.equals(error.code())
                        && refusal.asError().path().equals(error.path()))
                .findAny()
                .orElseThrow();
    }

    public FieldError asError() {
        return new FieldError(field == null ? List.of() : List.of(field), type, message);
    }
}
