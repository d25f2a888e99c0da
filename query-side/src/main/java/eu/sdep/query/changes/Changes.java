package eu.sdep.query.changes;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.ChangeType;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.registry.RegistryChanges;
import eu.sdep.events.ActivityEvent;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.activity.ActivityRows;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The feed. It stores nothing: a change is the beginning of a version, or an end that no followed version succeeds. */
@Component
public final class Changes {
    /** An empty list of ids lets all through. */
    public record Following(Scope scope, List<String> areaIds, List<String> platformIds) {
        Conditions narrowed(Conditions visible) {
            return visible.andIfGiven("area_id = any(?)", anyOf(areaIds))
                    .andIfGiven("platform_id = any(?)", anyOf(platformIds));
        }

        private static String @Nullable [] anyOf(List<String> ids) {
            return ids.isEmpty() ? null : ids.toArray(String[]::new);
        }
    }

    /** All changes up to {@code reached}; {@code more} if the log goes on from there. */
    public record Stretch(List<Change> changes, long reached, boolean more) {}

    /** Reads no dwelling details. */
    public record ListNotices(Following following, long after, int limit) implements Query<Stretch> {}

    record ListChanges(Scope scope, long after, int limit) implements Query<RegistryChanges> {}

    private record Found(long position, String areaId, boolean begins) {}

    private final Db db;
    private final EventLog log;
    private final ActivityRows rows;

    Changes(Queries queries, Db db, EventLog log, ActivityRows rows) {
        this.db = db;
        this.log = log;
        this.rows = rows;
        queries.subscribe(ListNotices.class, this::notices);
        queries.subscribe(ListChanges.class, this::withRecords);
    }

    private RegistryChanges withRecords(ListChanges query, long now) {
        Scope scope = query.scope();
        Stretch stretch =
                notices(new ListNotices(new Following(scope, List.of(), List.of()), query.after(), query.limit()), now);
        Map<Long, RegistryActivity> versions = versions(scope, stretch.changes(), now);
        return new RegistryChanges(
                stretch.changes().stream()
                        .map(change -> change.notice().with(versions.get(change.position())))
                        .toList(),
                stretch.more() ? Long.toString(stretch.reached()) : null,
                stretch.reached());
    }

    private Map<Long, RegistryActivity> versions(Scope scope, List<Change> changes, long now) {
        if (changes.isEmpty()) {
            return Map.of();
        }
        Conditions where = scope.activities(now)
                .and(
                        "position = any(?)",
                        changes.stream().mapToLong(Change::position).toArray());
        return rows.read("activity_version", where, "", scope.dwellings(now), now).stream()
                .map(RegistryActivity::of)
                .collect(Collectors.toMap(RegistryActivity::position, version -> version));
    }

    private Stretch notices(ListNotices query, long now) {
        Conditions visible =
                query.following().narrowed(query.following().scope().activities(now));
        // A reader that is ahead of the log, as after a restore, would miss changes without knowing.
        if (query.after() > now) {
            throw Refused.query(FieldError.at("after", "less_than_equal", "is beyond the log, which ends at " + now));
        }
        List<Found> found = db.inTransaction(() -> find(query, visible, now));
        long reached =
                found.size() < query.limit() ? now : found.get(found.size() - 1).position();
        return new Stretch(describe(found), reached, reached < now);
    }

    private List<Found> find(ListNotices query, Conditions visible, long now) {
        // A plan that was kept for a large authority would walk the whole log for a small one.
        db.execute("set local plan_cache_mode = force_custom_plan");
        List<Found> begun = db.sql("select position, area_id from activity_version where " + visible.sql()
                        + " and position > ? and position <= ? order by position limit ?")
                .params(visible.values())
                .params(query.after(), now, query.limit())
                .query((row, index) -> new Found(row.getLong(1), row.getString(2), true))
                .list();
        long until =
                begun.size() < query.limit() ? now : begun.get(begun.size() - 1).position();
        Conditions followed =
                query.following().narrowed(query.following().scope().followedActivities());
        // `offset 0` keeps the successor a look-up by key, where a join might read all of the caller's versions.
        List<Found> ended = db.sql("select ended_position, area_id from activity_version old where " + followed.sql()
                        + " and not exists (select from activity_version where position = old.ended_position and "
                        + followed.sql() + " offset 0)"
                        + " and ended_position > ? and ended_position <= ? order by ended_position limit ?")
                .params(followed.values())
                .params(followed.values())
                .params(query.after(), until, query.limit())
                .query((row, index) -> new Found(row.getLong(1), row.getString(2), false))
                .list();
        return Stream.concat(begun.stream(), ended.stream())
                .sorted(Comparator.comparingLong(Found::position))
                .limit(query.limit())
                .toList();
    }

    private List<Change> describe(List<Found> found) {
        if (found.isEmpty()) {
            return List.of();
        }
        Map<Long, LogEntry> entries =
                log.at(found.stream().mapToLong(Found::position).toArray());
        return found.stream()
                .map(each -> change(each, requireNonNull(entries.get(each.position()))))
                .toList();
    }

    private static Change change(Found found, LogEntry entry) {
        var event = (ActivityEvent) entry.event();
        ChangeType ending =
                event instanceof ActivityEvent.ActivityDeactivated ? ChangeType.DEACTIVATED : ChangeType.REMOVED;
        return new Change(
                found.position(),
                found.begins() ? ChangeType.SUBMITTED : ending,
                entry.time(),
                event.platformId(),
                event.activityId(),
                found.areaId());
    }
}
