package eu.sdep.query.activity;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.StreamKey;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.VersionWindow;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions about activities, and their answers. */
@Component
public final class ActivityQueries {
    public record ListActivities(Scope scope, ActivityFilter filter, Window window)
            implements Query<Slice<ActivityVersion>> {}

    record CountActivities(Scope scope, ActivityFilter filter) implements Query<Long> {}

    public record FindActivity(
            Scope scope, StreamId activity, @Nullable Long asOf) implements Query<Optional<ActivityVersion>> {
        public FindActivity(Scope scope, StreamId activity) {
            this(scope, activity, null);
        }
    }

    public record ActivityHistory(Scope scope, StreamId activity, VersionWindow window)
            implements Query<List<ActivityVersion>> {}

    private static final int POSITION_BITS = 44;

    private final Db db;
    private final ActivityRows rows;

    ActivityQueries(Queries queries, Db db, ActivityRows rows) {
        this.db = db;
        this.rows = rows;
        queries.subscribe(ListActivities.class, this::list);
        queries.subscribe(CountActivities.class, this::count);
        queries.subscribe(FindActivity.class, this::find);
        queries.subscribe(ActivityHistory.class, this::history);
    }

    private Slice<ActivityVersion> list(ListActivities query, long head) {
        Window window = query.window();
        long now = window.present(head);
        Selection selection = Selection.of(db, query.scope(), query.filter(), now);
        if (query.filter().dwelling().address() != null) {
            return bestFirst(query, selection, now);
        }
        Conditions where = selection.where().and(window.currentVersions(now));
        List<ActivityVersion> found =
                rows.read("activity_version", where, window.sql(), query.scope().dwellings(now), window.moment(now));
        Slice<ActivityVersion> slice =
                window.slice(found, activity -> activity.version().position(), now);
        // An erasure that committed while this query ran has taken details, but not yet marked their rows.
        return query.filter().leavesErasedOut()
                ? new Slice<>(
                        slice.items().stream()
                                .filter(activity -> !activity.erased())
                                .toList(),
                        slice.rest())
                : slice;
    }

    /** The cursor is a rank: the closeness of the match, followed by the position. */
    private Slice<ActivityVersion> bestFirst(ListActivities query, Selection selection, long now) {
        Window window = query.window();
        String rank = "(closeness::bigint << " + POSITION_BITS + ") + position";
        Slice<Long> ranks = window.slice(
                selection
                        .select(
                                db,
                                rank,
                                Window.currentAt(window.moment(now)).and(rank + " < ?", window.before()),
                                " order by 1 desc limit " + (window.limit() + 1))
                        .query(Long.class)
                        .list(),
                Long::longValue,
                now);
        long[] positions = ranks.items().stream()
                .mapToLong(each -> each & ((1L << POSITION_BITS) - 1))
                .toArray();
        Map<Long, ActivityVersion> found = rows
                .read(
                        "activity_version",
                        new Conditions().and("position = any(?)", positions),
                        "",
                        query.scope().dwellings(now),
                        window.moment(now))
                .stream()
                .collect(Collectors.toMap(activity -> activity.version().position(), activity -> activity));
        return new Slice<>(
                Arrays.stream(positions)
                        .mapToObj(position -> requireNonNull(found.get(position)))
                        .toList(),
                ranks.rest());
    }

    private Long count(CountActivities query, long now) {
        if (!query.filter().fitsTotals()) {
            return Selection.of(db, query.scope(), query.filter(), now)
                    .select(db, "count(*)", Window.currentAt(now), "")
                    .query(Long.class)
                    .single();
        }
        Conditions where = query.scope().activityTotals().and(query.filter().conditions());
        return db.sql("select coalesce(sum(total), 0) from activity_total where " + where.sql())
                .params(where.values())
                .query(Long.class)
                .single();
    }

    private Optional<ActivityVersion> find(FindActivity query, long now) {
        long moment = requireNonNullElse(query.asOf(), now);
        return ofStream(
                        query.scope(),
                        query.activity(),
                        Window.currentAt(moment),
                        " order by version desc limit 1",
                        now,
                        moment)
                .stream()
                .findFirst();
    }

    private List<ActivityVersion> history(ActivityHistory query, long now) {
        return ofStream(
                query.scope(),
                query.activity(),
                query.window().conditions(now),
                query.window().sql(),
                now,
                now);
    }

    private List<ActivityVersion> ofStream(
            Scope scope, StreamId activity, Conditions which, String order, long now, long moment) {
        Conditions where = scope.activities(now)
                .and("stream_key = ?", StreamKey.of(activity))
                .and(which);
        return rows.read("event join activity_version using (position)", where, order, scope.dwellings(now), moment);
    }
}
