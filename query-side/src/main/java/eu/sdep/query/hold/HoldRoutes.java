package eu.sdep.query.hold;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryHold;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.versions.Records;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record HoldRoutes(Records records) {
    @GetMapping(Face.REGISTRY_ROOT + "/holds")
    @Route(
            id = "listHolds",
            summary = "Lists the holds that stand, newest first; for authorities, auditors and operators",
            action = "list",
            resource = "hold",
            query = {QueryParameter.LIMIT, QueryParameter.CURSOR})
    Page<RegistryHold> list(Caller caller, QueryString query) {
        return records.page(new HoldKind(), caller, query);
    }
}
