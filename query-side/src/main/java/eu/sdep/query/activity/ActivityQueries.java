package eu.sdep.query.activity;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Selection;
import eu.sdep.query.versions.VersionRows;
import java.time.Instant;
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

    /** How the whole result of a filter divides over the values of a field. */
    record CountBy(Moment moment, ActivityFilter filter, Facet facet) implements Query<List<ActivityPage.Facet>> {}

    /** When each platform last reported. The one that has been silent longest comes first. */
    public record LastReports(Scope scope, int limit) implements Query<List<LastReport>> {}

    public record LastReport(PartyVersion platform, Instant time, long activities) {}

    enum Facet {
        AREA("areaId", "area_id"),
        PLATFORM("platformId", "platform_id"),
        AUTHORITY("competentAuthorityId", "authority_id"),
        STATUS("status", "case when cancelled then 'cancelled' else 'finished' end");

        private final String key;
        private final String column;

        Facet(String key, String column) {
            this.key = key;
            this.column = column;
        }

        @Override
        public String toString() {
            return key;
        }
    }

    private static final int POSITION_BITS = 44;

    private final Db db;
    private final ModelSettings settings;
    private final VersionRows rows;
    private final ActivityKind kind;
    private final Directory directory;

    ActivityQueries(Queries queries, ModelSettings settings, VersionRows rows, ActivityKind kind, Directory directory) {
        this.db = settings.db();
        this.settings = settings;
        this.rows = rows;
        this.kind = kind;
        this.directory = directory;
        queries.subscribe(ListActivities.class, this::list);
        queries.subscribe(CountActivities.class, this::count);
        queries.subscribe(CountBy.class, this::countBy);
        queries.subscribe(LastReports.class, (query, now) -> lastReports(query));
    }

    private Slice<ActivityVersion> list(ListActivities query, long head) {
        Window window = query.window();
        long now = window.present(head);
        if (query.filter().dwelling().address() != null) {
            return bestFirst(query, now);
        }
        Selection selection = query.filter().versions(settings, query.scope(), now, window.before());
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
                        .current(settings, query.scope(), now, window.moment(now))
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
                : query.filter().current(settings, query.scope(), now, now).select(db, "count(*)", "");
        return count.query(Long.class).single();
    }

    private List<ActivityPage.Facet> countBy(CountBy query, long now) {
        Scope scope = query.moment().scope();

        String column = query.facet().column;
        String rest = " group by 1 order by 2 desc, 1 limit " + QueryParameter.MAX_LIMIT;
        JdbcClient.StatementSpec counts =
                query.moment().position() == null && query.filter().fitsTotals()
                        ? query.filter().totals(scope).and("total > 0").select(db, column + ", sum(total)", rest)
                        : query.filter()
                                .current(settings, scope, now, query.moment().or(now))
                                .select(db, column + ", count(*)", rest);
        return counts.query((row, index) -> new ActivityPage.Facet(row.getString(1), row.getLong(2)))
                .list();
    }

    private List<LastReport> lastReports(LastReports query) {
        record Row(LogEntry last, long activities) {}
        Conditions where = query.scope().everVisible(Readers.ACTIVITIES);
        return db
                .sql(
                        "select (select leaf from event where position = last), activities from (select max(last_position) as last, sum(total) as activities"
                                + " from activity_total where " + where.sql()
                                + " group by platform_id order by 1 limit " + query.limit() + ") platforms")
                .params(where.values())
                .query((row, index) -> new Row(Leaves.read(row.getBytes(1)), row.getLong(2)))
                .list()
                .stream()
                .map(row -> {
                    var activity = (ActivitySubmitted) row.last().event();
                    return new LastReport(
                            directory.version(PartyKind.PLATFORM, activity.platformId(), activity.platformVersion()),
                            row.last().time(),
                            row.activities());
                })
                .toList();
    }
}
