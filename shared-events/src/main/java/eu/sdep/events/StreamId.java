package eu.sdep.events;

/** Names the history of one record: its kind, its owner and its id, joined by slashes. No id can hold a slash. */
public record StreamId(String value) {
    public static StreamId activity(String platformId, String activityId) {
        return new StreamId("activity/" + platformId + "/" + activityId);
    }

    public static StreamId area(String authorityId, String areaId) {
        return new StreamId("area/" + authorityId + "/" + areaId);
    }

    public static StreamId party(PartyKind kind, String clientId) {
        return new StreamId(kind + "/" + clientId);
    }

    public static StreamId hold(String authorityId, String platformId, String activityId) {
        return new StreamId("hold/" + authorityId + "/" + platformId + "/" + activityId);
    }

    public static StreamId rules(String authorityId, String areaId) {
        return new StreamId("rules/" + authorityId + "/" + areaId);
    }

    public static StreamId collection(String authorityId) {
        return new StreamId("collection/" + authorityId);
    }

    public static StreamId registration(String authorityId, String registrationId) {
        return new StreamId("registration/" + authorityId + "/" + registrationId);
    }

    public static StreamId settings(String authorityId) {
        return new StreamId("settings/" + authorityId);
    }

    public static StreamId dwellings(String authorityId) {
        return new StreamId("dwellings/" + authorityId);
    }

    public static StreamId listing(String platformId, String listingId) {
        return new StreamId("listing/" + platformId + "/" + listingId);
    }

    public static StreamId caseOf(String authorityId, String caseId) {
        return new StreamId("case/" + authorityId + "/" + caseId);
    }

    public static StreamId dismissal(String authorityId, String findingId) {
        return new StreamId("dismissal/" + authorityId + "/" + findingId);
    }

    /** An order has two parties, and each knows it by its random id alone. */
    public static StreamId order(String orderId) {
        return new StreamId("order/" + orderId);
    }

    public static StreamId filing(String orderId) {
        return new StreamId("filing/" + orderId);
    }

    /** The last part, which is the record's own id. */
    public String recordId() {
        return value.substring(value.lastIndexOf('/') + 1);
    }

    @Override
    public String toString() {
        return value;
    }
}
