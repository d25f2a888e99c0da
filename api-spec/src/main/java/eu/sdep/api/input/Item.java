package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.model.Submission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a batch after field validation. */
public sealed interface Item {
    /** The {@code activityId} exactly as sent, or null if none was sent or it was no string. */
    @Nullable
    String sentId();

    record Valid(@Nullable String sentId, Submission submission) implements Item {}

    /** The paths are relative to the item. */
    record Invalid(@Nullable String sentId, List<FieldError> errors) implements Item {}
}
