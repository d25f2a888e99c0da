package eu.sdep.events;

public sealed interface CollectionEvent extends Event {
    String authorityId();

    @Override
    default StreamId stream() {
        return StreamId.collection(authorityId());
    }

    /** The authority has taken all that was filed under it up to and including a position. */
    record CollectionConfirmed(String authorityId, long upTo) implements CollectionEvent {}
}
