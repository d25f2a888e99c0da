package eu.sdep.query.hold;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.util.List;
import org.springframework.stereotype.Component;

/** The question about holds, and its answer. */
@Component
final class HoldQueries {
    record ListHolds(Scope scope, Window window) implements Query<Slice<LogEntry>> {}

    private final Db db;

    HoldQueries(Queries queries, Db db) {
        this.db = db;
        queries.subscribe(ListHolds.class, this::list);
    }

    private Slice<LogEntry> list(ListHolds query, long now) {
        Conditions where =
                query.scope().holds().and("position < ?", query.window().before());
        List<LogEntry> rows = db.sql("select leaf from hold join event using (position) where " + where.sql()
                        + query.window().sql())
                .params(where.values())
                .query((row, index) -> Leaves.read(row.getBytes("leaf")))
                .list();
        return query.window().slice(rows, LogEntry::position, now);
    }
}
