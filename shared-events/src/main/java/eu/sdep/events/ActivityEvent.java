package eu.sdep.events;

public sealed interface ActivityEvent extends Event {
    String platformId();

    String activityId();

    @Override
    default StreamId stream() {
        return StreamId.activity(platformId(), activityId());
    }

    /** A version of an activity. It holds only the salted digest of the dwelling details, so that they can be erased. */
    record ActivitySubmitted(
            String platformId,
            String activityId,
            int platformVersion,
            AreaRef area,
            Status status,
            Stay stay,
            Guests guests,
            Digest dwelling)
            implements ActivityEvent, HasDetails {
        @Override
        public Digest details() {
            return dwelling;
        }

        @Override
        public Class<Dwelling> detailsType() {
            return Dwelling.class;
        }

        @Override
        public String collector() {
            return area.authorityId();
        }

        @Override
        public StreamId hold() {
            return StreamId.hold(area.authorityId(), platformId, activityId);
        }
    }

    record ActivityDeactivated(String platformId, String activityId) implements ActivityEvent {}
}
