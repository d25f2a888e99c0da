package eu.sdep.query.register;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.registry.NumberCheck;
import eu.sdep.api.registry.NumberCheck.Answer;
import eu.sdep.api.registry.NumberCheck.Asked;
import eu.sdep.dwellings.Likeness;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Exchange;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.query.party.PublicIds;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.register.NumberFinder.Candidate;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tells anyone whether a number is valid (Art. 10(3)(b)). Only a platform may have an address compared. */
@RestController
record NumberChecks(Queries queries, ModelSettings settings, Directory directory, PublicIds publicIds) {
    @PostMapping(Face.REGISTRY_ROOT + "/public/checks")
    @Route(
            id = "checkNumbers",
            summary = "Says for up to 1,000 numbers whether they are valid; needs no token",
            action = Route.CHECK,
            resource = "registration",
            open = true,
            body = NumberCheck.Batch.class,
            refusals = {401, 422, 429})
    NumberCheck.Answers check(HttpServletRequest request) {
        Exchange exchange = Exchange.of(request);
        boolean platform = exchange.identity() != null && exchange.caller().has(Role.PLATFORM);
        List<Asked> checks = NumberCheck.readBatch(Bodies.open(request, Bodies.MAX_BATCH_BYTES));
        return new NumberCheck.Answers(queries.read(now -> answers(asLookedUp(checks, platform))));
    }

    private List<Asked> asLookedUp(List<Asked> checks, boolean platform) {
        directory.refresh();
        Map<String, @Nullable String> clientIds = new HashMap<>();
        // For anybody else the address must change nothing, or the status would tell whether it is the right one.
        return checks.stream()
                .map(asked -> new Asked(
                        asked.number(),
                        asked.authorityId() == null
                                ? null
                                : clientIds.computeIfAbsent(asked.authorityId(), this::clientId),
                        platform ? asked.address() : null))
                .toList();
    }

    /** An authority goes by its client id or its public id. */
    private @Nullable String clientId(String authorityId) {
        return directory.party(PartyKind.AUTHORITY, authorityId).isPresent()
                ? authorityId
                : publicIds.clientId(PartyKind.AUTHORITY, authorityId);
    }

    private List<Answer> answers(List<Asked> checks) {
        ModelSettings.Built built = settings.get();
        List<List<Candidate>> found = new NumberFinder(settings.db(), built.knowledge()).find(checks);
        Map<String, RegistrationHistory> histories = RegistrationHistory.read(
                settings.db(),
                found.stream()
                        .filter(fitting -> fitting.size() == 1)
                        .map(only -> only.get(0).registrationId())
                        .toList(),
                built.zone());
        LocalDate today = LocalDate.now(built.zone());
        return found.stream().map(fitting -> answer(fitting, histories, today)).toList();
    }

    private Answer answer(List<Candidate> fitting, Map<String, RegistrationHistory> histories, LocalDate today) {
        if (fitting.size() != 1) {
            return new Answer(fitting.isEmpty() ? "unknown" : "ambiguous", null, null);
        }
        Candidate only = fitting.get(0);
        return new Answer(
                requireNonNull(histories.get(only.registrationId())).statusOn(today),
                directory
                        .party(PartyKind.AUTHORITY, only.authorityId())
                        .orElseThrow()
                        .latest()
                        .name(),
                only.likeness() == Likeness.UNSURE
                        ? null
                        : Boolean.valueOf(only.likeness().agrees()));
    }
}
