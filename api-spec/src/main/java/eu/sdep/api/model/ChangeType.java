package eu.sdep.api.model;

/** What happened to an activity, as far as one caller may know. */
public enum ChangeType {
    /** A new activity, or a new version of one. */
    SUBMITTED("ActivitySubmitted"),
    DEACTIVATED("ActivityDeactivated"),
    /** Its new version lies outside what the caller follows. */
    REMOVED("ActivityRemoved");

    private final String wireName;

    ChangeType(String wireName) {
        this.wireName = wireName;
    }

    @Override
    public String toString() {
        return wireName;
    }
}
