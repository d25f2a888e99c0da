package eu.sdep.command.decision;

import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
record StreamCommandHandler(EventLog log) {
    @CommandHandler
    Plan handle(StreamCommand command) {
        LogEntry last = log.last(command.stream()).orElse(null);
        return Plan.of(Plan.Step.after(command.stream(), last, command.decide(last == null ? null : last.event())));
    }
}
