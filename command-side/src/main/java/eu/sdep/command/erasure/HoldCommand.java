package eu.sdep.command.erasure;

import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.events.Event;
import eu.sdep.events.HoldEvent;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.HoldEvent.HoldReleased;
import eu.sdep.events.StreamId;
import org.jspecify.annotations.Nullable;

sealed interface HoldCommand extends StreamCommand {
    HoldEvent event();

    @Override
    default StreamId stream() {
        return event().stream();
    }

    /** Placing a hold that stands stores nothing. */
    record PlaceHold(HoldPlaced event) implements HoldCommand {
        @Override
        public Decision decide(@Nullable Event last) {
            return Decision.storeUnlessSame(event, last);
        }
    }

    record ReleaseHold(HoldReleased event) implements HoldCommand {
        @Override
        public Decision decide(@Nullable Event last) {
            return last instanceof HoldPlaced ? Decision.store(event) : Decision.notFound("Hold");
        }
    }
}
