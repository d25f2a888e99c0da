package eu.sdep.query.area;

import static eu.sdep.api.input.QueryParameter.AREA_ID;
import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.VERSION;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.area.AreaQueries.AreaHistory;
import eu.sdep.query.area.AreaQueries.ListAreas;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.VersionWindow;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/areas")
final class RegistryAreaRoutes {
    private final Queries queries;
    private final AreaLookup lookup;
    private final AreaDownloads downloads;

    RegistryAreaRoutes(Queries queries, AreaLookup lookup, AreaDownloads downloads) {
        this.queries = queries;
        this.lookup = lookup;
        this.downloads = downloads;
    }

    @GetMapping
    @Route(
            id = "listAreas",
            summary = "Lists the current areas, newest first",
            action = "list",
            resource = "area",
            query = {AUTHORITY_ID, AREA_ID, LIMIT, CURSOR})
    Page<RegistryArea> list(Caller caller, QueryString query) {
        return queries.ask(new ListAreas(
                        Scope.of(caller), query.text(AUTHORITY_ID), query.text(AREA_ID), Window.byCursor(query)))
                .page(RegistryArea::of);
    }

    @GetMapping("/{authorityId}/{areaId}")
    @Route(
            id = "getArea",
            summary = "Gives an area's current version",
            action = "read",
            resource = "area",
            refusals = 404)
    ResponseEntity<RegistryArea> current(Caller caller, @PathVariable String authorityId, @PathVariable String areaId) {
        AreaVersion area = lookup.current(Scope.of(caller), authorityId, areaId);
        return Tagged.record(area.version(), RegistryArea.of(area));
    }

    @GetMapping("/{authorityId}/{areaId}/versions")
    @Route(
            id = "listAreaVersions",
            summary = "Lists an area's versions, oldest first",
            action = "history",
            resource = "area",
            query = {LIMIT, CURSOR},
            refusals = 404)
    Page<RegistryArea> versions(
            Caller caller, @PathVariable String authorityId, @PathVariable String areaId, QueryString query) {
        VersionWindow window = VersionWindow.of(query);
        return window.page(
                "Area",
                queries.ask(new AreaHistory(Scope.of(caller), authorityId, areaId, window)),
                AreaVersion::version,
                RegistryArea::of);
    }

    @GetMapping("/{authorityId}/{areaId}/file")
    @Route(
            id = "getAreaFile",
            summary = "Gives an area's file",
            action = "read",
            resource = "area",
            query = VERSION,
            refusals = 404)
    @AreaFileResponse
    ResponseEntity<byte[]> file(
            Caller caller, @PathVariable String authorityId, @PathVariable String areaId, QueryString query) {
        return downloads.answer(
                lookup.version(Scope.of(caller), authorityId, areaId, query.number(VERSION)), Face.REGISTRY);
    }
}
