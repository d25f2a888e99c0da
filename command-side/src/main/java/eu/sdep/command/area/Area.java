package eu.sdep.command.area;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Resend;
import eu.sdep.command.area.AreaCommand.DeactivateArea;
import eu.sdep.command.area.AreaCommand.VersionArea;
import eu.sdep.events.AreaContent;
import eu.sdep.events.AreaEvent.AreaDeactivated;
import eu.sdep.events.AreaEvent.AreaVersioned;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** One authority's area under one id. */
final class Area {
    @AggregateIdentifier
    @SuppressWarnings("UnusedVariable") // Axon reads it.
    private @Nullable String stream;

    private @Nullable AreaContent content;
    private int version;
    private boolean deactivated;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Integer handle(VersionArea command) {
        if (deactivated) {
            throw new Refused(
                    Cause.BUSINESS_RULE,
                    "The area " + command.areaId() + " has been deactivated; its id cannot be used again");
        }
        command.precondition().check(version);
        if (command.resend() == Resend.STACKS || !command.content().equals(content)) {
            apply(new AreaVersioned(
                    command.authorityId(), command.areaId(), command.authorityVersion(), command.content()));
        }
        return version;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Integer handle(DeactivateArea command) {
        if (content == null || deactivated) {
            throw Refused.notFound("Area");
        }
        command.precondition().check(version);
        apply(new AreaDeactivated(command.authorityId(), command.areaId()));
        return version;
    }

    @EventSourcingHandler
    void on(AreaVersioned event) {
        stream = event.stream().value();
        content = event.content();
        version++;
    }

    @EventSourcingHandler(payloadType = AreaDeactivated.class)
    void onDeactivated() {
        deactivated = true;
    }
}
