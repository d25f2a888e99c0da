package eu.sdep.query.hold;

import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryHold;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class HoldRoutes {
    private final Queries queries;

    HoldRoutes(Queries queries) {
        this.queries = queries;
    }

    @GetMapping(Face.REGISTRY_ROOT + "/holds")
    @Route(
            id = "listHolds",
            summary = "Lists the holds that stand, newest first; for authorities and auditors",
            action = "list",
            resource = "hold",
            query = {LIMIT, CURSOR})
    Page<RegistryHold> list(Caller caller, QueryString query) {
        return queries.ask(new HoldQueries.ListHolds(Scope.of(caller), Window.byCursor(query)))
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
}
