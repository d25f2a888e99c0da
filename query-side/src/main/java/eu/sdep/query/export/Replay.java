package eu.sdep.query.export;

import eu.sdep.events.ActivityEvent.ActivityDeactivated;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AreaEvent;
import eu.sdep.events.AreaEvent.AreaDeactivated;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.AreaRef;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.events.PartyEvent.AuthorityVersioned;
import eu.sdep.events.PartyEvent.PlatformDeactivated;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.events.Span;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventType;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.merkle.Checkpoint;
import eu.sdep.query.merkle.ProofFailure;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Folds an export's events into its holdings. It remembers parties and areas, and only counts the activities. */
final class Replay {
    private final Map<String, Long> eventsByType = new LinkedHashMap<>();
    private final Map<StreamId, LogEntry> latest = new HashMap<>();
    private @Nullable Instant first;
    private @Nullable Instant last;
    private long activities;
    private long deactivatedActivities;
    private long erased;

    Replay() {
        EventType.ALL.forEach(type -> eventsByType.put(type.name(), 0L));
    }

    void apply(LogEntry entry) {
        Event event = entry.event();
        require(last == null || !entry.time().isBefore(last), entry, "is dated before the one that precedes it");
        require(entry.stream().equals(streamOf(entry)), entry, "is in another stream than its content names");
        if (event instanceof PartyEvent || event instanceof AreaEvent) {
            LogEntry before = latest.put(entry.stream(), entry);
            require(
                    entry.version() == (before == null ? 1 : before.version() + 1),
                    entry,
                    "skips or repeats a version");
        } else if (event instanceof ActivitySubmitted submitted) {
            require(isOpen(submitted.area()), entry, "is filed under an area that is unknown or deactivated");
            activities += entry.version() == 1 ? 1 : 0;
        } else if (event instanceof ActivityDeactivated) {
            deactivatedActivities++;
        } else if (event instanceof DwellingsErased erasure) {
            for (Span span : erasure.spans()) {
                require(
                        0 < span.from() && span.from() <= span.to() && span.to() < entry.position(),
                        entry,
                        "erases what does not precede it");
                erased += span.to() - span.from() + 1;
            }
        }
        eventsByType.merge(EventType.of(event).name(), 1L, Long::sum);
        first = first == null ? entry.time() : first;
        last = entry.time();
    }

    Holdings holdings(Checkpoint signed) {
        return new Holdings(
                signed,
                first,
                last,
                Collections.unmodifiableMap(eventsByType),
                tally(PlatformVersioned.class, PlatformDeactivated.class),
                tally(AuthorityVersioned.class, AuthorityDeactivated.class),
                tally(AreaVersioned.class, AreaDeactivated.class),
                new Holdings.Tally(activities - deactivatedActivities, deactivatedActivities),
                erased);
    }

    /** Reading does not notice that a field is absent, so a forged event can get this far with a null in it. */
    private static StreamId streamOf(LogEntry entry) {
        Event event = entry.event();
        require(event != null, entry, "has no content");
        return event.stream();
    }

    private boolean isOpen(@Nullable AreaRef area) {
        if (area == null) {
            return false;
        }
        LogEntry now = latest.get(area.stream());
        return now != null && !(now.event() instanceof AreaDeactivated) && area.version() <= now.version();
    }

    private Holdings.Tally tally(Class<? extends Event> current, Class<? extends Event> deactivated) {
        return new Holdings.Tally(endingIn(current), endingIn(deactivated));
    }

    private long endingIn(Class<? extends Event> type) {
        return latest.values().stream()
                .map(LogEntry::event)
                .filter(type::isInstance)
                .count();
    }

    private static void require(boolean rule, LogEntry entry, String breach) {
        if (!rule) {
            throw new ProofFailure("The event at position " + entry.position() + " " + breach + ".");
        }
    }
}
