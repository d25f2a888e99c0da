package eu.sdep.command.party;

import eu.sdep.api.model.Precondition;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record PartyWriteRoutes(Parties parties) {
    @DeleteMapping("/platforms/{id}")
    @Route(
            id = "deactivatePlatform",
            summary = "Deactivates a platform for good; for operators",
            action = "delete",
            resource = "platform",
            refusals = {404, 412})
    ResponseEntity<Void> deactivatePlatform(Caller caller, @PathVariable String id, Precondition precondition) {
        return Written.nothing(
                parties.deactivate(caller, PartyKind.PLATFORM, id, precondition).position());
    }

    @DeleteMapping("/authorities/{id}")
    @Route(
            id = "deactivateAuthority",
            summary = "Deactivates an authority and its areas for good; for operators",
            action = "delete",
            resource = "authority",
            refusals = {404, 412})
    ResponseEntity<Void> deactivateAuthority(Caller caller, @PathVariable String id, Precondition precondition) {
        return Written.nothing(parties.deactivate(caller, PartyKind.AUTHORITY, id, precondition)
                .position());
    }
}
