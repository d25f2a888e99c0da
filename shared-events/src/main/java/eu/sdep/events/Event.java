package eu.sdep.events;

/** A fact in the log. The names of record components are the stored field names, so renaming one breaks stored logs. */
public interface Event {
    StreamId stream();
}
