package eu.sdep.query.cases;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.Recorded;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryCase;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.directory.CaseFiles;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/cases")
record CaseRoutes(CaseQueries cases, CaseFiles files) {
    @GetMapping
    @Route(
            id = "listCases",
            summary = "Lists the authority's cases, the last opened first",
            action = "list",
            resource = "case",
            refusals = 404,
            query = {QueryParameter.CASE_STATUS, QueryParameter.DWELLING_ID, QueryParameter.LIMIT, QueryParameter.CURSOR
            })
    Page<RegistryCase> list(Caller caller, QueryString query) {
        return cases.list(Scope.of(caller), query);
    }

    @GetMapping("/{caseId}")
    @Route(
            id = "getCase",
            summary = "Gives a case with its timeline",
            action = "read",
            resource = "case",
            refusals = 404)
    ResponseEntity<RegistryCase> find(Caller caller, @PathVariable String caseId) {
        List<Recorded> history = cases.history(Scope.of(caller), caseId);
        return Tagged.record(history.get(history.size() - 1).version(), files.caseOf(history));
    }
}
