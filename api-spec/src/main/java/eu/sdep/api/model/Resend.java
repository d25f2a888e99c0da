package eu.sdep.api.model;

/** What happens when a record is sent again with the same content. */
public enum Resend {
    /** v0: every submission is a new version, and one without an id is a new record. */
    STACKS,
    /** Nothing is stored. A record without an id gets one that follows from its content. */
    STORES_NOTHING
}
