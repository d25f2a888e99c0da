package eu.sdep.command.erasure;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/activities/{platformId}/{activityId}/hold")
record HoldWriteRoutes(Holds holds) {
    @PutMapping
    @Route(
            id = "placeHold",
            summary = "Keeps an activity's dwelling details from erasure; for its authority",
            action = "create",
            resource = "hold",
            refusals = 404)
    ResponseEntity<Void> place(Caller caller, @PathVariable String platformId, @PathVariable String activityId) {
        return Written.nothing(holds.place(caller, platformId, activityId).position());
    }

    @DeleteMapping
    @Route(
            id = "releaseHold",
            summary = "Releases a hold, and erases what it kept from an erasure; for its authority and operators",
            action = "delete",
            resource = "hold",
            query = QueryParameter.AUTHORITY_ID,
            refusals = 404)
    ResponseEntity<Void> release(
            Caller caller, @PathVariable String platformId, @PathVariable String activityId, QueryString query) {
        return Written.nothing(holds.release(caller, platformId, activityId, query.text(QueryParameter.AUTHORITY_ID)));
    }
}
