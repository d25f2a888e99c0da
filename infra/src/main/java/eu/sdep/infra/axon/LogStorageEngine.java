package eu.sdep.infra.axon;

import static java.util.Objects.requireNonNull;

import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.NewEvent;
import eu.sdep.infra.log.SealedDetails;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventhandling.GenericTrackedEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Axon's view of our log. Its stock engines draw an index before the commit and later forget the holes, which can skip
 * an event for good; here a position is a token, and there are no holes.
 *
 * <p>Aggregates are given bare events. Streaming processors are given each {@link LogEntry}.
 */
@Component
public record LogStorageEngine(EventLog log) implements EventStorageEngine {
    /** In a command's metadata: the {@link Appender} for the events that its aggregate applies. */
    public static final String APPENDER = "appender";

    /** In an event's metadata: the {@link SealedDetails} to store beside it. */
    public static final String DETAILS = "details";

    static final int PAGE = 5000;

    public interface Appender {
        void append(List<NewEvent> events);
    }

    @Override
    public void appendEvents(List<? extends EventMessage<?>> messages) {
        List<NewEvent> events = messages.stream()
                .map(message -> (DomainEventMessage<?>) message)
                .map(message -> new NewEvent(
                        (Event) message.getPayload(), Math.toIntExact(message.getSequenceNumber() + 1), (SealedDetails)
                                message.getMetaData().get(DETAILS)))
                .toList();
        ((Appender) requireNonNull(
                        CurrentUnitOfWork.get().getMessage().getMetaData().get(APPENDER)))
                .append(events);
    }

    @Override
    public DomainEventStream readEvents(String aggregateIdentifier, long firstSequenceNumber) {
        return DomainEventStream.of(log.stream(new StreamId(aggregateIdentifier)).stream()
                .filter(entry -> entry.version() > firstSequenceNumber)
                .map(entry -> new GenericDomainEventMessage<>(
                        null,
                        aggregateIdentifier,
                        entry.version() - 1L,
                        entry.event(),
                        Map.of(),
                        idOf(entry),
                        entry.time())));
    }

    @Override
    public Stream<? extends TrackedEventMessage<?>> readEvents(@Nullable TrackingToken after, boolean mayBlock) {
        return Stream.iterate(
                        log.after(positionOf(after), PAGE),
                        page -> !page.isEmpty(),
                        page -> log.after(page.get(page.size() - 1).position(), PAGE))
                .flatMap(List::stream)
                .map(LogStorageEngine::tracked);
    }

    @Override
    public void storeSnapshot(DomainEventMessage<?> snapshot) {
        throw new UnsupportedOperationException("Streams are short, so the log keeps no snapshots");
    }

    @Override
    public Optional<DomainEventMessage<?>> readSnapshot(String aggregateIdentifier) {
        return Optional.empty();
    }

    static long positionOf(@Nullable TrackingToken token) {
        return token == null ? 0 : token.position().orElse(0);
    }

    static TrackedEventMessage<?> tracked(LogEntry entry) {
        return new GenericTrackedEventMessage<>(
                new GlobalSequenceTrackingToken(entry.position()),
                new GenericEventMessage<>(idOf(entry), entry, Map.of(), entry.time()));
    }

    private static String idOf(LogEntry entry) {
        return Long.toString(entry.position());
    }
}
