package eu.sdep.query.area;

import static eu.sdep.api.input.QueryParameter.AREA_ID;
import static eu.sdep.api.input.QueryParameter.AS_OF;
import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.VERSION;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.area.AreaQueries.AreaHistory;
import eu.sdep.query.area.AreaQueries.ListAreas;
import eu.sdep.query.history.Histories;
import eu.sdep.query.history.Moment;
import eu.sdep.query.history.Moments;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.VersionWindow;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/areas")
final class RegistryAreaRoutes {
    private final Queries queries;
    private final Histories histories;
    private final Moments moments;
    private final AreaLookup lookup;
    private final AreaDownloads downloads;

    RegistryAreaRoutes(
            Queries queries, Histories histories, Moments moments, AreaLookup lookup, AreaDownloads downloads) {
        this.queries = queries;
        this.histories = histories;
        this.moments = moments;
        this.lookup = lookup;
        this.downloads = downloads;
    }

    @GetMapping
    @Route(
            id = "listAreas",
            summary = "Lists the current areas, newest first",
            action = "list",
            resource = "area",
            query = {AUTHORITY_ID, AREA_ID, AS_OF, LIMIT, CURSOR})
    Page<RegistryArea> list(Caller caller, QueryString query) {
        Moment moment = moments.of(caller, query);
        return queries.ask(new ListAreas(
                        moment.scope(), query.text(AUTHORITY_ID), query.text(AREA_ID), moment.page(query)))
                .page(RegistryArea::of);
    }

    @GetMapping("/{authorityId}/{areaId}")
    @Route(
            id = "getArea",
            summary = "Gives an area's current version",
            action = "read",
            resource = "area",
            query = AS_OF,
            refusals = 404)
    ResponseEntity<RegistryArea> current(
            Caller caller, @PathVariable String authorityId, @PathVariable String areaId, QueryString query) {
        AreaVersion area = lookup.at(moments.of(caller, query), authorityId, areaId);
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
    Page<Changed<RegistryArea>> versions(
            Caller caller, @PathVariable String authorityId, @PathVariable String areaId, QueryString query) {
        VersionWindow window = VersionWindow.of(query);
        var kind = new Histories.Kind<>(
                "Area",
                AreaVersion::version,
                RegistryArea::of,
                (earlier, later) ->
                        earlier.content().file().equals(later.content().file()) ? List.of() : List.of("file"));
        return histories.page(
                kind, window, queries.ask(new AreaHistory(Scope.of(caller), authorityId, areaId, window)));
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
