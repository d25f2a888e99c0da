package eu.sdep.command.decision;

import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import org.jspecify.annotations.Nullable;

/** A command about one stream in which only the last event counts, such as a hold. It needs no handler of its own. */
public interface StreamCommand extends Command {
    StreamId stream();

    /** @param last null while the stream is empty */
    Decision decide(@Nullable Event last);
}
