package eu.sdep.command.decision;

import eu.sdep.api.model.Precondition;
import eu.sdep.events.Event;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.Commit;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Guard;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.NewEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Appends to streams in which only the last event counts, such as a hold or an area's rules. */
@Component
public final class Statements {
    private final Decisions decisions;
    private final EventLog log;
    private final LogWriter writer;

    Statements(Decisions decisions, EventLog log, LogWriter writer) {
        this.decisions = decisions;
        this.log = log;
        this.writer = writer;
    }

    /** Appends the event unless the last one of its stream already says as much, and returns the last one. */
    public LogEntry record(Caller caller, Event event, Predicate<Event> saysAsMuch, Precondition precondition) {
        return decisions.untilSettled(caller.id(), () -> {
            Optional<LogEntry> last = log.last(event.stream());
            int version = last.map(LogEntry::version).orElse(0);
            precondition.check(version);
            if (last.isPresent() && saysAsMuch.test(last.get().event())) {
                return last.get();
            }
            Commit commit = writer.append(
                    new AppendTerms(caller.origin(), Guard.NONE), List.of(new NewEvent(event, version + 1)));
            return log.after(commit.firstPosition() - 1, 1).get(0);
        });
    }
}
