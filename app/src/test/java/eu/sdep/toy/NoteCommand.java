package eu.sdep.toy;

import eu.sdep.api.error.Cause;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.SealedDetails;

/** @param details null for an event without any */
record NoteCommand(NoteEvent event, SealedDetails details) implements StreamCommand {
    @Override
    public StreamId stream() {
        return event.stream();
    }

    @Override
    public Decision decide(Event last) {
        return last instanceof NoteEvent.NoteWithdrawn
                ? Decision.refuse(Cause.BUSINESS_RULE, "The note has been withdrawn")
                : new Decision.Store(event, details);
    }
}
