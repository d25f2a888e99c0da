package eu.sdep.events;

/** A fact in the log. The names of record components are the stored field names, so renaming one breaks stored logs. */
public sealed interface Event
        permits ActivityEvent, AreaEvent, PartyEvent, ErasureEvent, HoldEvent, CollectionEvent, RulesEvent {
    StreamId stream();
}
