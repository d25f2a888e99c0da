package eu.sdep.command.decision;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.axon.LogStorageEngine;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Head;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.NewEvent;
import eu.sdep.infra.threads.SharedQuery;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.gateway.CommandGateway;
import org.axonframework.messaging.GenericMessage;
import org.axonframework.messaging.MetaData;
import org.springframework.stereotype.Component;

/**
 * The one way to change the log. It answers a retry with the first result, has the command decided, appends the events
 * under a guard, and decides again when another write came first.
 */
@Component
public final class Commands {
    private final CommandGateway gateway;
    private final Decisions decisions;
    private final Directory directory;
    private final EventLog log;
    private final LogWriter writer;
    private final SharedQuery<Void, Head> refresh;

    public Commands(CommandGateway gateway, Decisions decisions, Directory directory, EventLog log, LogWriter writer) {
        this.gateway = gateway;
        this.decisions = decisions;
        this.directory = directory;
        this.log = log;
        this.writer = writer;
        this.refresh = new SharedQuery<>(none -> directory.refresh());
    }

    /** @param command makes the command for each attempt, with the directory refreshed; it may refuse the request */
    public Result send(Terms terms, Supplier<Command> command) {
        return send(terms.origin().actor(), terms, command);
    }

    /** @param turn commands with the same turn try again one at a time; a nested command needs another turn */
    public Result send(String turn, Terms terms, Supplier<Command> command) {
        return decisions.untilSettled(
                turn,
                () -> terms.retry()
                        .earlier(SavedResult.class)
                        .map(saved -> saved.replay(log))
                        .orElseGet(() -> attempt(terms, command, writer::append)));
    }

    /** What the command would come to now. Nothing is stored, so new entries have no position and no bytes. */
    public Result preview(Terms terms, Supplier<Command> command) {
        Function<NewEvent, LogEntry> unstored = next -> new LogEntry(
                0, Instant.now(), terms.origin(), next.event().stream(), next.version(), next.event(), new byte[0]);
        return attempt(
                terms,
                command,
                (append, events) -> events.stream().map(unstored).toList());
    }

    private Result attempt(Terms terms, Supplier<Command> next, Attempt.Target target) {
        Head head = refresh.ask(List.of());
        if (terms.party() != null) {
            requireActive(terms.party(), terms.origin().actor());
        }
        Command command = next.get();
        var attempt = new Attempt(terms, command, head, log, target);
        Class<?> handledAs = command instanceof StreamCommand ? StreamCommand.class : command.getClass();
        Plan plan = gateway.sendAndWait(new GenericCommandMessage<>(
                new GenericMessage<>(command, MetaData.with(LogStorageEngine.APPENDER, attempt)), handledAs.getName()));
        return attempt.finish(plan);
    }

    /** The directory must be fresh. */
    public void requireActive(PartyKind kind, String clientId) {
        if (directory.isDeactivated(kind, clientId)) {
            throw new Refused(Cause.BUSINESS_RULE, "The " + kind + " " + clientId + " has been deactivated");
        }
    }
}
