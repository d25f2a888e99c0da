package eu.sdep.events;

/** The version of an area that an activity was filed under. Its authority is the one that may read the activity. */
public record AreaRef(String authorityId, String areaId, int version) {
    public StreamId stream() {
        return StreamId.area(authorityId, areaId);
    }
}
