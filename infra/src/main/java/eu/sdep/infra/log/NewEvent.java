package eu.sdep.infra.log;

import eu.sdep.events.Event;
import eu.sdep.events.HasDetails;
import org.jspecify.annotations.Nullable;

/** An event to append as the given version of its stream, with the details to store beside it. */
public record NewEvent(Event event, int version, @Nullable SealedDetails details) {
    public NewEvent {
        if (event instanceof HasDetails != (details != null)) {
            throw new IllegalArgumentException(
                    event.getClass().getSimpleName() + " must come with details exactly if it implements HasDetails");
        }
    }
}
