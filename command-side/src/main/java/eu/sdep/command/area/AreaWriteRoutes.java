package eu.sdep.command.area;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.UploadForm;
import eu.sdep.api.model.AreaUpload;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.AreaRules;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.api.registry.RegistryAreaForm;
import eu.sdep.api.v0.V0AreaForm;
import eu.sdep.api.v0.V0OwnArea;
import eu.sdep.api.v1.V1Area;
import eu.sdep.api.v1.V1AreaForm;
import eu.sdep.api.v1.V1Parameters;
import eu.sdep.command.area.Areas.AreaTerms;
import eu.sdep.events.AreaRef;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.malware.MalwareScanner;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Uploads;
import eu.sdep.infra.web.Written;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record AreaWriteRoutes(Areas areas, AreaShapes shapes, MalwareScanner scanner) {
    /** Far above the largest file, so that one that is too large gets the contract's 422. */
    private static final long MAX_V0_REQUEST_BYTES = 16L << 20;

    @PostMapping(Face.V0_ROOT + "/ca/areas")
    @Route(
            id = "postArea",
            summary = "Stores an area, or a new version of it",
            action = "create",
            resource = "area",
            body = V0AreaForm.class,
            bodyType = Route.MULTIPART,
            status = 201)
    ResponseEntity<V0OwnArea> uploadV0(Caller caller, RetryKey key, HttpServletRequest request) {
        UploadForm form = Uploads.read(request, MAX_V0_REQUEST_BYTES, AreaUpload.MAX_FILE_BYTES);
        // v0 looks for the file before it looks at the roles, and checks the rest after them.
        if (form.file() != null) {
            caller.requireNamedWriter(Role.AUTHORITY);
        }
        AreaUpload upload = V0AreaForm.read(form);
        scanner.requireClean(upload.file().duplicate());
        AreaVersion area = areas.upload(caller, upload, AreaTerms.V0, key);
        return Written.created(area.version().position(), V0OwnArea.of(area));
    }

    @DeleteMapping(Face.V0_ROOT + "/ca/areas/{areaId}")
    @Route(
            id = "deleteOwnArea",
            summary = "Deactivates an area for good",
            action = "delete",
            resource = "area",
            refusals = 404)
    ResponseEntity<Void> deactivateV0(Caller caller, @PathVariable String areaId) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        if (!Ids.isV0(areaId)) {
            throw new Refused(Cause.INVALID, "An areaId has 1 to 64 lower-case letters, digits or hyphens");
        }
        return Written.nothing(
                areas.deactivate(caller, authorityId, areaId, Precondition.NONE).position());
    }

    @PostMapping({"/api/ca/v1/areas", "/api/ca/v2/areas"})
    @Route(
            id = "postArea",
            summary = "Stores an area; sending the same again stores nothing",
            action = "create",
            resource = "area",
            maxRequestBytes = V1AreaForm.MAX_REQUEST_BYTES,
            refusals = 409,
            body = V1AreaForm.class,
            bodyType = Route.MULTIPART,
            status = 201)
    ResponseEntity<V1Area> uploadV1(Caller caller, RetryKey key, HttpServletRequest request) {
        caller.requireNamedWriter(Role.AUTHORITY);
        UploadForm form = Uploads.read(request, V1AreaForm.MAX_REQUEST_BYTES, AreaUpload.MAX_FILE_BYTES);
        AreaVersion area = areas.upload(caller, V1AreaForm.read(form, scanner::requireClean), AreaTerms.V1, key);
        return Written.created(area.version().position(), V1Area.of(area));
    }

    @DeleteMapping({"/api/ca/v1/areas/{areaId}", "/api/ca/v2/areas/{areaId}"})
    @Route(
            id = "deleteOwnArea",
            summary = "Deactivates an area for good",
            action = "delete",
            resource = "area",
            refusals = 404)
    ResponseEntity<Void> deactivateV1(Caller caller, @PathVariable String areaId) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        return Written.nothing(areas.deactivate(
                        caller, authorityId, V1Parameters.areaIdInPath(areaId, Cause.INVALID), Precondition.NONE)
                .position());
    }

    @PutMapping(Face.REGISTRY_ROOT + "/areas/{authorityId}/{areaId}")
    @Route(
            id = "putArea",
            summary = "Stores an area from a usable shapefile or GeoJSON; sending the same again stores nothing",
            action = "create",
            resource = "area",
            maxRequestBytes = RegistryAreaForm.MAX_REQUEST_BYTES,
            refusals = {404, 409, 412},
            body = RegistryAreaForm.class,
            bodyType = Route.MULTIPART)
    @ApiResponse(responseCode = "201", description = "The area is at its first version", useReturnTypeSchema = true)
    @ApiResponse(responseCode = "200", description = "The area is at a later version", useReturnTypeSchema = true)
    ResponseEntity<RegistryArea> put(
            Caller caller,
            @PathVariable String authorityId,
            @PathVariable String areaId,
            Precondition precondition,
            RetryKey key,
            HttpServletRequest request) {
        caller.requireNamedWriter(Role.AUTHORITY);
        if (!caller.id().equals(authorityId)) {
            throw Refused.notFound("Authority");
        }
        UploadForm form = Uploads.read(request, RegistryAreaForm.MAX_REQUEST_BYTES, AreaUpload.MAX_GEOJSON_BYTES);
        AreaVersion area = areas.upload(
                caller,
                RegistryAreaForm.read(areaId, form, scanner::requireClean),
                AreaTerms.registry(precondition),
                key);
        RegistryArea body = shapes.registryArea(area);
        return Written.status((body.version() == 1 ? HttpStatus.CREATED : HttpStatus.OK).value(), body.position())
                .eTag(Precondition.entityTagOf(area.version(), body))
                .body(body);
    }

    @DeleteMapping(Face.REGISTRY_ROOT + "/areas/{authorityId}/{areaId}")
    @Route(
            id = "deactivateArea",
            summary = "Deactivates an area for good; for its authority",
            action = "delete",
            resource = "area",
            refusals = {404, 412})
    ResponseEntity<Void> deactivate(
            Caller caller, @PathVariable String authorityId, @PathVariable String areaId, Precondition precondition) {
        return Written.nothing(
                areas.deactivate(caller, authorityId, areaId, precondition).position());
    }

    @PostMapping(Face.REGISTRY_ROOT + "/areas/{authorityId}/{areaId}/versions/{version}/restore")
    @Route(
            id = "restoreArea",
            summary = "Makes an old version's content the newest version; for its authority",
            action = "restore",
            resource = "area",
            refusals = {404, 412},
            status = 201)
    ResponseEntity<RegistryArea> restore(
            Caller caller,
            @PathVariable String authorityId,
            @PathVariable String areaId,
            @PathVariable String version,
            Precondition precondition,
            RetryKey key) {
        int number = version.matches("[0-9]{1,9}") ? Integer.parseInt(version) : 0;
        AreaVersion area = areas.restore(caller, new AreaRef(authorityId, areaId, number), precondition, key);
        return Written.created(area.version().position(), shapes.registryArea(area));
    }

    @PutMapping(Face.REGISTRY_ROOT + "/areas/{authorityId}/{areaId}/rules")
    @Route(
            id = "setAreaRules",
            summary = "Sets an area's night cap and guest limit; for its authority",
            action = "create",
            resource = "rules",
            refusals = {404, 412},
            body = AreaRules.class)
    ResponseEntity<AreaRules> setRules(
            Caller caller,
            @PathVariable String authorityId,
            @PathVariable String areaId,
            Precondition precondition,
            HttpServletRequest request) {
        caller.require(Role.AUTHORITY, Role.WRITE);
        AreaRules rules = AreaRules.read(Bodies.open(request, Bodies.MAX_SMALL_BYTES));
        Version version = areas.setRules(caller, authorityId, areaId, rules, precondition);
        return Written.status(HttpStatus.OK.value(), version.position())
                .eTag(Precondition.entityTagOf(version, rules))
                .body(rules);
    }
}
