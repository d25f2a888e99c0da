package eu.sdep.query.readmodel;

import eu.sdep.infra.threads.Futures;
import java.util.function.LongFunction;
import org.axonframework.messaging.responsetypes.ResponseTypes;
import org.axonframework.queryhandling.QueryBus;
import org.axonframework.queryhandling.QueryGateway;
import org.springframework.stereotype.Component;

/** Axon's query bus. Every query sees each write that was acknowledged before it began, on any node. */
@Component
public final class Queries {
    private final QueryBus bus;
    private final QueryGateway gateway;
    private final Freshness freshness;

    Queries(QueryBus bus, QueryGateway gateway, Freshness freshness) {
        this.bus = bus;
        this.gateway = gateway;
        this.freshness = freshness;
    }

    @FunctionalInterface
    public interface Handler<Q, R> {
        /** @param now the head of the log when the query began; the read models hold at least this much */
        R answer(Q query, long now);
    }

    /** Keeps Axon from converting a list or an optional that a handler returns. */
    private record Answer(Object value) {}

    public <R, Q extends Query<R>> void subscribe(Class<Q> type, Handler<Q, R> handler) {
        bus.subscribe(
                type.getName(),
                Answer.class,
                message -> new Answer(read(now -> handler.answer(type.cast(message.getPayload()), now))));
    }

    @SuppressWarnings("unchecked") // subscribe ties the handler to the query's answer type.
    public <R> R ask(Query<R> query) {
        return (R) Futures.join(gateway.query(query, ResponseTypes.instanceOf(Answer.class)))
                .value();
    }

    /** For a question that is the same for every kind of record, and so has no message type of its own. */
    public <R> R read(LongFunction<R> atHead) {
        return atHead.apply(freshness.awaitHead());
    }
}
