package eu.sdep.infra.axon;

import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.threads.VitalThreads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.EventMessageHandler;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.Segment;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;

/**
 * An Axon streaming processor that hands its handler whole batches, in the transaction that stores its token. A
 * failing handler stops it and the batch is tried again; Axon's default would log the error and drop the event.
 */
public final class LogProcessor extends TrackingEventProcessor {

    private static final long RETRY_MILLIS = 250;

    /** @param start where to begin if no token is stored */
    public LogProcessor(
            String name,
            LogEventStore store,
            TokenStore tokens,
            TransactionManager transactions,
            LongSupplier start,
            Consumer<List<LogEntry>> handler) {
        super(TrackingEventProcessor.builder()
                .name(name)
                .messageSource(store)
                .tokenStore(tokens)
                .transactionManager(transactions)
                .errorHandler(PropagatingErrorHandler.instance())
                .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                        .eventHandlers(new Batcher(handler))
                        .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                        .build())
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forSingleThreadedProcessing()
                        .andBatchSize(LogStorageEngine.PAGE)
                        .andInitialTrackingToken(source -> new GlobalSequenceTrackingToken(start.getAsLong()))
                        .andTokenClaimInterval(RETRY_MILLIS, TimeUnit.MILLISECONDS)
                        .andEventAvailabilityTimeout(500, TimeUnit.MILLISECONDS)));
    }

    /** Axon would log an error and pause for good, while the node looks healthy. */
    @Override
    protected void processingLoop(Segment segment) {
        try {
            super.processingLoop(segment);
        } catch (Error fatal) {
            VitalThreads.report(fatal);
            throw fatal;
        }
    }

    /** Axon backs off for up to a minute, which would keep queries waiting long after the database is back. */
    @Override
    protected void doSleepFor(long millis) {
        super.doSleepFor(Math.min(millis, 4 * RETRY_MILLIS));
    }

    private record Batcher(Consumer<List<LogEntry>> handler) implements EventMessageHandler {
        @Override
        public Object handle(EventMessage<?> message) {
            List<LogEntry> batch = CurrentUnitOfWork.get().getOrComputeResource("batch", key -> newBatch());
            return batch.add((LogEntry) message.getPayload());
        }

        private List<LogEntry> newBatch() {
            List<LogEntry> batch = new ArrayList<>();
            // A batching unit of work runs this once for the message that registered it.
            CurrentUnitOfWork.get().onPrepareCommit(work -> handler.accept(batch));
            return batch;
        }
    }
}
