package eu.sdep.command.cases;

import eu.sdep.api.error.Refused;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.Remark;
import eu.sdep.infra.log.Overtaken;
import eu.sdep.infra.log.SealedDetails;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.junit.jupiter.api.Test;

class CaseTest {
    private static final SealedDetails TEXT = SealedDetails.seal(new Remark("Visited", null));
    private static final CaseEvent OPENED = new CaseEvent.CaseOpened("eastby", "one", List.of("7"), TEXT.digest());
    private static final CaseEvent WAITING =
            new CaseEvent.CaseUpdated("eastby", "one", CaseEvent.Progress.WAITING, null, TEXT.digest());
    private static final CaseEvent NOTED = new CaseEvent.CaseNoted("eastby", "one", TEXT.digest());
    private static final CaseEvent CLOSED = new CaseEvent.CaseClosed("eastby", "one", null, TEXT.digest());

    @Test
    void aCaseBeginsByBeingOpenedOnce() {
        when(OPENED, List.of()).expectEvents(OPENED);
        when(NOTED, List.of()).expectExceptionMessage("Case not found");
        when(OPENED, List.of(OPENED)).expectExceptionMessage("The case is open already");
    }

    @Test
    void aWaitingCaseTakesNotesAndCanBeClosed() {
        when(NOTED, List.of(OPENED, WAITING)).expectEvents(NOTED);
        when(CLOSED, List.of(OPENED, WAITING)).expectEvents(CLOSED);
    }

    @Test
    void aClosedCaseTakesNoStep() {
        Stream.of(OPENED, WAITING, NOTED, CLOSED)
                .forEach(next -> when(next, List.of(OPENED, CLOSED))
                        .expectExceptionMessage("The case is closed, which is final; open a new one"));
    }

    @Test
    void aFullCaseCanOnlyBeClosed() {
        List<CaseEvent> full = Stream.concat(Stream.of(OPENED), Stream.generate(() -> NOTED))
                .limit(Case.MAX_STEPS)
                .toList();
        when(NOTED, full).expectException(Refused.class);
        when(CLOSED, full).expectEvents(CLOSED);
    }

    @Test
    void aChangeThatMissedAnotherIsDecidedAgain() {
        new AggregateTestFixture<>(CaseAggregate.class)
                .given(OPENED, WAITING)
                .when(new CaseAggregate.TakeStep(CLOSED, TEXT, 1))
                .expectException(Overtaken.class);
    }

    private static ResultValidator<CaseAggregate> when(CaseEvent next, List<CaseEvent> given) {
        return new AggregateTestFixture<>(CaseAggregate.class)
                .given(given)
                .when(new CaseAggregate.TakeStep(next, TEXT, given.size()));
    }
}
