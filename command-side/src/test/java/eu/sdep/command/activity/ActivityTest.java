package eu.sdep.command.activity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.Submission;
import eu.sdep.api.model.Version;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Address;
import eu.sdep.events.AreaContent;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Digest;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.PartyKind;
import eu.sdep.events.Regulation;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ActivityTest {
    private static final Instant NOON = Instant.parse("2026-05-04T12:00:00Z");
    private static final Version FIRST = new Version(1, 7, NOON, null);
    private static final AreaRef HARBOUR = new AreaRef("eastby", "harbour", 1);
    private static final Stay WEEK = new Stay(NOON, NOON.plus(Duration.ofDays(7)));
    private static final Guests TWO = new Guests(2, null);
    private static final Dwelling LOFT = dwelling(null);
    private static final ActivitySubmitted SUBMITTED =
            new ActivitySubmitted("rentals", "stay", 1, HARBOUR, Status.FINISHED, WEEK, TWO, Digest.of());
    private static final Activity.Current CURRENT = new Activity.Current(SUBMITTED, FIRST, LOFT);

    private static Dwelling dwelling(String fullAddress) {
        return new Dwelling(
                null,
                "https://rentals.example/1",
                "R-1",
                new Address("Mill Lane", 8, "a", null, "4411ZX", "Eastby", fullAddress));
    }

    private static Submission submission(Status status, Dwelling dwelling) {
        return new Submission("stay", "harbour", null, status, WEEK, TWO, dwelling);
    }

    private static AreaVersion area(String authorityId, Regulation regulation) {
        var authority = new PartyVersion(
                PartyKind.AUTHORITY, authorityId, UUID.nameUUIDFromBytes(authorityId.getBytes(UTF_8)), "A", FIRST);
        return new AreaVersion("harbour", new AreaContent(null, regulation, "a.zip", Digest.of()), authority, FIRST);
    }

    @Test
    void aResendStacksOrIsKeptAsTheFaceSays() {
        Submission same = submission(Status.FINISHED, LOFT);

        assertThat(Activity.UNKNOWN.decide(same, HARBOUR, Resend.STORES_NOTHING))
                .isEqualTo(new Decision.Store(1, HARBOUR));
        assertThat(CURRENT.decide(same, HARBOUR, Resend.STACKS)).isEqualTo(new Decision.Store(2, HARBOUR));
        assertThat(CURRENT.decide(same, HARBOUR, Resend.STORES_NOTHING)).isEqualTo(new Decision.Keep(CURRENT));
    }

    @Test
    void neitherANewAreaVersionNorAComposedAddressIsAChange() {
        Submission readBack = submission(Status.FINISHED, dwelling("Mill Lane 8a, 4411ZX Eastby"));

        assertThat(CURRENT.decide(readBack, new AreaRef("eastby", "harbour", 2), Resend.STORES_NOTHING))
                .isInstanceOf(Decision.Keep.class);
    }

    @Test
    void aCancellationAMoveAndAnotherAddressAreChanges() {
        assertThat(List.of(
                        CURRENT.decide(submission(Status.CANCELLED, LOFT), HARBOUR, Resend.STORES_NOTHING),
                        CURRENT.decide(
                                submission(Status.FINISHED, LOFT),
                                new AreaRef("westby", "harbour", 1),
                                Resend.STORES_NOTHING),
                        CURRENT.decide(
                                submission(Status.FINISHED, dwelling("Elsewhere")), HARBOUR, Resend.STORES_NOTHING)))
                .hasOnlyElementsOfType(Decision.Store.class);
    }

    @Test
    void aDeactivatedActivityCannotBeSubmittedAgain() {
        assertThat(new Activity.Deactivated().decide(submission(Status.FINISHED, LOFT), HARBOUR, Resend.STACKS))
                .isEqualTo(new Decision.Refuse(Refusal.ACTIVITY_DEACTIVATED));
    }

    @Test
    void aReferenceThatFitsTwoAreasNeedsItsAuthority() {
        AreaVersion eastby = area("eastby", Regulation.ALL);
        List<AreaVersion> both = List.of(eastby, area("westby", Regulation.LISTING));

        assertThat(Destination.among(both, null)).isEqualTo(new Destination.Nowhere(Refusal.AREA_AMBIGUOUS));
        assertThat(Destination.among(both, "eastby")).isEqualTo(new Destination.To(HARBOUR));
        assertThat(Destination.among(both, eastby.authority().publicId().toString()))
                .isEqualTo(new Destination.To(HARBOUR));
        assertThat(Destination.among(both, "westby"))
                .isEqualTo(new Destination.Nowhere(Refusal.AREA_FOR_LISTINGS_ONLY));
        assertThat(Destination.among(both, "northby")).isEqualTo(new Destination.Nowhere(Refusal.AREA_NOT_FOUND));
    }
}
