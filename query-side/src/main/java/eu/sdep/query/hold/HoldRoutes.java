package eu.sdep.query.hold;

import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryHold;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class HoldRoutes {
    private record ListHolds(Scope scope, Window window) implements Query<Slice<LogEntry>> {}

    private final Queries queries;
    private final Db db;

    HoldRoutes(Queries queries, Db db) {
        this.queries = queries;
        this.db = db;
        queries.subscribe(ListHolds.class, this::holds);
    }

    @GetMapping(Face.REGISTRY_ROOT + "/holds")
    @Route(
            id = "listHolds",
            summary = "Lists the holds that stand, newest first; for authorities and auditors",
            action = "list",
            resource = "hold",
            query = {LIMIT, CURSOR})
    Page<RegistryHold> list(Caller caller, QueryString query) {
        return queries.ask(new ListHolds(Scope.of(caller), Window.byCursor(query)))
                .page(entry -> {
                    var hold = (HoldPlaced) entry.event();
                    return new RegistryHold(
                            hold.authorityId(),
                            hold.platformId(),
                            hold.activityId(),
                            Timestamps.format(entry.time()),
                            entry.position());
                });
    }

    private Slice<LogEntry> holds(ListHolds query, long now) {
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
