package eu.sdep.command.erasure;

import static java.util.stream.Collectors.toSet;

import eu.sdep.events.CaseEvent;
import eu.sdep.events.Event;
import eu.sdep.events.HasDetails;
import eu.sdep.events.HoldEvent;
import eu.sdep.events.StreamId;
import eu.sdep.infra.directory.CaseLookup;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Knows what keeps details from erasure: an authority's hold on a stay, or an open case. */
record StandingHolds(EventLog log, CaseLookup cases) {
    record Held(long position, String authorityId, StreamId by) {}

    /** On {@code held_details}. */
    static final String ENDED =
            "(select rare_type from event where stream_key = hold order by version desc limit 1) in ('HoldReleased', 'CaseClosed')";

    /** By position, for those of these events whose details are held. */
    Map<Long, Held> of(List<LogEntry> entries) {
        Map<StreamId, EventLog.Latest> holds = log.latest(entries.stream()
                .map(entry -> ((HasDetails) entry.event()).hold())
                .filter(Objects::nonNull)
                .collect(toSet()));
        Map<Long, StreamId> byCases = cases.holding(entries);
        Map<Long, Held> held = new HashMap<>();
        for (LogEntry entry : entries) {
            var event = (HasDetails) entry.event();
            EventLog.Latest latest = holds.get(event.hold());
            StreamId by = latest != null && stands(latest.entry().event())
                    ? latest.entry().stream()
                    : byCases.get(entry.position());
            if (by != null) {
                held.put(entry.position(), new Held(entry.position(), event.holder(), by));
            }
        }
        return held;
    }

    private static boolean stands(Event last) {
        return last instanceof HoldEvent.HoldPlaced
                || (last instanceof CaseEvent && !(last instanceof CaseEvent.CaseClosed));
    }
}
