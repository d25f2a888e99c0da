package eu.sdep.command.decision;

import eu.sdep.events.Event;

/** A request to change something. Its handler gives a {@link Plan}, and its sender gets a {@link Result}. */
public interface Command {
    /** Whether the decision has to be made again if this governing event is stored first. */
    default boolean isOvertakenBy(Event event) {
        return false;
    }
}
