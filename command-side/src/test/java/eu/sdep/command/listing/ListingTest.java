package eu.sdep.command.listing;

import eu.sdep.command.decision.Plan;
import eu.sdep.command.decision.StreamAggregate;
import eu.sdep.events.Address;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Event;
import eu.sdep.events.ListingDetails;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.ListingEvent.Flag;
import eu.sdep.events.ListingEvent.ListingSubmitted;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.SealedDetails;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.junit.jupiter.api.Test;

/** Listings travel in batches, so this test gives their decision an aggregate of its own. Its clock counts the events. */
class ListingTest {
    private static final Listing.Submit LOFT = submit("Loft");
    private static final Listing.Submit RENAMED = submit("Attic");
    private static final List<Flag> FLAGS = List.of(Flag.MIS, Flag.EXP);
    private static final ListingEvent FLAGGED = new ListingEvent.ListingScreened("rentals", "loft", 1, FLAGS);
    private static final ListingEvent CLEAR = new ListingEvent.ListingScreened("rentals", "loft", 1, List.of());
    private static final ListingEvent ACKNOWLEDGED =
            new ListingEvent.ListingAcknowledged("rentals", "loft", 1, FLAGS, at(2));

    record Send(@TargetAggregateIdentifier StreamId stream, Listing.Step step) {}

    static final class One extends StreamAggregate {
        private Listing state = new Listing.Unknown();
        private int events;

        @CommandHandler
        @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
        Plan handle(Send send) {
            return carryOut(send.stream(), state.decide(send.step()));
        }

        @Override
        protected void evolve(Event event) {
            Listing.Content content = event instanceof ListingSubmitted submitted
                    ? new Listing.Content(
                            events + 1, submitted, (submitted.equals(LOFT.event()) ? LOFT : RENAMED).details())
                    : state.content();
            state = Listing.after((ListingEvent) event, at(++events), content);
        }
    }

    @Test
    void aListingCanBeCorrectedOnlyWhileItIsPending() {
        when(LOFT).expectEvents(LOFT.event());
        when(RENAMED, LOFT.event()).expectEvents(RENAMED.event());
        when(RENAMED, LOFT.event(), CLEAR)
                .expectExceptionMessage(
                        "listingId: this listing has been screened; submit it under a new id to have it checked again");
    }

    @Test
    void theSameContentStoresNothingInAnyState() {
        when(LOFT, LOFT.event()).expectSuccessfulHandlerExecution().expectNoEvents();
        when(LOFT, LOFT.event(), FLAGGED, ACKNOWLEDGED)
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void aListingIsScreenedAgainUntilItIsAcknowledged() {
        when(new Listing.Screen(at(1), FLAGS), LOFT.event()).expectEvents(FLAGGED);
        when(new Listing.Screen(at(2), List.of()), LOFT.event(), FLAGGED).expectEvents(CLEAR);
        when(new Listing.Screen(at(3), FLAGS), LOFT.event(), FLAGGED, ACKNOWLEDGED)
                .expectExceptionMessage("listingId: this listing has been acknowledged, which is final");
    }

    @Test
    void onlyFlagsAreAcknowledged() {
        when(new Listing.Acknowledge(at(2)), LOFT.event(), FLAGGED).expectEvents(ACKNOWLEDGED);
        when(new Listing.Acknowledge(at(2)), LOFT.event(), CLEAR)
                .expectExceptionMessage("listingId: only a flagged listing can be acknowledged");
        when(new Listing.Acknowledge(at(1))).expectExceptionMessage("listingId: the platform has no such listing");
    }

    @Test
    void aStepOnAnOlderVersionIsRefused() {
        when(new Listing.Screen(at(1), FLAGS), LOFT.event(), RENAMED.event())
                .expectExceptionMessage("createdAt: a newer version exists");
        when(new Listing.Acknowledge(at(2)), LOFT.event(), FLAGGED, ACKNOWLEDGED)
                .expectExceptionMessage("createdAt: a newer version exists");
    }

    private static ResultValidator<One> when(Listing.Step step, ListingEvent... given) {
        return new AggregateTestFixture<>(One.class).given(List.of(given)).when(new Send(LOFT.event().stream(), step));
    }

    private static Listing.Submit submit(String name) {
        var details = new ListingDetails(
                name,
                "https://rentals.example/17",
                null,
                new Address("Mill Lane", 8, null, null, "4411ZX", "Eastby", "8 Mill Lane"));
        SealedDetails sealed = SealedDetails.seal(details);
        return new Listing.Submit(
                new ListingSubmitted("rentals", "loft", 1, new AreaRef("eastby", "harbour", 1), true, sealed.digest()),
                details,
                sealed);
    }

    private static Instant at(int event) {
        return Instant.ofEpochSecond(event);
    }
}
