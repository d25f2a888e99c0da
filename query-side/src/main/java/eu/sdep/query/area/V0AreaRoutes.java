package eu.sdep.query.area;

import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.OFFSET;
import static eu.sdep.api.input.QueryParameter.V0_LIMIT;

import eu.sdep.api.common.Count;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.v0.V0Area;
import eu.sdep.api.v0.V0Areas;
import eu.sdep.api.v0.V0OwnArea;
import eu.sdep.api.v0.V0OwnAreas;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Records;
import eu.sdep.query.web.Lists;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.V0_ROOT)
record V0AreaRoutes(Records records, AreaLookup lookup, AreaDownloads downloads, AreaKind kind) {
    @GetMapping("/ca/areas")
    @Route(
            id = "getOwnAreas",
            summary = "Lists the authority's own areas, newest first",
            action = "list",
            resource = "area",
            query = {OFFSET, V0_LIMIT},
            answer = V0OwnAreas.class)
    void ownAreas(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Lists.write(response, "areas", list(Role.AUTHORITY, caller, query).map(V0OwnArea::of));
    }

    @GetMapping("/ca/areas/count")
    @Route(id = "countOwnAreas", summary = "Counts the authority's own areas", action = "count", resource = "area")
    Count countOwnAreas(Caller caller) {
        return new Count(records.count(kind, Scope.as(Role.AUTHORITY, caller)));
    }

    @GetMapping("/ca/areas/{areaId}")
    @Route(
            id = "getOwnArea",
            summary = "Gives the file of one of the authority's areas",
            action = "read",
            resource = "area",
            refusals = 404)
    @AreaFileResponse
    ResponseEntity<byte[]> ownFile(Caller caller, @PathVariable String areaId) {
        return downloads.answer(lookup.current(Scope.as(Role.AUTHORITY, caller), null, areaId), Face.V0);
    }

    @GetMapping("/str/areas")
    @Route(
            id = "getAreas",
            summary = "Lists the areas of all authorities, newest first",
            action = "list",
            resource = "area",
            query = {OFFSET, V0_LIMIT},
            answer = V0Areas.class)
    void areas(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Lists.write(response, "areas", list(Role.PLATFORM, caller, query).map(V0Area::of));
    }

    @GetMapping("/str/areas/count")
    @Route(id = "countAreas", summary = "Counts the areas of all authorities", action = "count", resource = "area")
    Count countAreas(Caller caller) {
        return new Count(records.count(kind, Scope.as(Role.PLATFORM, caller)));
    }

    @GetMapping("/str/areas/{areaId}")
    @Route(
            id = "getArea",
            summary = "Gives an area's file; name its authority if two use the id",
            action = "read",
            resource = "area",
            query = AUTHORITY_ID,
            refusals = 404)
    @AreaFileResponse
    ResponseEntity<byte[]> file(Caller caller, @PathVariable String areaId, QueryString query) {
        return downloads.answer(
                lookup.current(Scope.as(Role.PLATFORM, caller), query.text(AUTHORITY_ID), areaId), Face.V0);
    }

    private Stream<AreaVersion> list(Role role, Caller caller, QueryString query) {
        return Lists.v0(query, window -> records.list(kind, Scope.as(role, caller), window));
    }
}
