package eu.sdep.command.erasure;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.RegistryCollection;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
final class CustodyRoutes {
    private final Custody custody;

    CustodyRoutes(Custody custody) {
        this.custody = custody;
    }

    @PutMapping("/activities/{platformId}/{activityId}/hold")
    @Route(
            id = "placeHold",
            summary = "Keeps an activity's dwelling details from erasure; for its authority",
            action = "create",
            resource = "hold",
            refusals = 404)
    ResponseEntity<Void> hold(Caller caller, @PathVariable String platformId, @PathVariable String activityId) {
        return Written.nothing(custody.hold(caller, platformId, activityId));
    }

    @DeleteMapping("/activities/{platformId}/{activityId}/hold")
    @Route(
            id = "releaseHold",
            summary = "Releases the authority's hold",
            action = "delete",
            resource = "hold",
            refusals = 404)
    ResponseEntity<Void> release(Caller caller, @PathVariable String platformId, @PathVariable String activityId) {
        return Written.nothing(custody.release(caller, platformId, activityId));
    }

    @PostMapping("/collections")
    @Route(
            id = "confirmCollection",
            summary = "Confirms that the authority has collected its activities up to a position; safe to repeat",
            action = "create",
            resource = "collection",
            body = RegistryCollection.Request.class,
            status = 201)
    ResponseEntity<RegistryCollection> confirm(Caller caller, HttpServletRequest request) {
        caller.require(Role.AUTHORITY, Role.WRITE);
        LogEntry furthest = custody.confirmCollection(
                caller,
                RegistryCollection.Request.read(Bodies.open(request, Bodies.MAX_SMALL_BYTES))
                        .position());
        return Written.created(
                furthest.position(),
                new RegistryCollection(
                        ((CollectionConfirmed) furthest.event()).upTo(), Timestamps.format(furthest.time())));
    }
}
