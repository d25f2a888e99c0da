package eu.sdep.query.activity;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.infra.database.Db;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Selection;
import eu.sdep.query.versions.VersionRows;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The questions that are asked only about activities, and their answers. */
@Component
public final class ActivityQueries {
    public record ListActivities(Scope scope, ActivityFilter filter, Window window)
            implements Query<Slice<ActivityVersion>> {}

    record CountActivities(Scope scope, ActivityFilter filter) implements Query<Long> {}

    private static final int POSITION_BITS = 44;

    private final Db db;
    private final VersionRows rows;
    private final ActivityKind kind;

    ActivityQueries(Queries queries, Db db, VersionRows rows, ActivityKind kind) {
        this.db = db;
        this.rows = rows;
        this.kind = kind;
        queries.subscribe(ListActivities.class, this::list);
        queries.subscribe(CountActivities.class, this::count);
    }

    private Slice<ActivityVersion> list(ListActivities query, long head) {
        Window window = query.window();
        long now = window.present(head);
        if (query.filter().dwelling().address() != null) {
            return bestFirst(query, now);
        }
        Selection selection = query.filter().versions(db, query.scope(), now, window.before());
        Slice<ActivityVersion> slice = rows.slice(kind, query.scope(), selection, window, head);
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
    private Slice<ActivityVersion> bestFirst(ListActivities query, long now) {
        Window window = query.window();
        String rank = "(closeness::bigint << " + POSITION_BITS + ") + position";
        Slice<Long> ranks = window.slice(
                query.filter()
                        .current(db, query.scope(), now, window.moment(now))
                        .and(rank + " < ?", window.before())
                        .select(db, rank, " order by 1 desc limit " + (window.limit() + 1))
                        .query(Long.class)
                        .list(),
                Long::longValue,
                now);
        List<Long> positions = ranks.map(each -> each & ((1L << POSITION_BITS) - 1));
        Map<Long, ActivityVersion> found =
                rows.at(kind, query.scope(), positions.stream().mapToLong(Long::longValue), now, window.moment(now));
        return new Slice<>(
                positions.stream()
                        .map(position -> requireNonNull(found.get(position)))
                        .toList(),
                ranks.rest());
    }

    private Long count(CountActivities query, long now) {
        JdbcClient.StatementSpec count = query.filter().fitsTotals()
                ? query.filter().totals(query.scope()).select(db, "coalesce(sum(total), 0)", "")
                : query.filter().current(db, query.scope(), now, now).select(db, "count(*)", "");
        return count.query(Long.class).single();
    }
}
