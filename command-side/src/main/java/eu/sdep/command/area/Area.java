package eu.sdep.command.area;

import eu.sdep.api.error.Cause;
import eu.sdep.api.model.Resend;
import eu.sdep.command.area.AreaCommand.DeactivateArea;
import eu.sdep.command.area.AreaCommand.VersionArea;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.command.decision.StreamAggregate;
import eu.sdep.events.AreaEvent.AreaDeactivated;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.Event;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** One authority's area under one id. */
@Aggregate
final class Area extends StreamAggregate {
    private @Nullable Event last;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(VersionArea command) {
        return carryOut(command.stream(), decide(command));
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(DeactivateArea command) {
        return carryOut(command.stream(), decide(command));
    }

    private Decision decide(VersionArea command) {
        if (last instanceof AreaDeactivated) {
            return Decision.refuse(
                    Cause.BUSINESS_RULE,
                    "The area " + command.areaId() + " has been deactivated; its id cannot be used again");
        }
        boolean same =
                last instanceof AreaVersioned current && current.content().equals(command.content());
        return same && command.terms().resend() == Resend.STORES_NOTHING
                ? Decision.KEEP
                : Decision.store(new AreaVersioned(
                        command.authorityId(), command.areaId(), command.authorityVersion(), command.content()));
    }

    private Decision decide(DeactivateArea command) {
        return last instanceof AreaVersioned
                ? Decision.store(new AreaDeactivated(command.authorityId(), command.areaId()))
                : Decision.notFound("Area");
    }

    @Override
    protected void evolve(Event event) {
        last = event;
    }
}
