package eu.sdep.events;

public sealed interface AreaEvent extends Event {
    String authorityId();

    String areaId();

    @Override
    default StreamId stream() {
        return StreamId.area(authorityId(), areaId());
    }

    record AreaVersioned(String authorityId, String areaId, int authorityVersion, AreaContent content)
            implements AreaEvent {}

    record AreaDeactivated(String authorityId, String areaId) implements AreaEvent {}
}
