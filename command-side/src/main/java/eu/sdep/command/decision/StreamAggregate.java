package eu.sdep.command.decision;

import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import eu.sdep.infra.axon.LogStorageEngine;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.MetaData;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.jspecify.annotations.Nullable;

/** An Axon aggregate of one stream, for decisions that need the state that all of its events lead to. */
public abstract class StreamAggregate {
    @AggregateIdentifier
    @SuppressWarnings("UnusedVariable") // Axon reads it.
    private @Nullable String id;

    private int version;

    protected abstract void evolve(Event event);

    protected final Plan carryOut(StreamId stream, Decision decision) {
        Plan plan = Plan.of(new Plan.Step(stream, version, null, decision));
        if (decision instanceof Decision.Store store) {
            AggregateLifecycle.apply(store.event(), MetaData.with(LogStorageEngine.DETAILS, store.details()));
        }
        return plan;
    }

    @EventSourcingHandler
    final void on(Event event) {
        id = event.stream().value();
        version++;
        evolve(event);
    }
}
