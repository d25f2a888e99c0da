package eu.sdep.query.findings;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.AreaRules;
import eu.sdep.api.registry.FindingPage;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record FindingRoutes(Queries queries, FindingQueries findings, RulesLookup rules) {
    @GetMapping("/findings")
    @Route(
            id = "listFindings",
            summary = "Lists the findings with their evidence; for authorities and monitors",
            action = "list",
            resource = "finding",
            refusals = 404,
            query = {
                QueryParameter.RULE,
                QueryParameter.DWELLING_ID,
                QueryParameter.REGISTRATION,
                QueryParameter.SEARCH,
                QueryParameter.AREA_ID,
                QueryParameter.AUTHORITY_ID,
                QueryParameter.YEAR,
                QueryParameter.DISMISSED,
                QueryParameter.SORT,
                QueryParameter.FORMAT,
                QueryParameter.LIMIT,
                QueryParameter.CURSOR
            })
    @Nullable
    FindingPage list(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Scope scope = Scope.of(caller);
        SheetFormat format = Sheets.asked(query);
        if (format != null) {
            findings.export(response, format, scope, FindingFilter.of(query));
            return null;
        }
        return queries.ask(new FindingQueries.ListFindings(
                scope, FindingFilter.of(query), query.text(QueryParameter.CURSOR), query.limit()));
    }

    @GetMapping("/findings/count")
    @Route(
            id = "countFindings",
            summary = "Counts the findings, also by rule",
            action = "count",
            resource = "finding",
            refusals = 404,
            query = {
                QueryParameter.RULE,
                QueryParameter.DWELLING_ID,
                QueryParameter.REGISTRATION,
                QueryParameter.SEARCH,
                QueryParameter.AREA_ID,
                QueryParameter.AUTHORITY_ID,
                QueryParameter.YEAR,
                QueryParameter.DISMISSED
            })
    FindingPage.Count count(Caller caller, QueryString query) {
        return queries.ask(new FindingQueries.CountFindings(Scope.of(caller), FindingFilter.of(query)));
    }

    @GetMapping("/findings/{findingId}")
    @Route(
            id = "getFinding",
            summary = "Gives one finding with its evidence",
            action = "read",
            resource = "finding",
            refusals = 404)
    RegistryFinding find(Caller caller, @PathVariable String findingId) {
        return findings.find(Scope.of(caller), findingId);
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
