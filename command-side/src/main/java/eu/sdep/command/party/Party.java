package eu.sdep.command.party;

import eu.sdep.api.error.Cause;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.command.decision.StreamAggregate;
import eu.sdep.command.party.PartyCommand.DeactivateParty;
import eu.sdep.command.party.PartyCommand.EnrolParty;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.events.PartyEvent.AuthorityVersioned;
import eu.sdep.events.PartyEvent.PartyDeactivated;
import eu.sdep.events.PartyEvent.PartyVersioned;
import eu.sdep.events.PartyEvent.PlatformDeactivated;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import java.util.UUID;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** A platform or an authority: the same rules hold for both. */
@Aggregate
final class Party extends StreamAggregate {
    private @Nullable Event last;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(EnrolParty command) {
        return carryOut(command.stream(), decide(command));
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(DeactivateParty command) {
        return carryOut(command.stream(), decide(command));
    }

    private Decision decide(EnrolParty command) {
        if (last instanceof PartyDeactivated) {
            return Decision.refuse(
                    Cause.BUSINESS_RULE, "The " + command.kind() + " " + command.clientId() + " has been deactivated");
        }
        UUID publicId = last instanceof PartyVersioned current ? current.publicId() : command.publicId();
        return Decision.storeUnlessSame(
                switch (command.kind()) {
                    case PLATFORM -> new PlatformVersioned(command.clientId(), publicId, command.name());
                    case AUTHORITY -> new AuthorityVersioned(command.clientId(), publicId, command.name());
                },
                last);
    }

    private Decision decide(DeactivateParty command) {
        if (!(last instanceof PartyVersioned)) {
            return Decision.notFound("The " + command.kind() + " was");
        }
        return Decision.store(
                switch (command.kind()) {
                    case PLATFORM -> new PlatformDeactivated(command.clientId());
                    case AUTHORITY -> new AuthorityDeactivated(command.clientId());
                });
    }

    @Override
    protected void evolve(Event event) {
        last = event;
    }
}
