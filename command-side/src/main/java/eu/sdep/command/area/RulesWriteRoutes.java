package eu.sdep.command.area;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.AreaRules;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class RulesWriteRoutes {
    private final Areas areas;

    RulesWriteRoutes(Areas areas) {
        this.areas = areas;
    }

    @PutMapping(Face.REGISTRY_ROOT + "/areas/{authorityId}/{areaId}/rules")
    @Route(
            id = "setAreaRules",
            summary = "Sets an area's night cap and guest limit; for its authority",
            action = "create",
            resource = "rules",
            refusals = {404, 412},
            body = AreaRules.class)
    ResponseEntity<AreaRules> set(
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
