package eu.sdep.query.readmodel;

import eu.sdep.infra.axon.LogEventStore;
import eu.sdep.infra.axon.LogProcessor;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Db;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Keeps the read models up with the log while the server runs. One node at a time holds the claim. */
@Component
final class ReadModelProcessor implements SmartLifecycle {
    private final LogProcessor processor;

    ReadModelProcessor(
            LogEventStore store,
            TokenStore tokens,
            TransactionManager transactions,
            Db db,
            ReadModels models,
            Freshness freshness) {
        this.processor = new LogProcessor("read-models", store, tokens, transactions, models::position, batch -> {
            db.skipFlush();
            db.lock(AdvisoryLock.READ_MODELS);
            long reached = models.apply(batch);
            CurrentUnitOfWork.get().afterCommit(work -> freshness.reached(reached));
        });
    }

    @Override
    public void start() {
        processor.start();
    }

    @Override
    public void stop() {
        processor.shutDown();
    }

    @Override
    public boolean isRunning() {
        return processor.isRunning();
    }

    /** Starts before the web server and stops after it, because queries wait for this. */
    @Override
    public int getPhase() {
        return 0;
    }
}
