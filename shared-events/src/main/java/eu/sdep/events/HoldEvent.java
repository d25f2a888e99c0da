package eu.sdep.events;

/** An authority keeps the versions of an activity that were filed under it from erasure, while it investigates. */
public sealed interface HoldEvent extends Event {
    String authorityId();

    String platformId();

    String activityId();

    @Override
    default StreamId stream() {
        return StreamId.hold(authorityId(), platformId(), activityId());
    }

    record HoldPlaced(String authorityId, String platformId, String activityId) implements HoldEvent {}

    record HoldReleased(String authorityId, String platformId, String activityId) implements HoldEvent {}
}
