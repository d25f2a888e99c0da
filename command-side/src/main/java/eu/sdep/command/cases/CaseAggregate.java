package eu.sdep.command.cases;

import eu.sdep.command.decision.Command;
import eu.sdep.command.decision.Plan;
import eu.sdep.command.decision.StreamAggregate;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.DwellingEvent;
import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.Overtaken;
import eu.sdep.infra.log.SealedDetails;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

@Aggregate
final class CaseAggregate extends StreamAggregate {
    private Case state = new Case.Unknown();

    /** @param basedOn the steps that the sender had read, if it took values from them */
    record TakeStep(
            CaseEvent event,
            SealedDetails details,
            @Nullable Integer basedOn) implements Command {
        @TargetAggregateIdentifier
        StreamId stream() {
            return event.stream();
        }

        /** The dwelling may have got a case meanwhile. */
        @Override
        public boolean isOvertakenBy(Event other) {
            return event instanceof CaseEvent.CaseOpened
                    && ((other instanceof CaseEvent.CaseOpened opened
                                    && opened.authorityId().equals(event.authorityId()))
                            || (other instanceof DwellingEvent.DwellingsMerged merged
                                    && merged.authorityId().equals(event.authorityId())));
        }
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(TakeStep step) {
        if (step.basedOn() != null && step.basedOn() != state.steps()) {
            throw new Overtaken();
        }
        return carryOut(step.stream(), state.decide(step.event(), step.details()));
    }

    @Override
    protected void evolve(Event event) {
        state = state.evolve((CaseEvent) event);
    }
}
