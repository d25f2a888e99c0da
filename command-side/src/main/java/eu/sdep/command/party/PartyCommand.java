package eu.sdep.command.party;

import eu.sdep.command.decision.Command;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import java.util.UUID;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

sealed interface PartyCommand extends Command {
    PartyKind kind();

    String clientId();

    @TargetAggregateIdentifier
    default StreamId stream() {
        return StreamId.party(kind(), clientId());
    }

    /** @param publicId used only if the party is new */
    record EnrolParty(PartyKind kind, String clientId, String name, UUID publicId) implements PartyCommand {
        /** Which name counts was chosen from the names that the party had. */
        @Override
        public boolean isOvertakenBy(Event event) {
            return event.stream().equals(stream());
        }
    }

    record DeactivateParty(PartyKind kind, String clientId) implements PartyCommand {}
}
