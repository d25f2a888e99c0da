package eu.sdep.command.dwelling;

import eu.sdep.api.registry.RegistryDwelling;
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
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/dwellings/{dwellingId}")
record DwellingWriteRoutes(DwellingCorrections corrections) {
    @PostMapping("/merge")
    @Route(
            id = "mergeDwellings",
            summary = "Makes two dwellings one, and both ids then name it; for their authority",
            action = "merge",
            resource = "dwelling",
            refusals = 404,
            body = RegistryDwelling.Reference.class)
    ResponseEntity<RegistryDwelling.Reference> merge(
            Caller caller, @PathVariable String dwellingId, HttpServletRequest request) {
        caller.require(Role.AUTHORITY, Role.WRITE);
        return answer(corrections.merge(
                caller,
                dwellingId,
                RegistryDwelling.Reference.read(Bodies.open(request, Bodies.MAX_SMALL_BYTES))
                        .dwellingId()));
    }

    @PostMapping("/split")
    @Route(
            id = "splitDwelling",
            summary = "Makes the stays of one spelling a dwelling of their own, and gives its id; for their authority",
            action = "split",
            resource = "dwelling",
            refusals = {404, 409},
            body = RegistryDwelling.Split.class)
    ResponseEntity<RegistryDwelling.Reference> split(
            Caller caller, @PathVariable String dwellingId, HttpServletRequest request) {
        caller.require(Role.AUTHORITY, Role.WRITE);
        return answer(corrections.split(
                caller,
                dwellingId,
                RegistryDwelling.Split.read(Bodies.open(request, Bodies.MAX_SMALL_BYTES))
                        .spelling()));
    }

    private static ResponseEntity<RegistryDwelling.Reference> answer(DwellingCorrections.Corrected corrected) {
        return Written.status(HttpStatus.OK.value(), corrected.position())
                .body(new RegistryDwelling.Reference(corrected.dwellingId()));
    }
}
