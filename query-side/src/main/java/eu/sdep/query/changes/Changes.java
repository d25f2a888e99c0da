package eu.sdep.query.changes;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.FeedItem;
import eu.sdep.api.model.Versioned;
import eu.sdep.events.Event;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.EventType;
import eu.sdep.infra.log.LogCuts;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.RecordKind;
import eu.sdep.query.versions.RecordKind.Change;
import eu.sdep.query.versions.Selection;
import eu.sdep.query.versions.VersionRows;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The feed is computed from the tables of versions. It reports each new version, and the end of a version when the
 * record is deactivated or leaves the reader's scope.
 */
@Component
public final class Changes {
    /** What a webhook follows. An empty list of ids lets all through, and one of types all those of activities. */
    public record Following(Scope scope, Set<String> types, List<String> areaIds, List<String> platformIds) {
        Conditions filter(boolean byArea) {
            return new Conditions()
                    .andIfGiven(
                            "area_id = any(?)", !byArea || areaIds.isEmpty() ? null : areaIds.toArray(String[]::new))
                    .andIfGiven(
                            "platform_id = any(?)", platformIds.isEmpty() ? null : platformIds.toArray(String[]::new));
        }
    }

    /** All changes up to {@code reached}; {@code more} if the log goes on from there. */
    public record Stretch(List<Change> changes, long reached, boolean more) {}

    /** Reads no details. */
    public record ListNotices(Following following, long after, int limit) implements Query<Stretch> {}

    /** @param types empty for those of activities, so that no client meets a type that it has not asked for */
    record Reader(String clientId, Scope scope, Set<String> types) {}

    /** @param time of the event at the position, if the reader has kept it */
    record Bookmark(long position, @Nullable Instant time) {}

    record ListChanges(Reader reader, Bookmark after, int limit) implements Query<Answer> {}

    sealed interface Answer {}

    /** On the wire it is a {@link RegistryChanges}. */
    record ChangePage(
            List<FeedItem> items,
            @Nullable String next,
            long position,
            @JsonIgnore @Nullable Instant time) implements Answer {}

    /** The log was cut back, and the reader has to go back to this position. */
    record Rewind(long position) implements Answer {}

    private record Found(long position, long version) {}

    private final Db db;
    private final EventLog log;
    private final VersionRows rows;
    private final ActivityKind activities;
    private final Map<String, RecordKind<?, ?>> kindsByType = new TreeMap<>();

    Changes(
            Queries queries,
            Db db,
            EventLog log,
            VersionRows rows,
            ActivityKind activities,
            List<RecordKind<?, ?>> kinds) {
        this.db = db;
        this.log = log;
        this.rows = rows;
        this.activities = activities;
        for (RecordKind<?, ?> kind : kinds) {
            Optional.ofNullable(kind.feed())
                    .ifPresent(feed -> feed.types().forEach(type -> kindsByType.put(type, kind)));
        }
        queries.subscribe(ListNotices.class, this::notices);
        queries.subscribe(ListChanges.class, this::page);
    }

    private Stretch notices(ListNotices query, long now) {
        Following following = query.following();
        Set<String> types = orOfActivities(following.types());
        List<Stretch> ofEach = kindsOf(types).stream()
                .map(kind -> stretch(
                        kind,
                        following.scope(),
                        following.filter(kind instanceof ActivityKind),
                        query.after(),
                        query.limit(),
                        now))
                .toList();
        long reached = ofEach.stream().mapToLong(Stretch::reached).min().orElseThrow();
        return new Stretch(
                ofEach.stream()
                        .flatMap(each -> each.changes().stream())
                        .filter(change -> change.position() <= reached && types.contains(change.type()))
                        .sorted(Comparator.comparingLong(Change::position))
                        .toList(),
                reached,
                reached < now);
    }

