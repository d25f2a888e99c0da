package eu.sdep.command.order;

import eu.sdep.command.order.OrderCommand.Acknowledge;
import eu.sdep.command.order.OrderCommand.Answer;
import eu.sdep.command.order.OrderCommand.PassDeadline;
import eu.sdep.command.order.OrderCommand.Withdraw;
import eu.sdep.events.Digest;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.OrderEvent.Reply;
import eu.sdep.events.OrderEvent.Stage;
import eu.sdep.events.Remark;
import eu.sdep.infra.log.SealedDetails;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.junit.jupiter.api.Test;

class OrderTest {
    private static final SealedDetails TEXT = SealedDetails.seal(new Remark("Done", null));
    private static final OrderEvent ISSUED = new OrderEvent.OrderIssued(
            "one", "eastby", "rentals", OrderEvent.Kind.REMOVE_LISTING, Instant.EPOCH, Digest.of());
    private static final OrderEvent ACKNOWLEDGED = new OrderEvent.OrderAcknowledged("one", "eastby", "rentals");
    private static final OrderEvent OVERDUE = new OrderEvent.OrderOverdue("one", "eastby", "rentals", Stage.ISSUED);
    private static final OrderEvent COMPLIED =
            new OrderEvent.OrderAnswered("one", "eastby", "rentals", Reply.COMPLIED, TEXT.digest());
    private static final OrderEvent CONTESTED =
            new OrderEvent.OrderAnswered("one", "eastby", "rentals", Reply.CONTESTED, TEXT.digest());
    private static final OrderEvent WITHDRAWN = new OrderEvent.OrderWithdrawn("one", "eastby", "rentals");

    private static final OrderCommand ACKNOWLEDGE = new Acknowledge("one", "rentals");
    private static final OrderCommand COMPLY = new Answer("one", "rentals", Reply.COMPLIED, TEXT);
    private static final OrderCommand WITHDRAW = new Withdraw("one", "eastby");
    private static final OrderCommand DEADLINE = new PassDeadline("one");

    @Test
    void anOrderIsAcknowledgedOnceAndBeforeItsAnswer() {
        when(ACKNOWLEDGE, ISSUED).expectEvents(ACKNOWLEDGED);
        when(ACKNOWLEDGE, ISSUED, OVERDUE).expectEvents(ACKNOWLEDGED);
        Stream.of(ACKNOWLEDGED, COMPLIED, CONTESTED, WITHDRAWN).forEach(last -> refused(ACKNOWLEDGE, last));
    }

    @Test
    void anOrderIsAnsweredOnceAlsoLate() {
        when(COMPLY, ISSUED).expectEvents(COMPLIED);
        when(COMPLY, ISSUED, OVERDUE, ACKNOWLEDGED).expectEvents(COMPLIED);
        Stream.of(COMPLIED, CONTESTED, WITHDRAWN).forEach(last -> refused(COMPLY, last));
    }

    @Test
    void anOrderCanBeWithdrawnUntilItIsCompliedWith() {
        when(WITHDRAW, ISSUED).expectEvents(WITHDRAWN);
        when(WITHDRAW, ISSUED, CONTESTED).expectEvents(WITHDRAWN);
        Stream.of(COMPLIED, WITHDRAWN).forEach(last -> refused(WITHDRAW, last));
    }

    @Test
    void aDeadlineFiresOnceAndOnlyWithoutAnAnswer() {
        when(DEADLINE, ISSUED).expectEvents(OVERDUE);
        when(DEADLINE, ISSUED, OVERDUE, ACKNOWLEDGED)
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
        Stream.of(COMPLIED, CONTESTED, WITHDRAWN)
                .forEach(last -> when(DEADLINE, ISSUED, last)
                        .expectSuccessfulHandlerExecution()
                        .expectNoEvents());
    }

    @Test
    void toAnyOtherPartyAnOrderDoesNotExist() {
        Stream.of(
                        new Acknowledge("one", "eastby"),
                        new Answer("one", "other", Reply.COMPLIED, TEXT),
                        new Withdraw("one", "rentals"))
                .forEach(command -> when(command, ISSUED, WITHDRAWN).expectExceptionMessage("Order not found"));
        when(ACKNOWLEDGE).expectExceptionMessage("Order not found");
    }

    private static void refused(OrderCommand command, OrderEvent last) {
        when(command, ISSUED, last)
                .expectNoEvents()
                .expectExceptionMessage("The order's status is " + last.status() + ", which does not allow this step");
    }

    private static ResultValidator<OrderAggregate> when(OrderCommand command, OrderEvent... given) {
        return new AggregateTestFixture<>(OrderAggregate.class)
                .given(List.of(given))
                .when(command);
    }
}
