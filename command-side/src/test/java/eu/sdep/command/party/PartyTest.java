package eu.sdep.command.party;

import eu.sdep.api.model.Precondition;
import eu.sdep.command.party.PartyCommand.DeactivateParty;
import eu.sdep.command.party.PartyCommand.EnrolParty;
import eu.sdep.events.PartyEvent.AuthorityVersioned;
import eu.sdep.events.PartyEvent.PlatformDeactivated;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.events.PartyKind;
import java.util.UUID;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

class PartyTest {
    private static final UUID FIRST_ID = new UUID(0, 1);
    private static final PlatformVersioned ENROLLED = new PlatformVersioned("rentals", FIRST_ID, "Rentals");

    private final AggregateTestFixture<Party> fixture = new AggregateTestFixture<>(Party.class);

    private static EnrolParty enrol(String name) {
        return new EnrolParty(PartyKind.PLATFORM, "rentals", name, new UUID(0, 2));
    }

    @Test
    void aFirstWriteMakesTheParty() {
        fixture.givenNoPriorActivity()
                .when(new EnrolParty(PartyKind.AUTHORITY, "eastby", "Eastby", FIRST_ID))
                .expectEvents(new AuthorityVersioned("eastby", FIRST_ID, "Eastby"))
                .expectResultMessagePayload(1);
    }

    @Test
    void theSameNameMakesNoVersion() {
        fixture.given(ENROLLED).when(enrol("Rentals")).expectNoEvents().expectResultMessagePayload(1);
    }

    @Test
    void aNewNameMakesAVersionWithTheSamePublicId() {
        fixture.given(ENROLLED)
                .when(enrol("Stays"))
                .expectEvents(new PlatformVersioned("rentals", FIRST_ID, "Stays"))
                .expectResultMessagePayload(2);
    }

    @Test
    void aDeactivatedPartyDoesNotComeBack() {
        fixture.given(ENROLLED, new PlatformDeactivated("rentals"))
                .when(enrol("Stays"))
                .expectNoEvents()
                .expectExceptionMessage("The platform rentals has been deactivated");
    }

    @Test
    void onlyACurrentPartyCanBeDeactivated() {
        var deactivate = new DeactivateParty(PartyKind.PLATFORM, "rentals", Precondition.NONE);

        fixture.given(ENROLLED).when(deactivate).expectEvents(new PlatformDeactivated("rentals"));
        new AggregateTestFixture<>(Party.class)
                .givenNoPriorActivity()
                .when(deactivate)
                .expectExceptionMessage("The platform was not found");
    }
}
