package eu.sdep.command.erasure;

import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import org.jspecify.annotations.Nullable;

/** A confirmation that goes no further than the last one stores nothing, so a retry is safe. */
record ConfirmCollection(String authorityId, long upTo) implements StreamCommand {
    @Override
    public StreamId stream() {
        return StreamId.collection(authorityId);
    }

    @Override
    public Decision decide(@Nullable Event last) {
        return last instanceof CollectionConfirmed earlier && earlier.upTo() >= upTo
                ? Decision.KEEP
                : Decision.store(new CollectionConfirmed(authorityId, upTo));
    }
}
