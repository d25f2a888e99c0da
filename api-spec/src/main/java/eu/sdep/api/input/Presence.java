package eu.sdep.api.input;

/** What it means when a field has no value. */
enum Presence {
    REQUIRED,
    /** Absent or {@code null} means none. */
    OPTIONAL,
    /** An empty string means none as well. */
    OPTIONAL_OR_EMPTY,
    /** Text is trimmed, and blank means none. */
    OPTIONAL_TRIMMED
}
