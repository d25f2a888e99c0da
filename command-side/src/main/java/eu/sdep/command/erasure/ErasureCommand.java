package eu.sdep.command.erasure;

import eu.sdep.command.decision.Command;
import eu.sdep.events.Event;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.StreamId;
import org.jspecify.annotations.Nullable;

/** Each erases a bounded batch. Whoever sends it repeats it while it finds a full one. */
sealed interface ErasureCommand extends Command {
    @Override
    default boolean isOvertakenBy(Event event) {
        return event instanceof HoldPlaced;
    }

    /** The part of an erasure that lies after one position and up to another. */
    record ErasePart(Erasure erasure, long after, long upTo) implements ErasureCommand {}

    /** What was withheld under a hold that has been released; under any such hold if none is given. */
    record EraseReleased(@Nullable StreamId hold) implements ErasureCommand {}
}
