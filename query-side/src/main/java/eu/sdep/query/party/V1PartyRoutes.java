package eu.sdep.query.party;

import static eu.sdep.api.input.QueryParameter.OFFSET;
import static eu.sdep.api.input.QueryParameter.V1_LIMIT;

import eu.sdep.api.common.Count;
import eu.sdep.api.v1.V1Authority;
import eu.sdep.api.v1.V1Lists.AuthorityList;
import eu.sdep.api.v1.V1Lists.PlatformList;
import eu.sdep.api.v1.V1Platform;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.versions.Records;
import eu.sdep.query.web.Oversight;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record V1PartyRoutes(Records records) {
    @GetMapping({
        "/api/ama/v1/platforms",
        "/api/sta/v1/platforms",
        "/api/sta/v2/platforms",
        "/api/lsa/v2/platforms",
        "/api/lma/v2/platforms",
        "/api/ca/v2/platforms"
    })
    @Route(
            id = "getPlatforms",
            summary = "Lists the platforms, newest first",
            action = Route.UNNAMED,
            query = {OFFSET, V1_LIMIT})
    PlatformList platforms(Caller caller, QueryString query, HttpServletRequest request) {
        return new PlatformList(
                records.list(PartyRecords.PLATFORMS, Oversight.scope(caller, request), Window.byOffset(query))
                        .map(V1Platform::of));
    }

    @GetMapping({
        "/api/ama/v1/platforms/count",
        "/api/sta/v1/platforms/count",
        "/api/sta/v2/platforms/count",
        "/api/lsa/v2/platforms/count",
        "/api/lma/v2/platforms/count",
        "/api/ca/v2/platforms/count"
    })
    @Route(id = "countPlatforms", summary = "Counts the platforms", action = Route.UNNAMED)
    Count countPlatforms(Caller caller, HttpServletRequest request) {
        return new Count(records.count(PartyRecords.PLATFORMS, Oversight.scope(caller, request)));
    }

    @GetMapping({
        "/api/ama/v1/competent-authorities",
        "/api/sta/v1/competent-authorities",
        "/api/sta/v2/competent-authorities",
        "/api/lsa/v2/competent-authorities",
        "/api/lma/v2/competent-authorities"
    })
    @Route(
            id = "getCompetentAuthorities",
            summary = "Lists the authorities, newest first",
            action = Route.UNNAMED,
            query = {OFFSET, V1_LIMIT})
    AuthorityList authorities(Caller caller, QueryString query, HttpServletRequest request) {
        return new AuthorityList(
                records.list(PartyRecords.AUTHORITIES, Oversight.scope(caller, request), Window.byOffset(query))
                        .map(V1Authority::of));
    }

    @GetMapping({
        "/api/ama/v1/competent-authorities/count",
        "/api/sta/v1/competent-authorities/count",
        "/api/sta/v2/competent-authorities/count",
        "/api/lsa/v2/competent-authorities/count",
        "/api/lma/v2/competent-authorities/count"
    })
    @Route(id = "countCompetentAuthorities", summary = "Counts the authorities", action = Route.UNNAMED)
    Count countAuthorities(Caller caller, HttpServletRequest request) {
        return new Count(records.count(PartyRecords.AUTHORITIES, Oversight.scope(caller, request)));
    }
}
