package eu.sdep.command.register;

import eu.sdep.api.model.SentRegistration;
import eu.sdep.command.decision.Command;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.Lookup;
import eu.sdep.infra.log.Lookups;
import eu.sdep.infra.log.SealedDetails;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Decides a whole batch of registrations, with one query for all its numbers. */
@Component
record RegistrationHandler(Db db, EventLog log) {
    record RecordRegistrations(String authorityId, LocalDate today, List<SentRegistration> registrations)
            implements Command {}

    /** Those that are unknown or removed already are left out of the result. */
    record RemoveRegistrations(Set<StreamId> streams) implements Command {}

    @CommandHandler
    Plan handle(RecordRegistrations batch) {
        List<Registration> details =
                batch.registrations().stream().map(SentRegistration::details).toList();
        List<SealedDetails> sealed = SealedDetails.seal(details);
        List<Long> digests = details.stream()
                .map(each -> Lookup.digest(batch.authorityId(), each.registration()))
                .toList();
        Map<Long, Lookups.Found> found = new Lookups(db).find(Set.copyOf(digests));
        Map<Long, NumberGroup> groups = new HashMap<>();
        Deque<Plan.Step> steps = new ArrayDeque<>();
        for (int i = details.size() - 1; i >= 0; i--) {
            NumberGroup group = groups.computeIfAbsent(
                    digests.get(i),
                    digest -> new NumberGroup(
                            batch.authorityId(),
                            batch.today(),
                            digest,
                            found.getOrDefault(digest, Lookups.Found.NOTHING)));
            steps.addFirst(group.decide(
                    batch.registrations().get(i),
                    sealed.get(i),
                    UUID.randomUUID().toString()));
        }
        return plan(List.copyOf(steps));
    }

    @CommandHandler
    Plan handle(RemoveRegistrations command) {
        List<Plan.Step> steps = new ArrayList<>();
        for (EventLog.Latest latest : log.latest(command.streams()).values()) {
            if (latest.entry().event() instanceof RegistrationRecorded current) {
                steps.add(Plan.Step.after(current.stream(), latest.entry(), Decision.store(current.removal())));
            }
        }
        return plan(steps);
    }

    private Plan plan(List<Plan.Step> steps) {
        List<LogEntry> ended = steps.stream()
                .filter(step -> step.decision() instanceof Decision.Store)
                .map(Plan.Step::last)
                .filter(Objects::nonNull)
                .toList();
        return new Plan(steps, () -> new Lookups(db).release(ended));
    }
}
