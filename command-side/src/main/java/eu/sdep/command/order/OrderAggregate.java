package eu.sdep.command.order;

import eu.sdep.command.decision.Plan;
import eu.sdep.command.decision.StreamAggregate;
import eu.sdep.events.Event;
import eu.sdep.events.OrderEvent;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.spring.stereotype.Aggregate;

@Aggregate
final class OrderAggregate extends StreamAggregate {
    private Order state = new Order.Unknown();

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(OrderCommand.Acknowledge command) {
        return decide(command);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(OrderCommand.Answer command) {
        return decide(command);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(OrderCommand.Withdraw command) {
        return decide(command);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Plan handle(OrderCommand.PassDeadline command) {
        return decide(command);
    }

    private Plan decide(OrderCommand command) {
        return carryOut(command.stream(), state.decide(command));
    }

    @Override
    protected void evolve(Event event) {
        state = state.evolve((OrderEvent) event);
    }
}