    private Answer page(ListChanges query, long now) {
        Reader reader = query.reader();
        long after = query.after().position();
        Set<String> types = orOfActivities(reader.types());
        List<RecordKind<?, ?>> kinds = kindsOf(types);
        kinds.forEach(kind -> reader.scope().versions(kind.readers(), now));
        OptionalLong cut =
                new LogCuts(db).rewind(reader.clientId(), after, query.after().time());
        if (cut.isPresent()) {
            return new Rewind(cut.getAsLong());
        }
        List<FeedItem> items = new ArrayList<>();
        long end = now;
        for (RecordKind<?, ?> kind : kinds) {
            Stretch stretch = stretch(kind, reader.scope(), new Conditions(), after, query.limit(), now);
            items.addAll(show(kind, reader.scope(), stretch.changes(), now));
            end = Math.min(end, stretch.reached());
        }
        items.sort(Comparator.comparingLong(FeedItem::position));
        long reached = items.size() > query.limit()
                ? Math.min(end, items.get(query.limit() - 1).position())
                : end;
        items.removeIf(item -> item.position() > reached || !types.contains(item.type()));
        String next = reached < now ? Long.toString(reached) : null;
        return new ChangePage(items, next, reached, log.timeOf(reached).orElse(null));
    }

    private Set<String> orOfActivities(Set<String> types) {
        return types.isEmpty() ? activities.feed().types() : types;
    }

    private List<RecordKind<?, ?>> kindsOf(Set<String> types) {
        return types.stream().<RecordKind<?, ?>>map(this::kindOf).distinct().toList();
    }

    private RecordKind<?, ?> kindOf(String type) {
        return Optional.ofNullable(kindsByType.get(type))
                .orElseThrow(
                        () -> Refused.query(FieldError.at("types", "enum", "must be among " + kindsByType.keySet())));
    }

    private <T extends Versioned> List<FeedItem> show(
            RecordKind<T, ?> kind, Scope scope, List<Change> changes, long now) {
        Map<Long, T> versions = changes.isEmpty()
                ? Map.of()
                : rows.at(kind, scope, changes.stream().mapToLong(Change::position), now, now);
        RecordKind.Feed<T> feed = requireNonNull(kind.feed());
        return changes.stream()
                .map(change -> feed.item().apply(change, versions.get(change.position())))
                .toList();
    }

    private Stretch stretch(RecordKind<?, ?> kind, Scope scope, Conditions filter, long after, int limit, long now) {
        Selection visible = kind.all().and(scope.versions(kind.readers(), now)).and(filter);
        Conditions followed = scope.everVisible(kind.readers()).and(filter);
        if (after > now) {
            throw Refused.query(FieldError.at("after", "less_than_equal", "is beyond the log, which ends at " + now));
        }
        List<Found> found = db.inTransaction(() -> {
            // A plan that was kept for a large authority would walk the whole log for a small one.
            db.execute("set local plan_cache_mode = force_custom_plan");
            List<Found> begun = find(visible, "position", after, now, limit);
            // `offset 0` keeps the successor a look-up by key, where a join might read all of the caller's versions.
            Selection left = new Selection(
                            kind.table() + " ended", List.of(), kind.all().where(), "", "")
                    .and(followed)
                    .and(
                            "not exists (select from " + kind.table() + " where position = ended.ended_position and "
                                    + followed.sql() + " offset 0)",
                            followed.values().toArray());
            long until = begun.size() < limit ? now : begun.get(limit - 1).position();
            return Stream.concat(begun.stream(), find(left, "ended_position", after, until, limit).stream())
                    .sorted(Comparator.comparingLong(Found::position))
                    .limit(limit)
                    .toList();
        });
        long reached = found.size() < limit ? now : found.get(limit - 1).position();
        return new Stretch(describe(kind, found), reached, reached < now);
    }

    private List<Found> find(Selection versions, String column, long after, long until, int limit) {
        return versions.and(column + " > ? and " + column + " <= ?", after, until)
                .select(db, column + ", position", " order by 1 limit " + limit)
                .query((row, index) -> new Found(row.getLong(1), row.getLong(2)))
                .list();
    }

    private List<Change> describe(RecordKind<?, ?> kind, List<Found> found) {
        Map<Long, LogEntry> entries = found.isEmpty()
                ? Map.of()
                : log.at(found.stream()
                        .flatMapToLong(each -> LongStream.of(each.position(), each.version()))
                        .distinct()
                        .toArray());
        return found.stream()
                .map(each -> {
                    LogEntry cause = requireNonNull(entries.get(each.position()));
                    Event version = requireNonNull(entries.get(each.version())).event();
                    // A new version that the reader may not see shows only as the removal of the one before.
                    boolean removed =
                            each.position() != each.version() && cause.event().getClass() == version.getClass();
                    String type = removed
                            ? kind.name() + "Removed"
                            : EventType.of(cause.event()).name();
                    return new Change(each.position(), type, cause.time(), version);
                })
                .toList();
    }
}
