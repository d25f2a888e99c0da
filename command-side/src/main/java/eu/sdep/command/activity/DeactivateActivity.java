package eu.sdep.command.activity;

import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.events.ActivityEvent.ActivityDeactivated;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import org.jspecify.annotations.Nullable;

record DeactivateActivity(String platformId, String activityId) implements StreamCommand {
    @Override
    public StreamId stream() {
        return StreamId.activity(platformId, activityId);
    }

    @Override
    public Decision decide(@Nullable Event last) {
        return last instanceof ActivitySubmitted
                ? Decision.store(new ActivityDeactivated(platformId, activityId))
                : Decision.notFound("Activity");
    }
}
