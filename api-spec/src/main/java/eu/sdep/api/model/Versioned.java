package eu.sdep.api.model;

/** One version of a record of any kind. */
public interface Versioned {
    Version version();
}
