package eu.sdep.infra.directory;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Version;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AreaEvent;
import eu.sdep.events.AreaEvent.AreaDeactivated;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent.PartyDeactivated;
import eu.sdep.events.PartyEvent.PartyVersioned;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * All platforms, authorities and areas, folded in memory straight from the log. They are few and every activity refers
 * to them. A decision calls {@link #refresh} first and guards its append with the position that this returns.
 */
@Component
public final class Directory {
    private final EventLog log;
    private final Map<StreamId, History<PartyVersion>> parties = new ConcurrentHashMap<>();
    private final Map<String, PartyVersion> byPublicId = new ConcurrentHashMap<>();

    /** By area id, then by authority: two authorities may use one id. */
    private final Map<String, Map<String, History<AreaVersion>>> areas = new ConcurrentHashMap<>();

    private volatile long position;

    public Directory(EventLog log) {
        this.log = log;
    }

    /** Catches up with the log, and returns the position of the last governing event that it now reflects. */
    public long refresh() {
        List<LogEntry> entries = log.governingAfter(position);
        if (!entries.isEmpty()) {
            applyNew(entries);
        }
        return position;
    }

    public Optional<History<PartyVersion>> party(PartyKind kind, String clientId) {
        return Optional.ofNullable(parties.get(StreamId.party(kind, clientId)));
    }

    public boolean isDeactivated(PartyKind kind, String clientId) {
        return party(kind, clientId).filter(History::deactivated).isPresent();
    }

    public Optional<String> clientIdOf(PartyKind kind, String publicId) {
        return Optional.ofNullable(byPublicId.get(publicId))
                .filter(party -> party.kind() == kind)
                .map(PartyVersion::clientId);
    }

    /** The areas of all authorities that have, or once had, this id. */
    public Collection<History<AreaVersion>> areasWithId(String areaId) {
        return areas.getOrDefault(areaId, Map.of()).values();
    }

    public Optional<History<AreaVersion>> area(String authorityId, String areaId) {
        return Optional.ofNullable(areas.getOrDefault(areaId, Map.of()).get(authorityId));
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
        if (history.isEmpty() || history.get().versions().size() < version) {
            refresh();
            history = lookUp.get();
        }
        return history.orElseThrow().versions().get(version - 1);
    }

    private synchronized void applyNew(List<LogEntry> entries) {
        for (LogEntry entry : entries) {
            if (entry.position() > position) {
                apply(entry);
                position = entry.position();
            }
        }
    }

    private void apply(LogEntry entry) {
        Event event = entry.event();
        if (event instanceof PartyVersioned party) {
            var next =
                    new PartyVersion(party.kind(), party.clientId(), party.publicId(), party.name(), entry.asVersion());
            byPublicId.put(party.publicId().toString(), next);
            parties.compute(entry.stream(), (stream, earlier) -> History.extend(earlier, next));
        } else if (event instanceof PartyDeactivated) {
            parties.computeIfPresent(entry.stream(), (stream, earlier) -> earlier.deactivate());
        } else if (event instanceof AreaVersioned area) {
            PartyVersion authority = party(PartyKind.AUTHORITY, area.authorityId())
                    .orElseThrow()
                    .versions()
                    .get(area.authorityVersion() - 1);
            var next = new AreaVersion(area.areaId(), area.content(), authority, entry.asVersion());
            owners(area).compute(area.authorityId(), (owner, earlier) -> History.extend(earlier, next));
        } else if (event instanceof AreaDeactivated area) {
            owners(area).computeIfPresent(area.authorityId(), (owner, earlier) -> earlier.deactivate());
        }
    }

    private Map<String, History<AreaVersion>> owners(AreaEvent area) {
        return areas.computeIfAbsent(area.areaId(), id -> new ConcurrentHashMap<>());
    }
}
