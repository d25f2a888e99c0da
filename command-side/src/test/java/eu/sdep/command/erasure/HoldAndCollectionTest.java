package eu.sdep.command.erasure;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.command.decision.Decision;
import eu.sdep.command.erasure.CollectionRoutes.ConfirmCollection;
import eu.sdep.command.erasure.Holds.HoldCommand;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.HoldEvent.HoldReleased;
import org.junit.jupiter.api.Test;

class HoldAndCollectionTest {
    private static final HoldPlaced PLACED = new HoldPlaced("eastby", "rentals", "stay");
    private static final HoldReleased RELEASED = new HoldReleased("eastby", "rentals", "stay");

    @Test
    void aHoldIsPlacedOnceAndAgainAfterItsRelease() {
        var place = new HoldCommand.PlaceHold(PLACED);

        assertThat(place.decide(null)).isEqualTo(Decision.store(PLACED));
        assertThat(place.decide(PLACED)).isEqualTo(Decision.KEEP);
        assertThat(place.decide(RELEASED)).isEqualTo(Decision.store(PLACED));
    }

    @Test
    void onlyAHoldThatStandsCanBeReleased() {
        var release = new HoldCommand.ReleaseHold(RELEASED);

        assertThat(release.decide(PLACED)).isEqualTo(Decision.store(RELEASED));
        assertThat(release.decide(RELEASED)).isEqualTo(Decision.notFound("Hold"));
        assertThat(release.decide(null)).isEqualTo(Decision.notFound("Hold"));
    }

    @Test
    void aCollectionOnlyGoesForward() {
        var confirmed = new CollectionConfirmed("eastby", 10);

        assertThat(new ConfirmCollection("eastby", 9).decide(confirmed)).isEqualTo(Decision.KEEP);
        assertThat(new ConfirmCollection("eastby", 10).decide(confirmed)).isEqualTo(Decision.KEEP);
        assertThat(new ConfirmCollection("eastby", 11).decide(confirmed))
                .isEqualTo(Decision.store(new CollectionConfirmed("eastby", 11)));
    }
}
