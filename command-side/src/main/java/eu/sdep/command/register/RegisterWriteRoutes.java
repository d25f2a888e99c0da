package eu.sdep.command.register;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Checked;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.SentRegistration;
import eu.sdep.api.registry.AuthoritySettings;
import eu.sdep.api.registry.RegistrationBatch;
import eu.sdep.api.registry.RegistrationResults;
import eu.sdep.command.decision.Result;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record RegisterWriteRoutes(Register register) {
    @PostMapping("/registrations")
    @Route(
            id = "postRegistrations",
            summary = "Stores up to 1,000 registrations; refused items do not hold the others back; for authorities",
            action = "create_bulk",
            resource = "registration",
            body = RegistrationBatch.class)
    ResponseEntity<RegistrationResults> submit(Caller caller, RetryKey key, HttpServletRequest request) {
        caller.requireNamedWriter(Role.AUTHORITY);
        List<Checked<SentRegistration>> items =
                RegistrationBatch.READER.readBatch(Bodies.open(request, Bodies.MAX_BATCH_BYTES));
        Result result = register.submit(
                caller,
                items.stream().map(Checked::value).filter(Objects::nonNull).toList(),
                key);
        Iterator<Result.Item> decided = result.items().iterator();
        List<RegistrationResults.Entry> entries = new ArrayList<>();
        for (Checked<SentRegistration> item : items) {
            entries.add(
                    item.value() == null
                            ? RegistrationResults.Entry.refused(entries.size(), item.errors())
                            : entry(entries.size(), decided.next()));
        }
        return Written.status(HttpStatus.OK.value(), result.position()).body(new RegistrationResults(entries));
    }

    @DeleteMapping("/registrations/{registrationId}")
    @Route(
            id = "removeRegistration",
            summary = "Removes a registration from the register; for its authority",
            action = "delete",
            resource = "registration",
            refusals = {404, 412})
    ResponseEntity<Void> remove(Caller caller, @PathVariable String registrationId, Precondition precondition) {
        return Written.nothing(
                register.remove(caller, registrationId, precondition).position());
    }

    @PutMapping("/authorities/{id}/settings")
    @Route(
            id = "setAuthoritySettings",
            summary = "Replaces an authority's settings; for that authority",
            action = "create",
            resource = "settings",
            refusals = {404, 412},
            body = AuthoritySettings.class)
    ResponseEntity<AuthoritySettings> set(
            Caller caller, @PathVariable String id, Precondition precondition, HttpServletRequest request) {
        caller.requireNamedWriter(Role.AUTHORITY);
        if (!caller.id().equals(id)) {
            throw Refused.notFound("Authority");
        }
        AuthoritySettings settings = AuthoritySettings.read(Bodies.open(request, Bodies.MAX_SMALL_BYTES));
        Result result = register.set(caller, settings, precondition);
        return Written.status(HttpStatus.OK.value(), result.position())
                .eTag(Precondition.entityTagOf(result.entry().version(), settings))
                .body(settings);
    }

    private static RegistrationResults.Entry entry(int index, Result.Item item) {
        return item instanceof Result.Stored stored
                ? RegistrationResults.Entry.stored(
                        stored.effect(), stored.entry().stream().recordId())
                : RegistrationResults.Entry.refused(index, List.of(((Result.Rejected) item).error()));
    }
}
