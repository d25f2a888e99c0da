package eu.sdep.command.cases;

import static java.util.Comparator.comparing;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Recorded;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.RegistryCase;
import eu.sdep.command.cases.CaseAggregate.TakeStep;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.erasure.Eraser;
import eu.sdep.events.CaseDetails.Handling;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.CaseEvent.Progress;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.Remark;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.DwellingLookup;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What an authority can do with its cases. */
@Component
public record Cases(Commands commands, Retries retries, DwellingLookup dwellings, EventLog log, Eraser eraser) {
    private static final int MAX_SPELLINGS = 100;

    /** What a change comes to. */
    private record Revised(Progress status, @Nullable LocalDate dueOn, Handling handling) {
        static Revised after(List<Recorded> history) {
            Revised last = new Revised(Progress.OPEN, null, Handling.NONE);
            for (Recorded step : history) {
                if (step.event() instanceof CaseEvent.Revision revision) {
                    last = new Revised(
                            revision.status(),
                            revision.dueOn(),
                            step.details() instanceof Handling kept ? kept : Handling.NONE);
                }
            }
            return last;
        }

        Revised with(RegistryCase.Change change) {
            return new Revised(
                    Choices.named(Progress.class, change.status()).orElse(status),
                    changed(dueOn, change.dueOn(), LocalDate::parse),
                    new Handling(
                            changed(handling.assignee(), change.assignee(), text -> text),
                            changed(handling.outcome(), change.outcome(), text -> text)));
        }

        private static <T> @Nullable T changed(@Nullable T present, @Nullable String sent, Function<String, T> read) {
            if (sent == null) {
                return present;
            }
            return sent.isEmpty() ? null : read.apply(sent);
        }
    }

    /** Stores nothing, and still checks the sender's precondition. */
    private record KeepUnchanged(StreamId stream) implements StreamCommand {
        @Override
        public Decision decide(@Nullable Event last) {
            return last == null ? Decision.notFound("Case") : Decision.KEEP;
        }
    }

    public LogEntry open(Caller caller, String dwellingId, RetryKey key) {
        return commands.send(terms(caller).with(retries.of(caller.id(), key, "case", dwellingId)), () -> {
                    DwellingLookup.Shown dwelling = dwellings.shown(caller, dwellingId);
                    if (dwelling.caseId() != null) {
                        throw new Refused(
                                Cause.CONFLICT, "The dwelling has an open case already: " + dwelling.caseId());
                    }
                    List<String> spellings = dwellings.spellings(caller, dwellingId).stream()
                            .sorted(comparing(member -> !member.dwellingId().equals(dwellingId)))
                            .limit(MAX_SPELLINGS)
                            .map(DwellingLookup.Member::key)
                            .toList();
                    SealedDetails sealed = SealedDetails.seal(dwelling.subject());
                    return new TakeStep(
                            new CaseEvent.CaseOpened(
                                    caller.id(), UUID.randomUUID().toString(), spellings, sealed.digest()),
                            sealed,
                            null);
                })
                .entry();
    }

    /** Closing a case erases what it has kept from an erasure. */
    public LogEntry change(Caller caller, String caseId, RegistryCase.Change change, Precondition precondition) {
        Terms terms = terms(caller).with(precondition);
        StreamId stream = StreamId.caseOf(caller.id(), caseId);
        LogEntry last = commands.send(terms, () -> {
                    List<Recorded> history = log.history(stream, caller.id());
                    Revised present = Revised.after(history);
                    if (present.with(change).equals(present)) {
                        return new KeepUnchanged(stream);
                    }
                    // What only the case keeps from an erasure must not live on in a new event.
                    Revised next = Revised.after(log.history(stream, null)).with(change);
                    SealedDetails sealed = SealedDetails.seal(next.handling());
                    return new TakeStep(
                            next.status() == Progress.CLOSED
                                    ? new CaseEvent.CaseClosed(caller.id(), caseId, next.dueOn(), sealed.digest())
                                    : new CaseEvent.CaseUpdated(
                                            caller.id(), caseId, next.status(), next.dueOn(), sealed.digest()),
                            sealed,
                            history.size());
                })
                .entry();
        if (last.event() instanceof CaseEvent.CaseClosed) {
            eraser.eraseReleased(stream);
        }
        return last;
    }

    public LogEntry note(Caller caller, String caseId, String text, RetryKey key) {
        SealedDetails sealed = SealedDetails.seal(new Remark(text, null));
        return commands.send(
                        terms(caller).with(retries.of(caller.id(), key, "note", caseId, text)),
                        () -> new TakeStep(new CaseEvent.CaseNoted(caller.id(), caseId, sealed.digest()), sealed, null))
                .entry();
    }

    private static Terms terms(Caller caller) {
        return Terms.as(PartyKind.AUTHORITY, caller.require(Role.AUTHORITY, Role.WRITE));
    }
}
