package eu.sdep.query.area;

import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.OFFSET;
import static eu.sdep.api.input.QueryParameter.V0_LIMIT;
import static eu.sdep.api.input.QueryParameter.V1_LIMIT;

import eu.sdep.api.common.Count;
import eu.sdep.api.error.Cause;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.v0.V0Area;
import eu.sdep.api.v0.V0Areas;
import eu.sdep.api.v0.V0OwnArea;
import eu.sdep.api.v0.V0OwnAreas;
import eu.sdep.api.v1.V1Area;
import eu.sdep.api.v1.V1Lists.AreaList;
import eu.sdep.api.v1.V1Parameters;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.area.AreaDownloads.AreaFileResponse;
import eu.sdep.query.party.PublicIds;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Records;
import eu.sdep.query.web.Lists;
import eu.sdep.query.web.Oversight;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Reads areas on v0, v1 and v2, the faces of the reference implementation. */
@RestController
record ReferenceAreaRoutes(
        Records records, AreaLookup lookup, AreaDownloads downloads, PublicIds publicIds, AreaKind kind) {
    @GetMapping(Face.V0_ROOT + "/ca/areas")
    @Route(
            id = "getOwnAreas",
            summary = "Lists the authority's own areas, newest first",
            action = "list",
            resource = "area",
            query = {OFFSET, V0_LIMIT},
            answer = V0OwnAreas.class)
    void ownAreasV0(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Lists.write(response, "areas", listV0(Role.AUTHORITY, caller, query).map(V0OwnArea::of));
    }

    @GetMapping(Face.V0_ROOT + "/ca/areas/{areaId}")
    @Route(
            id = "getOwnArea",
            summary = "Gives the file of one of the authority's areas",
            action = "read",
            resource = "area",
            refusals = 404)
    @AreaFileResponse
    ResponseEntity<byte[]> ownFileV0(Caller caller, @PathVariable String areaId) {
        return downloads.answer(lookup.current(Scope.as(Role.AUTHORITY, caller), null, areaId), Face.V0);
    }

    @GetMapping(Face.V0_ROOT + "/str/areas")
    @Route(
            id = "getAreas",
            summary = "Lists the areas of all authorities, newest first",
            action = "list",
            resource = "area",
            query = {OFFSET, V0_LIMIT},
            answer = V0Areas.class)
    void areasV0(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Lists.write(response, "areas", listV0(Role.PLATFORM, caller, query).map(V0Area::of));
    }

    @GetMapping(Face.V0_ROOT + "/str/areas/{areaId}")
    @Route(
            id = "getArea",
            summary = "Gives an area's file; name its authority if two use the id",
            action = "read",
            resource = "area",
            query = AUTHORITY_ID,
            refusals = 404)
    @AreaFileResponse
    ResponseEntity<byte[]> fileV0(Caller caller, @PathVariable String areaId, QueryString query) {
        return downloads.answer(
                lookup.current(Scope.as(Role.PLATFORM, caller), query.text(AUTHORITY_ID), areaId), Face.V0);
    }

    @GetMapping({"/api/str/v1/areas", "/api/str/v2/areas"})
    @Route(
            id = "getAreas",
            summary = "Lists the areas of all authorities, newest first",
            action = "list",
            resource = "area",
            query = {OFFSET, V1_LIMIT})
    AreaList areas(Caller caller, QueryString query) {
        return list(Scope.as(Role.PLATFORM, caller), query);
    }

    @GetMapping({Face.V0_ROOT + "/str/areas/count", "/api/str/v1/areas/count", "/api/str/v2/areas/count"})
    @Route(id = "countAreas", summary = "Counts the areas of all authorities", action = "count", resource = "area")
    Count countAreas(Caller caller) {
        return count(Scope.as(Role.PLATFORM, caller));
    }

    @GetMapping({"/api/str/v1/areas/{areaId}", "/api/str/v2/areas/{areaId}"})
    @Route(
            id = "getArea",
            summary = "Gives an area's file; name its authority if two use the id",
            action = "read",
            resource = "area",
            query = AUTHORITY_ID,
            refusals = 404)
    @AreaFileResponse
    ResponseEntity<byte[]> file(Caller caller, @PathVariable String areaId, QueryString query) {
        Scope scope = Scope.as(Role.PLATFORM, caller);
        return downloads.answer(
                lookup.current(scope, publicIds.clientId(PartyKind.AUTHORITY, query.v1Id(AUTHORITY_ID)), areaId),
                Face.V1);
    }

    @GetMapping({"/api/ca/v1/areas", "/api/ca/v2/areas"})
    @Route(
            id = "getOwnAreas",
            summary = "Lists the authority's own areas, newest first",
            action = "list",
            resource = "area",
            query = {OFFSET, V1_LIMIT})
    AreaList ownAreas(Caller caller, QueryString query) {
        return list(Scope.as(Role.AUTHORITY, caller), query);
    }

    @GetMapping({Face.V0_ROOT + "/ca/areas/count", "/api/ca/v1/areas/count", "/api/ca/v2/areas/count"})
    @Route(id = "countOwnAreas", summary = "Counts the authority's own areas", action = "count", resource = "area")
    Count countOwnAreas(Caller caller) {
        return count(Scope.as(Role.AUTHORITY, caller));
    }

    @GetMapping({"/api/ca/v1/areas/{areaId}", "/api/ca/v2/areas/{areaId}"})
    @Route(
            id = "getOwnArea",
            summary = "Gives the file of one of the authority's areas",
            action = "read",
            resource = "area",
            refusals = {400, 404})
    @AreaFileResponse
    ResponseEntity<byte[]> ownFile(Caller caller, @PathVariable String areaId) {
        Scope scope = Scope.as(Role.AUTHORITY, caller);
        return downloads.answer(
                lookup.current(scope, null, V1Parameters.areaIdInPath(areaId, Cause.BAD_REQUEST)), Face.V1);
    }

    @GetMapping({"/api/ama/v1/areas", "/api/sta/v1/areas", "/api/sta/v2/areas", "/api/lsa/v2/areas", "/api/lma/v2/areas"
    })
    @Route(
            id = "getAreas",
            summary = "Lists the areas of all authorities, newest first",
            action = Route.UNNAMED,
            query = {OFFSET, V1_LIMIT})
    AreaList allAreas(Caller caller, QueryString query, HttpServletRequest request) {
        return list(Oversight.scope(caller, request), query);
    }

    @GetMapping({
        "/api/ama/v1/areas/count",
        "/api/sta/v1/areas/count",
        "/api/sta/v2/areas/count",
        "/api/lsa/v2/areas/count",
        "/api/lma/v2/areas/count"
    })
    @Route(id = "countAreas", summary = "Counts the areas of all authorities", action = Route.UNNAMED)
    Count countAllAreas(Caller caller, HttpServletRequest request) {
        return count(Oversight.scope(caller, request));
    }

    private AreaList list(Scope scope, QueryString query) {
        return new AreaList(records.list(kind, scope, Window.byOffset(query)).map(V1Area::of));
    }

    private Count count(Scope scope) {
        return new Count(records.count(kind, scope));
    }

    private Stream<AreaVersion> listV0(Role role, Caller caller, QueryString query) {
        return Lists.v0(query, window -> records.list(kind, Scope.as(role, caller), window));
    }
}
