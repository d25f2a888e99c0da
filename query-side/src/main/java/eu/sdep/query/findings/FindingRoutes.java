package eu.sdep.query.findings;

import static eu.sdep.api.input.QueryParameter.AREA_ID;
import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.REGISTRATION;
import static eu.sdep.api.input.QueryParameter.RULE;
import static eu.sdep.api.input.QueryParameter.YEAR;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.registry.AreaRules;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record FindingRoutes(Queries queries, RulesLookup rules) {
    @GetMapping("/findings")
    @Route(
            id = "listFindings",
            summary = "Lists the findings with their evidence, newest first; for authorities and monitors",
            action = "list",
            resource = "finding",
            query = {RULE, REGISTRATION, AREA_ID, AUTHORITY_ID, YEAR, LIMIT, CURSOR})
    Page<RegistryFinding> findings(Caller caller, QueryString query) {
        return queries.ask(new FindingQueries.ListFindings(
                Scope.of(caller),
                FindingFilter.of(query),
                requireNonNullElse(query.cursor(), Long.MAX_VALUE),
                query.limit()));
    }

    @GetMapping("/areas/{authorityId}/{areaId}/rules")
    @Route(
            id = "getAreaRules",
            summary = "Gives an area's night cap and guest limit",
            action = "read",
            resource = "rules",
            refusals = 404)
    ResponseEntity<AreaRules> rules(Caller caller, @PathVariable String authorityId, @PathVariable String areaId) {
        RulesLookup.CurrentRules current = rules.of(Scope.of(caller), authorityId, areaId);
        return current.version() == null
                ? ResponseEntity.ok(current.rules())
                : Tagged.record(current.version(), current.rules());
    }
}
