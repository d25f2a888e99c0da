package eu.sdep.command.cases;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Recorded;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.RegistryCase;
import eu.sdep.api.registry.RegistryDismissal;
import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.Remark;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.CaseFiles;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import jakarta.servlet.http.HttpServletRequest;
import java.io.InputStream;
import java.net.URI;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record CaseWriteRoutes(Cases cases, Dismissals dismissals, CaseFiles files, EventLog log) {
    @PostMapping("/cases")
    @Route(
            id = "openCase",
            summary = "Opens a case about a dwelling, which holds its stays from erasure; for its authority",
            action = "create",
            resource = "case",
            refusals = {404, 409},
            body = RegistryDwelling.Reference.class,
            status = 201)
    ResponseEntity<RegistryCase> open(Caller caller, RetryKey key, HttpServletRequest request) {
        LogEntry opened = cases.open(
                caller, RegistryDwelling.Reference.read(body(caller, request)).dwellingId(), key);
        return answer(
                Written.status(HttpStatus.CREATED.value(), opened.position())
                        .location(URI.create(
                                Face.REGISTRY_ROOT + "/cases/" + opened.stream().recordId())),
                opened);
    }

    @PatchMapping("/cases/{caseId}")
    @Route(
            id = "changeCase",
            summary = "Changes a case's status, outcome, assignee or due date",
            action = "update",
            resource = "case",
            refusals = {404, 409, 412},
            body = RegistryCase.Change.class)
    ResponseEntity<RegistryCase> change(
            Caller caller, @PathVariable String caseId, Precondition precondition, HttpServletRequest request) {
        LogEntry last = cases.change(caller, caseId, RegistryCase.Change.read(body(caller, request)), precondition);
        return answer(Written.status(HttpStatus.OK.value(), log.head()), last);
    }

    @PostMapping("/cases/{caseId}/notes")
    @Route(
            id = "noteCase",
            summary = "Adds a note to a case's timeline",
            action = "create",
            resource = "case",
            refusals = {404, 409},
            body = RegistryCase.Note.class,
            status = 201)
    ResponseEntity<RegistryCase.Step> note(
            Caller caller, @PathVariable String caseId, RetryKey key, HttpServletRequest request) {
        String text = RegistryCase.Note.read(body(caller, request)).text();
        LogEntry noted = cases.note(caller, caseId, text, key);
        return Written.created(
                noted.position(),
                RegistryCase.Step.of(
                        new Recorded(noted.event(), noted.asVersion(), caller.id(), new Remark(text, null))));
    }

    @PostMapping("/findings/{findingId}/dismiss")
    @Route(
            id = "dismissFinding",
            summary = "Takes a finding off the list until its value rises; for its authority",
            action = "dismiss",
            resource = "finding",
            refusals = 404,
            body = RegistryDismissal.Request.class)
    ResponseEntity<RegistryDismissal> dismiss(
            Caller caller, @PathVariable String findingId, HttpServletRequest request) {
        Recorded dismissed = dismissals.dismiss(
                caller,
                findingId,
                RegistryDismissal.Request.read(body(caller, request)).reason());
        return Written.status(HttpStatus.OK.value(), dismissed.version().position())
                .body(RegistryDismissal.of(dismissed, true));
    }

    @DeleteMapping("/findings/{findingId}/dismiss")
    @Route(
            id = "restoreFinding",
            summary = "Puts a dismissed finding back on the list",
            action = "restore",
            resource = "finding",
            refusals = 404)
    ResponseEntity<Void> restore(Caller caller, @PathVariable String findingId) {
        return Written.nothing(dismissals.restore(caller, findingId));
    }

    private ResponseEntity<RegistryCase> answer(ResponseEntity.BodyBuilder answer, LogEntry last) {
        RegistryCase shown = files.caseOf(log.history(last.stream(), ((CaseEvent) last.event()).authorityId())
                .subList(0, last.version()));
        return answer.eTag(Precondition.entityTagOf(last.version(), shown)).body(shown);
    }

    private static InputStream body(Caller caller, HttpServletRequest request) {
        caller.require(Role.AUTHORITY, Role.WRITE);
        return Bodies.open(request, Bodies.MAX_SMALL_BYTES);
    }
}
