package eu.sdep.infra.axon;

import static java.util.Objects.requireNonNull;

import eu.sdep.infra.log.AppendTerms;
import java.util.Map;
import org.axonframework.commandhandling.AnnotationCommandHandlerAdapter;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.gateway.CommandGateway;
import org.axonframework.commandhandling.gateway.DefaultCommandGateway;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.messaging.Message;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.springframework.stereotype.Component;

/** Axon's command bus. It opens no transaction: a handler reads, decides, and ends in one atomic append. */
@Component
public final class Commands {
    private static final String TERMS = "appendTerms";

    private final CommandBus bus = SimpleCommandBus.builder().build();
    private final CommandGateway gateway =
            DefaultCommandGateway.builder().commandBus(bus).build();
    private final LogEventStore store;

    Commands(LogEventStore store) {
        this.store = store;
    }

    public void subscribeHandler(Object annotatedHandler) {
        new AnnotationCommandHandlerAdapter<>(annotatedHandler).subscribe(bus);
    }

    public <A> void subscribeAggregate(Class<A> aggregate) {
        AggregateAnnotationCommandHandler.<A>builder()
                .aggregateType(aggregate)
                .repository(EventSourcingRepository.builder(aggregate)
                        .eventStore(store)
                        .build())
                .build()
                .subscribe(bus);
    }

    /** For a handler that appends by itself. */
    public <R> R send(Command<R> command) {
        return gateway.sendAndWait(command);
    }

    /** For an aggregate, whose events are appended on these terms. */
    public <R> R send(Command<R> command, AppendTerms terms) {
        return gateway.sendAndWait(
                GenericCommandMessage.asCommandMessage(command).andMetaData(Map.of(TERMS, terms)));
    }

    static AppendTerms termsOf(Message<?> command) {
        return (AppendTerms) requireNonNull(command.getMetaData().get(TERMS));
    }
}
