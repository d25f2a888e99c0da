package eu.sdep.query.area;

import static eu.sdep.api.input.QueryParameter.AREA_ID;
import static eu.sdep.api.input.QueryParameter.AS_OF;
import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LAT;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.LON;
import static eu.sdep.api.input.QueryParameter.VERSION;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.registry.AreaFeature;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.events.StreamId;
import eu.sdep.formats.geometry.Shape;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.shapes.ParsedAreaFile;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.area.AreaDownloads.AreaFileResponse;
import eu.sdep.query.area.AreaQueries.AreasAt;
import eu.sdep.query.area.AreaQueries.ListAreas;
import eu.sdep.query.area.AreaQueries.Place;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Records;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/areas")
record RegistryAreaRoutes(
        Queries queries,
        Records records,
        AreaKind kind,
        AreaLookup lookup,
        AreaDownloads downloads,
        AreaShapes shapes) {
    @GetMapping
    @Route(
            id = "listAreas",
            summary = "Lists the current areas, or those that contain a point, newest first",
            action = "list",
            resource = "area",
            query = {AUTHORITY_ID, AREA_ID, LON, LAT, AS_OF, LIMIT, CURSOR})
    Page<RegistryArea> list(Caller caller, QueryString query) {
        Moment moment = records.moment(caller, query);
        var areas = new ListAreas(moment.scope(), query.text(AUTHORITY_ID), query.text(AREA_ID), moment.page(query));
        Place place = Place.of(query);
        Slice<AreaVersion> slice = queries.ask(place == null ? areas : new AreasAt(place, areas));
        return slice.page(shapes.registryFace(slice.items()));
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
        return records.current(kind, caller, query, StreamId.area(authorityId, areaId));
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
        return records.versions(kind, caller, query, StreamId.area(authorityId, areaId));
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

    @GetMapping("/{authorityId}/{areaId}/geojson")
    @Route(
            id = "getAreaGeoJson",
            summary = "Gives an area's shape as GeoJSON",
            action = "read",
            resource = "area",
            query = VERSION,
            refusals = 404)
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content =
                    @Content(mediaType = AreaFeature.MEDIA_TYPE, schema = @Schema(implementation = AreaFeature.class)))
    ResponseEntity<AreaFeature> geoJson(
            Caller caller, @PathVariable String authorityId, @PathVariable String areaId, QueryString query) {
        AreaVersion area = lookup.version(Scope.of(caller), authorityId, areaId, query.number(VERSION));
        ParsedAreaFile parsed = shapes.stored(area.content().file()).orElseThrow();
        Shape shape = parsed.shape();
        if (shape == null) {
            throw new Refused(
                    Cause.NOT_FOUND,
                    "The area has no shape; " + parsed.geometry().explanation());
        }
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf(AreaFeature.MEDIA_TYPE))
                .eTag(Precondition.entityTag(
                        area.version(), area.content().file().hex()))
                .body(AreaFeature.of(area, AreaShapes.geoJson(shape)));
    }
}
