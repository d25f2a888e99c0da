package eu.sdep.query.activity;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.infra.database.Db;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Moment;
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

        String column = query.field().column;
        String rest = " group by 1 order by 2 desc, 1 limit " + QueryParameter.MAX_LIMIT;
        JdbcClient.StatementSpec counts =
                query.moment().position() == null && query.filter().fitsTotals()
                        ? query.filter().totals(scope).and("total > 0").select(db, column + ", sum(total)", rest)
                        : query.filter()
                                .current(db, scope, now, query.moment().or(now))
                                .select(db, column + ", count(*)", rest);
        return counts.query((row, index) -> new ActivityPage.Facet(row.getString(1), row.getLong(2)))
                .list();
    }
}
