package eu.sdep.infra.directory;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Version;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AreaEvent;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent;
import eu.sdep.events.PartyEvent.PartyVersioned;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Head;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Platforms, authorities and areas, which every activity refers to. Each is read from the log when it is first needed,
 * and kept until {@link #catchUp} meets a newer event of it.
 */
@Component
public final class Directory {
    private static final int KEPT = 100_000;

    /** After this many new events, it is quicker to forget everything. */
    private static final int MAX_CATCH_UP = 1000;

    private final EventLog log;
    private final Timeline timeline;
    private volatile Memory memory = new Memory(-1, 0);

    /** What was read in one epoch. */
    private static final class Memory {
        final int epoch;
        final Cache<StreamId, Optional<History<PartyVersion>>> parties = cache();
        final Cache<StreamId, Optional<History<AreaVersion>>> areas = cache();

        /** The first events of the areas with an id, or of the party with a public id. */
        final Cache<String, List<Event>> byId = cache();

        volatile long position;

        Memory(int epoch, long position) {
            this.epoch = epoch;
            this.position = position;
        }

        private static <K, V> Cache<K, V> cache() {
            return Caffeine.newBuilder().maximumSize(KEPT).build();
        }
    }

    public Directory(EventLog log, Timeline timeline) {
        this.log = log;
        this.timeline = timeline;
    }

    /** Reads the head of the log. Every answer after this reflects at least that much of it. */
    public Head refresh() {
        Head head = timeline.head();
        if (memory.epoch < head.epoch() || memory.position < head.lastGoverning()) {
            catchUp(head);
        }
        return head;
    }

    public Optional<History<PartyVersion>> party(PartyKind kind, String clientId) {
        return requireNonNull(memory.parties.get(
                StreamId.party(kind, clientId),
                stream -> History.of(
                        log.stream(stream),
                        PartyVersioned.class,
                        (party, version) ->
                                new PartyVersion(kind, clientId, party.publicId(), party.name(), version))));
    }

    public boolean isDeactivated(PartyKind kind, String clientId) {
        return party(kind, clientId).filter(History::deactivated).isPresent();
    }

    public Optional<String> clientIdOf(PartyKind kind, String publicId) {
        return firstEvents(publicId, PartyEvent.class)
                .filter(party -> party.kind() == kind)
                .map(PartyEvent::clientId)
                .findAny();
    }

    /** The areas of all authorities that have, or once had, this id. */
    public List<History<AreaVersion>> areasWithId(String areaId) {
        return firstEvents(areaId, AreaEvent.class)
                .flatMap(first -> area(first.authorityId(), areaId).stream())
                .toList();
    }

    public Optional<History<AreaVersion>> area(String authorityId, String areaId) {
        return requireNonNull(memory.areas.get(StreamId.area(authorityId, areaId), stream -> {
            List<LogEntry> entries = log.stream(stream);
            // Read anew, because these events may refer to a version of the authority that is not kept yet.
            memory.parties.invalidate(StreamId.party(PartyKind.AUTHORITY, authorityId));
            return History.of(entries, AreaVersioned.class, (area, version) -> {
                PartyVersion authority =
                        party(PartyKind.AUTHORITY, authorityId).orElseThrow().version(area.authorityVersion());
                return new AreaVersion(areaId, area.content(), authority, version);
            });
        }));
    }

    /** A deactivated authority collects nothing, so its areas end with it. */
    public boolean isCurrent(History<AreaVersion> area) {
        return !area.deactivated()
                && !isDeactivated(PartyKind.AUTHORITY, area.latest().authority().clientId());
    }

    /** A version that an event refers to. */
    public PartyVersion version(PartyKind kind, String clientId, int version) {
        return version(() -> party(kind, clientId), version);
    }

    /** A version that an event refers to. */
    public AreaVersion version(AreaRef area) {
        return version(() -> area(area.authorityId(), area.areaId()), area.version());
    }

    /** The version of an activity that an entry of {@link ActivitySubmitted} made. */
    public ActivityVersion activity(
            ActivitySubmitted event, Version version, @Nullable Dwelling dwelling, boolean erased) {
        return new ActivityVersion(
                event.activityId(),
                version(PartyKind.PLATFORM, event.platformId(), event.platformVersion()),
                version(event.area()),
                event.status(),
                event.stay(),
                event.guests(),
                dwelling,
                erased,
                version);
    }

    private <T> T version(Supplier<Optional<History<T>>> lookUp, int version) {
        Optional<History<T>> history = lookUp.get();
        if (memory.epoch != timeline.epoch()
                || history.isEmpty()
                || history.get().versions().size() < version) {
            refresh();
            history = lookUp.get();
        }
        return history.filter(found -> found.versions().size() >= version)
                .orElseThrow(() -> new Refused(Cause.UNAVAILABLE, "The database was replaced meanwhile; try again"))
                .version(version);
    }

    private <E extends Event> Stream<E> firstEvents(String id, Class<E> family) {
        return requireNonNull(memory.byId.get(id, log::firstEventsWithId)).stream()
                .filter(family::isInstance)
                .map(family::cast);
    }

    private synchronized void catchUp(Head head) {
        Memory known = memory;
        if (known.epoch > head.epoch()) {
            return;
        }
        List<LogEntry> newer =
                known.epoch < head.epoch() ? List.of() : log.governingAfter(known.position, MAX_CATCH_UP);
        if (known.epoch < head.epoch() || newer.size() == MAX_CATCH_UP) {
            memory = new Memory(head.epoch(), head.position());
            return;
        }
        for (LogEntry entry : newer) {
            // Removing a key also waits for a read of it that is under way, and may be too old.
            known.parties.invalidate(entry.stream());
            known.areas.invalidate(entry.stream());
            if (entry.event() instanceof AreaEvent area) {
                known.byId.invalidate(area.areaId());
            } else if (entry.event() instanceof PartyVersioned party) {
                known.byId.invalidate(party.publicId().toString());
            }
            known.position = entry.position();
        }
    }
}
