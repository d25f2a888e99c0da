package eu.sdep.command.decision;

import eu.sdep.api.model.Outcome.Effect;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent.PartyDeactivated;
import eu.sdep.infra.axon.LogStorageEngine;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Head;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.NewEvent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One try to store what was decided about a command. The result for a retry is saved with the events. */
final class Attempt implements LogStorageEngine.Appender {
    interface Target {
        List<LogEntry> append(AppendTerms terms, List<NewEvent> events);
    }

    private final Terms terms;
    private final Command command;
    private final Head head;
    private final EventLog log;
    private final Target target;
    private @Nullable Result appended;

    Attempt(Terms terms, Command command, Head head, EventLog log, Target target) {
        this.terms = terms;
        this.command = command;
        this.head = head;
        this.log = log;
        this.target = target;
    }

    /** Axon calls this with the event that an aggregate has applied. */
    @Override
    public void append(List<NewEvent> events) {
        appended = finish(new Plan(events.stream()
                .map(next -> new Plan.Step(
                        next.event().stream(),
                        next.version() - 1,
                        null,
                        new Decision.Store(next.event(), next.details())))
                .toList()));
    }

    Result finish(Plan plan) {
        if (appended != null) {
            return appended;
        }
        if (!plan.steps().isEmpty()) {
            terms.precondition().check(plan.steps().get(0).version());
        }
        List<NewEvent> events = plan.events();
        if (events.isEmpty()) {
            Result unchanged = result(plan, List.of());
            terms.retry().save(() -> SavedResult.of(unchanged));
            return unchanged;
        }
        var append = new AppendTerms(terms.origin(), head, this::isOvertakenBy, entries -> {
            terms.alongside().run();
            plan.alongside().run();
            terms.retry().save(() -> SavedResult.of(result(plan, entries)));
        });
        return result(plan, target.append(append, events));
    }

    private boolean isOvertakenBy(Event event) {
        return command.isOvertakenBy(event)
                || (event instanceof PartyDeactivated party
                        && party.kind() == terms.party()
                        && party.clientId().equals(terms.origin().actor()));
    }

    private Result result(Plan plan, List<LogEntry> newEntries) {
        Iterator<LogEntry> entries = newEntries.iterator();
        List<Result.Item> items = new ArrayList<>(plan.steps().size());
        long reached = head.position();
        for (Plan.Step step : plan.steps()) {
            if (step.decision() instanceof Decision.Refuse refuse) {
                items.add(new Result.Rejected(step.stream().recordId(), refuse.error()));
            } else {
                Result.Stored stored = step.decision() instanceof Decision.Store
                        ? new Result.Stored(entries.next(), step.version() == 0 ? Effect.CREATED : Effect.UPDATED)
                        : new Result.Stored(lastOf(step), Effect.UNCHANGED);
                items.add(stored);
                reached = Math.max(reached, stored.entry().position());
            }
        }
        return new Result(items, reached);
    }

    private LogEntry lastOf(Plan.Step step) {
        return step.last() != null ? step.last() : log.version(step.stream(), step.version());
    }
}
