package eu.sdep.command.activity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.Version;
import eu.sdep.command.decision.Decision;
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
import eu.sdep.infra.log.SealedDetails;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ActivityTest {
    private static final Instant NOON = Instant.parse("2026-05-04T12:00:00Z");
    private static final Version FIRST = new Version(1, 7, NOON, null);
    private static final AreaRef HARBOUR = new AreaRef("eastby", "harbour", 1);
    private static final Stay WEEK = new Stay(NOON, NOON.plus(Duration.ofDays(7)));
    private static final Guests TWO = new Guests(2, null);
    private static final Dwelling LOFT = dwelling(null);
    private static final Activity.Sent SAME = sent(Status.FINISHED, HARBOUR, LOFT);
    private static final Activity CURRENT = new Activity.Current(SAME.event(), LOFT);

    private static Dwelling dwelling(String fullAddress) {
        return new Dwelling(
                null,
                "https://rentals.example/1",
                "R-1",
                new Address("Mill Lane", 8, "a", null, "4411ZX", "Eastby", fullAddress));
    }

    private static Activity.Sent sent(Status status, AreaRef area, Dwelling dwelling) {
        SealedDetails sealed = SealedDetails.seal(List.of(dwelling)).get(0);
        return new Activity.Sent(
                new ActivitySubmitted("rentals", "stay", 1, area, status, WEEK, TWO, sealed.digest()),
                dwelling,
                sealed);
    }

    private static AreaVersion area(String authorityId, Regulation regulation) {
        var authority = new PartyVersion(
                PartyKind.AUTHORITY, authorityId, UUID.nameUUIDFromBytes(authorityId.getBytes(UTF_8)), "A", FIRST);
        return new AreaVersion("harbour", new AreaContent(null, regulation, "a.zip", Digest.of()), authority, FIRST);
    }

    @Test
    void aResendStacksOrIsKeptAsTheFaceSays() {
        var store = new Decision.Store(SAME.event(), SAME.sealed());

        assertThat(new Activity.Unknown().decide(SAME, Resend.STORES_NOTHING)).isEqualTo(store);
        assertThat(CURRENT.decide(SAME, Resend.STACKS)).isEqualTo(store);
        assertThat(CURRENT.decide(SAME, Resend.STORES_NOTHING)).isEqualTo(Decision.KEEP);
    }

    @Test
    void neitherANewAreaVersionNorAComposedAddressIsAChange() {
        Activity.Sent readBack =
                sent(Status.FINISHED, new AreaRef("eastby", "harbour", 2), dwelling("Mill Lane 8a, 4411ZX Eastby"));

        assertThat(CURRENT.decide(readBack, Resend.STORES_NOTHING)).isEqualTo(Decision.KEEP);
    }

    @Test
    void aCancellationAMoveAndAnotherAddressAreChanges() {
        assertThat(Stream.of(
                                sent(Status.CANCELLED, HARBOUR, LOFT),
                                sent(Status.FINISHED, new AreaRef("westby", "harbour", 1), LOFT),
                                sent(Status.FINISHED, HARBOUR, dwelling("Elsewhere")))
                        .map(changed -> CURRENT.decide(changed, Resend.STORES_NOTHING)))
                .hasOnlyElementsOfType(Decision.Store.class);
    }

    @Test
    void aDeactivatedActivityCannotBeSubmittedAgain() {
        assertThat(new Activity.Deactivated().decide(SAME, Resend.STACKS))
                .isEqualTo(Activity.refuse(Refusal.ACTIVITY_DEACTIVATED));
    }

    @Test
    void aReferenceThatFitsTwoAreasNeedsItsAuthority() {
        AreaVersion eastby = area("eastby", Regulation.ALL);
        List<AreaVersion> both = List.of(eastby, area("westby", Regulation.LISTING));

        assertThat(Destination.among(both, null, Regulation::takesActivities))
                .isEqualTo(new Destination.Nowhere(Refusal.AREA_AMBIGUOUS));
        assertThat(Destination.among(both, "eastby", Regulation::takesActivities))
                .isEqualTo(new Destination.To(HARBOUR));
        assertThat(Destination.among(both, eastby.authority().publicId().toString(), Regulation::takesActivities))
                .isEqualTo(new Destination.To(HARBOUR));
        assertThat(Destination.among(both, "westby", Regulation::takesActivities))
                .isEqualTo(new Destination.Nowhere(Refusal.AREA_FOR_LISTINGS_ONLY));
        assertThat(Destination.among(both, "northby", Regulation::takesActivities))
                .isEqualTo(new Destination.Nowhere(Refusal.AREA_NOT_FOUND));
    }
}
