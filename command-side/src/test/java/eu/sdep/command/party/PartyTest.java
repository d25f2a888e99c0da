package eu.sdep.command.party;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Version;
import eu.sdep.command.party.PartyCommand.DeactivateParty;
import eu.sdep.command.party.PartyCommand.EnrolParty;
import eu.sdep.events.PartyEvent.AuthorityVersioned;
import eu.sdep.events.PartyEvent.PlatformDeactivated;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.directory.History;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                .expectEvents(new AuthorityVersioned("eastby", FIRST_ID, "Eastby"));
    }

    @Test
    void theSameNameMakesNoVersion() {
        fixture.given(ENROLLED).when(enrol("Rentals")).expectNoEvents().expectSuccessfulHandlerExecution();
    }

    @Test
    void aNewNameMakesAVersionWithTheSamePublicId() {
        fixture.given(ENROLLED).when(enrol("Stays")).expectEvents(new PlatformVersioned("rentals", FIRST_ID, "Stays"));
    }

    @ParameterizedTest
    @CsvSource({
        "Rentals, 11:59:59Z, Stays",
        "Rentals, 12:00:00Z, Stays",
        "Rentals, 12:00:01Z, Rentals",
        "Unseen, 11:00:00Z, Stays",
        "Unseen, 12:00:00.2Z, Stays",
        "Unseen, 12:00:00Z, Unseen"
    })
    void onlyANameFromAfterTheLastRenameCounts(String claimed, String claimedAt, String expected) {
        var party = new History<>(List.of(named("Rentals", 1, "10:00:00Z"), named("Stays", 2, "12:00:00.5Z")), false);

        assertThat(Parties.newerName(party, claimed, Instant.parse("2026-05-04T" + claimedAt)))
                .isEqualTo(expected);
    }

    private static PartyVersion named(String name, int version, String time) {
        return new PartyVersion(
                PartyKind.PLATFORM,
                "rentals",
                FIRST_ID,
                name,
                new Version(version, version, Instant.parse("2026-05-04T" + time), null));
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
        var deactivate = new DeactivateParty(PartyKind.PLATFORM, "rentals");

        fixture.given(ENROLLED).when(deactivate).expectEvents(new PlatformDeactivated("rentals"));
        new AggregateTestFixture<>(Party.class)
                .givenNoPriorActivity()
                .when(deactivate)
                .expectExceptionMessage("The platform was not found");
    }
}
