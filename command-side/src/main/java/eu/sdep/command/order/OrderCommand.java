package eu.sdep.command.order;

import eu.sdep.command.decision.Command;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.SealedDetails;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** A step of an order that has been issued. */
sealed interface OrderCommand extends Command {
    String orderId();

    boolean mayBeSentAbout(OrderEvent order);

    @TargetAggregateIdentifier
    default StreamId stream() {
        return StreamId.order(orderId());
    }

    sealed interface OfPlatform extends OrderCommand {
        String platformId();

        @Override
        default boolean mayBeSentAbout(OrderEvent order) {
            return order.platformId().equals(platformId());
        }
    }

    record Acknowledge(String orderId, String platformId) implements OfPlatform {}

    record Answer(String orderId, String platformId, OrderEvent.Reply outcome, SealedDetails text)
            implements OfPlatform {}

    record Withdraw(String orderId, String authorityId) implements OrderCommand {
        @Override
        public boolean mayBeSentAbout(OrderEvent order) {
            return order.authorityId().equals(authorityId);
        }
    }

    record PassDeadline(String orderId) implements OrderCommand {
        @Override
        public boolean mayBeSentAbout(OrderEvent order) {
            return true;
        }
    }
}
