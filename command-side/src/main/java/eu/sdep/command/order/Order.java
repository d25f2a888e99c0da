package eu.sdep.command.order;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.order.OrderCommand.Acknowledge;
import eu.sdep.command.order.OrderCommand.Answer;
import eu.sdep.command.order.OrderCommand.PassDeadline;
import eu.sdep.command.order.OrderCommand.Withdraw;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.OrderEvent.OrderAcknowledged;
import eu.sdep.events.OrderEvent.OrderAnswered;
import eu.sdep.events.OrderEvent.OrderIssued;
import eu.sdep.events.OrderEvent.OrderOverdue;
import eu.sdep.events.OrderEvent.OrderWithdrawn;
import eu.sdep.events.OrderEvent.Stage;
import org.jspecify.annotations.Nullable;

/** The states of an order. */
sealed interface Order {
    record Unknown() implements Order {}

    /** @param status issued or acknowledged */
    record Awaiting(OrderIssued order, Stage status, boolean overdue) implements Order {}

    /** The authority can still give in. */
    record Contested(OrderIssued order) implements Order {}

    /** @param status complied or withdrawn */
    record Ended(OrderIssued order, Stage status) implements Order {}

    default Order evolve(OrderEvent event) {
        OrderIssued order = event instanceof OrderIssued issued ? issued : requireNonNull(order());
        return switch (event.status()) {
            case ISSUED, ACKNOWLEDGED ->
                new Awaiting(
                        order,
                        event.status(),
                        event instanceof OrderOverdue || (this instanceof Awaiting before && before.overdue()));
            case CONTESTED -> new Contested(order);
            case COMPLIED, WITHDRAWN -> new Ended(order, event.status());
        };
    }

    default Decision decide(OrderCommand command) {
        OrderIssued order = order();
        // To anybody but its two parties, an order does not exist.
        if (order == null || !command.mayBeSentAbout(order)) {
            return Decision.notFound("Order");
        }
        String id = order.orderId();
        if (command instanceof PassDeadline) {
            return this instanceof Awaiting open && !open.overdue()
                    ? Decision.store(new OrderOverdue(id, order.authorityId(), order.platformId(), open.status()))
                    : Decision.KEEP;
        }
        if (command instanceof Acknowledge && status() == Stage.ISSUED) {
            return Decision.store(new OrderAcknowledged(id, order.authorityId(), order.platformId()));
        }
        if (command instanceof Answer answer && this instanceof Awaiting) {
            return new Decision.Store(
                    new OrderAnswered(
                            id,
                            order.authorityId(),
                            order.platformId(),
                            answer.outcome(),
                            answer.text().digest()),
                    answer.text());
        }
        if (command instanceof Withdraw && !(this instanceof Ended)) {
            return Decision.store(new OrderWithdrawn(id, order.authorityId(), order.platformId()));
        }
        return Decision.refuse(
                Cause.CONFLICT, "The order's status is " + status() + ", which does not allow this step");
    }

    default @Nullable OrderIssued order() {
        return null;
    }

    default Stage status() {
        return this instanceof Contested ? Stage.CONTESTED : Stage.ISSUED;
    }
}
