package eu.sdep.command.party;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.command.party.PartyCommand.DeactivateParty;
import eu.sdep.command.party.PartyCommand.EnrolParty;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.events.PartyEvent.AuthorityVersioned;
import eu.sdep.events.PartyEvent.PartyDeactivated;
import eu.sdep.events.PartyEvent.PartyVersioned;
import eu.sdep.events.PartyEvent.PlatformDeactivated;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.events.PartyKind;
import java.util.UUID;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** A platform or an authority: the same rules hold for both. */
final class Party {
    @AggregateIdentifier
    @SuppressWarnings("UnusedVariable") // Axon reads it.
    private @Nullable String stream;

    private @Nullable PartyVersioned current;
    private int version;
    private boolean deactivated;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Integer handle(EnrolParty command) {
        if (deactivated) {
            throw deactivated(command.kind(), command.clientId());
        }
        if (current == null || !current.name().equals(command.name())) {
            UUID publicId = current == null ? command.publicId() : current.publicId();
            apply(
                    switch (command.kind()) {
                        case PLATFORM -> new PlatformVersioned(command.clientId(), publicId, command.name());
                        case AUTHORITY -> new AuthorityVersioned(command.clientId(), publicId, command.name());
                    });
        }
        return version;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Integer handle(DeactivateParty command) {
        if (current == null || deactivated) {
            throw Refused.notFound("The " + command.kind() + " was");
        }
        command.precondition().check(version);
        apply(
                switch (command.kind()) {
                    case PLATFORM -> new PlatformDeactivated(command.clientId());
                    case AUTHORITY -> new AuthorityDeactivated(command.clientId());
                });
        return version;
    }

    @EventSourcingHandler
    void on(PartyVersioned event) {
        stream = event.stream().value();
        current = event;
        version++;
    }

    @EventSourcingHandler(payloadType = PartyDeactivated.class)
    void onDeactivated() {
        deactivated = true;
    }

    static Refused deactivated(PartyKind kind, String clientId) {
        return new Refused(Cause.BUSINESS_RULE, "The " + kind + " " + clientId + " has been deactivated");
    }
}
