package eu.sdep.infra.log;

import eu.sdep.events.Event;
import org.jspecify.annotations.Nullable;

/** An event to append as the given version of its stream, with the personal data to keep beside it. */
public record NewEvent(Event event, int version, @Nullable SealedDwelling dwelling) {
    public NewEvent(Event event, int version) {
        this(event, version, null);
    }
}
