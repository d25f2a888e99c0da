package eu.sdep.command.register;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.SentRegistration;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.events.Address;
import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent.LetAs;
import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.events.RegistrationEvent.Standing;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.Lookups;
import eu.sdep.infra.log.Origin;
import eu.sdep.infra.log.SealedDetails;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberGroupTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 5, 4);
    private static final LocalDate TUESDAY = MONDAY.plusDays(1);

    private final List<EventLog.Latest> stored = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VV.MU.641-51 | vv mu 641/51 | Old Lane   | updated
            VV.MU.641-51 | vv mu 641/51 | Mill Lane  | unchanged
            VV.MU.641-51 | VVMU64151    | Old Lane   | updated
            VV.MU.641-51 | VVMU64151    | Mill Lane  | unchanged
            VV 641 51    | VV 6415 1    | Mill Lane  | unchanged
            VV.MU.641-51 | VV.MU.6415-1 | Old Lane   | created
            VV.MU.641-51 | VV.MU.6415-1 | MILL-LANE  | updated
            VV.MU.641-51 | VV.MU.6415-1 | Mill Lane  | updated
            12-A-34      | 12A34        | Mill Lane  | unchanged
            """)
    void theDigitGroupsOrTheAddressSayWhetherItIsTheSameRegistration(
            String held, String number, String street, String expected) {
        given(sent(held, "Mill Lane", Standing.VALID));

        Plan.Step step = decide(tomorrow(), sent(number, street, Standing.VALID));

        assertThat(step.decision() == Decision.KEEP ? "unchanged" : step.version() == 0 ? "created" : "updated")
                .isEqualTo(expected);
    }

    @Test
    void theDayOfAStatusMovesOnlyWithTheStatus() {
        given(sent("R-1", "Mill Lane", Standing.VALID));

        assertThat(event(decide(tomorrow(), sent("R-1", "Old Lane", Standing.VALID)))
                        .statusSince())
                .isEqualTo(MONDAY);
        assertThat(event(decide(tomorrow(), sent("R-1", "Mill Lane", Standing.SUSPENDED)))
                        .statusSince())
                .isEqualTo(TUESDAY);
    }

    @Test
    void aNumberThatFitsTwoRegistrationsGoesByItsAddressOrIsRefused() {
        given(sent("641-51", "Mill Lane", Standing.VALID));
        StreamId second = given(sent("6415-1", "Old Lane", Standing.VALID));

        assertThat(decide(tomorrow(), sent("64151", "Old Lane", Standing.VALID)).stream())
                .isEqualTo(second);
        assertThat(decide(tomorrow(), sent("64151", "New Lane", Standing.VALID)).decision())
                .isInstanceOf(Decision.Refuse.class);
    }

    @Test
    void twoItemsNeverWriteToOneRegistration() {
        StreamId held = given(sent("64151", "Mill Lane", Standing.VALID));
        NumberGroup batch = tomorrow();

        assertThat(decide(batch, sent("641-51", "Mill Lane", Standing.SUSPENDED)).stream())
                .isEqualTo(held);
        assertThat(decide(batch, sent("6415-1", "Old Lane", Standing.VALID)).version())
                .isZero();
        assertThat(decide(batch, sent("6415 1", "New Lane", Standing.VALID)).decision())
                .isInstanceOf(Decision.Refuse.class);
    }

    private StreamId given(SentRegistration sent) {
        var store = (Decision.Store) decide(new NumberGroup("eastby", MONDAY, 1, Lookups.Found.NOTHING), sent)
                .decision();
        StreamId stream = store.event().stream();
        stored.add(new EventLog.Latest(
                new LogEntry(1, Instant.EPOCH, new Origin("eastby", ""), stream, 1, store.event(), new byte[0]),
                store.details()));
        return stream;
    }

    private NumberGroup tomorrow() {
        return new NumberGroup("eastby", TUESDAY, 1, new Lookups.Found(stored.size(), stored));
    }

    private static Plan.Step decide(NumberGroup group, SentRegistration sent) {
        return group.decide(
                sent,
                SealedDetails.seal(List.of(sent.details())).get(0),
                UUID.randomUUID().toString());
    }

    private static RegistrationRecorded event(Plan.Step step) {
        return (RegistrationRecorded) ((Decision.Store) step.decision()).event();
    }

    private static SentRegistration sent(String number, String street, Standing status) {
        var address = new Address(street, 8, null, null, "4411ZX", "Eastby", null);
        return new SentRegistration(
                new Registration(number, address), status, null, null, null, null, null, null, LetAs.WHOLE);
    }
}
