package eu.sdep.query.activity;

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
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions about activities, and their answers. */
@Component
public final class ActivityQueries {
    public record ListActivities(Scope scope, ActivityFilter filter, Window window)
            implements Query<Slice<ActivityVersion>> {}

    public record CountActivities(Scope scope, ActivityFilter filter) implements Query<Long> {}

    public record FindActivity(
            Scope scope, StreamId activity, @Nullable Long asOf) implements Query<Optional<ActivityVersion>> {
        public FindActivity(Scope scope, StreamId activity) {
            this(scope, activity, null);
        }
    }

    public record ActivityHistory(Scope scope, StreamId activity, VersionWindow window)
            implements Query<List<ActivityVersion>> {}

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

    private Slice<ActivityVersion> list(ListActivities query, long now) {
        Window window = query.window();
        Conditions where =
                query.scope().activities(now).and(query.filter().conditions()).and(window.currentVersions(now));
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

    private Long count(CountActivities query, long now) {
        if (!query.filter().fitsTotals()) {
            return db.count(
                    "activity_version",
                    query.scope()
                            .activities(now)
                            .and(query.filter().conditions())
                            .and(Window.currentAt(now)));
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
                now);
    }

    private List<ActivityVersion> ofStream(Scope scope, StreamId activity, Conditions which, String order, long now) {
        Conditions where = scope.activities(now)
                .and("stream_key = ?", StreamKey.of(activity))
                .and(which);
        return rows.read("event join activity_version using (position)", where, order, scope.dwellings(now), now);
    }
}
