package eu.sdep.command.party;

import eu.sdep.api.model.Precondition;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.axon.Command;
import java.util.UUID;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Each answers with the version that is current afterwards. */
sealed interface PartyCommand extends Command<Integer> {
    PartyKind kind();

    String clientId();

    @TargetAggregateIdentifier
    default String stream() {
        return StreamId.party(kind(), clientId()).value();
    }

    /** @param publicId used only if the party is new */
    record EnrolParty(PartyKind kind, String clientId, String name, UUID publicId) implements PartyCommand {}

    record DeactivateParty(PartyKind kind, String clientId, Precondition precondition) implements PartyCommand {}
}
