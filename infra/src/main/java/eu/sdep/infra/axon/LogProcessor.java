package eu.sdep.infra.axon;

import com.fasterxml.jackson.databind.ObjectMapper;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.EventMessageHandler;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.eventhandling.tokenstore.jdbc.JdbcTokenStore;
import org.axonframework.eventhandling.tokenstore.jdbc.TokenSchema;
import org.axonframework.messaging.StreamableMessageSource;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.axonframework.serialization.json.JacksonSerializer;
import org.axonframework.spring.jdbc.SpringDataSourceConnectionProvider;
import org.axonframework.spring.messaging.unitofwork.SpringTransactionManager;

/**
 * An Axon streaming processor that hands its handler whole batches, in the transaction that stores its token. A
 * failing handler stops it and the batch is tried again; Axon's default would log the error and drop the event.
 */
public final class LogProcessor extends TrackingEventProcessor {
    /** After this long without a sign of life, another node takes the work over. */
    private static final Duration CLAIM_TIMEOUT = Duration.ofSeconds(4);

    private static final long RETRY_MILLIS = 250;

    public LogProcessor(String name, LogEventStore store, TokenStore tokens, Db db, Consumer<List<LogEntry>> handler) {
        super(TrackingEventProcessor.builder()
                .name(name)
                .messageSource(store)
                .tokenStore(tokens)
                .transactionManager(new SpringTransactionManager(db.transactionManager()))
                .errorHandler(PropagatingErrorHandler.instance())
                .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                        .eventHandlers(new Batcher(handler))
                        .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                        .build())
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forSingleThreadedProcessing()
                        .andBatchSize(LogStorageEngine.PAGE)
                        .andInitialTrackingToken(StreamableMessageSource::createTailToken)
                        .andTokenClaimInterval(RETRY_MILLIS, TimeUnit.MILLISECONDS)
                        .andEventAvailabilityTimeout(500, TimeUnit.MILLISECONDS)));
    }

    /** Tokens in the table {@code token_entry}, as JSON by Jackson 2: Axon's Jackson 3 serializer cannot read them all. */
    public static TokenStore tokenStore(DataSource dataSource) {
        return JdbcTokenStore.builder()
                .connectionProvider(new SpringDataSourceConnectionProvider(dataSource))
                .serializer(JacksonSerializer.builder()
                        .objectMapper(new ObjectMapper())
                        .build())
                .schema(TokenSchema.builder()
                        .setTokenTable("token_entry")
                        .setProcessorNameColumn("processor_name")
                        .setTokenTypeColumn("token_type")
                        .build())
                .claimTimeout(CLAIM_TIMEOUT)
                .nodeId(UUID.randomUUID().toString())
                .build();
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
