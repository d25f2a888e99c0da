package eu.sdep.api.model;

import eu.sdep.events.Details;
import eu.sdep.events.Event;
import eu.sdep.events.HasDetails;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An event with all that was stored about it.
 *
 * @param details null if it has none, or they are erased
 */
public record Recorded(
        Event event,
        Version version,
        String actor,
        @Nullable Details details) {
    public boolean erased() {
        return details == null && event instanceof HasDetails;
    }

    public Instant time() {
        return version.createdAt();
    }
}
