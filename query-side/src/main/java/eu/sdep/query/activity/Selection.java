package eu.sdep.query.activity;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.search.AddressSearch;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The versions that a caller's filter selects, as the from and where of a query. */
record Selection(String from, List<Object> fromValues, Conditions where) {
    static Selection of(Db db, Scope scope, ActivityFilter filter, long now) {
        Conditions where = scope.activities(now).and(filter.conditions());
        if (!filter.dwelling().equals(ActivityFilter.Sought.ANY)) {
            where.and(scope.searchableDwellings(now));
        }
        String typed = filter.dwelling().address();
        if (typed == null) {
            return new Selection("activity_version", List.of(), where);
        }
        var search = new AddressSearch(db, typed);
        // "offset 0" keeps this order of work: few addresses first, then their stays.
        return new Selection("(" + search.sql() + " offset 0) found " + """
                cross join lateral (
                    select * from activity_version
                    where registration_key = found.registration and spelling_key = found.spelling offset 0) stay""", search.values(), where);
    }

    JdbcClient.StatementSpec select(Db db, String columns, Conditions more, String rest) {
        return db.sql("select " + columns + " from " + from + " where " + where.sql() + " and " + more.sql() + rest)
                .params(fromValues)
                .params(where.values())
                .params(more.values());
    }
}
