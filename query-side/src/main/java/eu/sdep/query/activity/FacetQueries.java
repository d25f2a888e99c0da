package eu.sdep.query.activity;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.history.Moment;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How the whole result of a filter divides over the values of a field. */
@Component
final class FacetQueries {
    enum Field {
        AREA("areaId", "area_id"),
        PLATFORM("platformId", "platform_id"),
        AUTHORITY("competentAuthorityId", "authority_id"),
        STATUS("status", "case when cancelled then 'cancelled' else 'finished' end");

        private final String key;
        private final String column;

        Field(String key, String column) {
            this.key = key;
            this.column = column;
        }

        @Override
        public String toString() {
            return key;
        }
    }

    record CountBy(Moment moment, ActivityFilter filter, Field field) implements Query<List<ActivityPage.Facet>> {}

    private final Db db;

    FacetQueries(Queries queries, Db db) {
        this.db = db;
        queries.subscribe(CountBy.class, this::count);
    }

    private List<ActivityPage.Facet> count(CountBy query, long now) {
        Scope scope = query.moment().scope();
        Long asOf = query.moment().position();
        String column = query.field().column;
        String rest = " order by 2 desc, 1 limit " + QueryParameter.MAX_LIMIT;
        JdbcClient.StatementSpec counts = asOf == null && query.filter().fitsTotals()
                ? new Selection(
                                "activity_total",
                                List.of(),
                                scope.activityTotals().and(query.filter().conditions()))
                        .select(db, column + ", sum(total)", new Conditions().and("total > 0"), " group by 1" + rest)
                : Selection.of(db, scope, query.filter(), now)
                        .select(
                                db,
                                column + ", count(*)",
                                Window.currentAt(requireNonNullElse(asOf, now)),
                                " group by 1" + rest);
        return counts.query((row, index) -> new ActivityPage.Facet(row.getString(1), row.getLong(2)))
                .list();
    }
}
