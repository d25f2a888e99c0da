package eu.sdep.query.webhook;

import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.query.changes.Change;
import eu.sdep.query.changes.Changes;
import eu.sdep.query.readmodel.Queries;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Delivers each webhook's feed in order, and moves its position only after the receiver's 2xx. A webhook has a thread to
 * itself for its turn, and failing webhooks have places of their own, so dead receivers cannot crowd out the living.
 */
@Component
final class Courier implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final int PLACES = 128;
    private static final int PAGE = 200;
    private static final Duration TURN = Duration.ofSeconds(20);
    private static final Duration PATIENCE_AT_STOP = Duration.ofSeconds(2);

    private final Db db;
    private final Queries queries;
    private final Directory directory;
    private final Sender sender;
    private final Semaphore healthy = new Semaphore(PLACES);
    private final Semaphore failing = new Semaphore(PLACES);

    /** Leaves the connection pool to requests, however many webhooks have their turn. */
    private final Semaphore connections = new Semaphore(3, true);

    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("webhook-"));
    private volatile boolean running = true;

    Courier(Db db, Queries queries, Directory directory, Sender sender) {
        this.db = db;
        this.queries = queries;
        this.directory = directory;
        this.sender = sender;
    }

    @Scheduled(fixedDelay = 500)
    synchronized void startWhatIsDue() {
        try {
            if (running) {
                startTurns(false, healthy);
                startTurns(true, failing);
            }
        } catch (DataAccessException away) {
            LOG.debug("Webhooks wait for the database");
        }
    }

    private void startTurns(boolean ofFailing, Semaphore places) {
        for (Lease lease : Lease.takeDue(db, ofFailing, places.availablePermits())) {
            places.acquireUninterruptibly();
            threads.execute(() -> {
                try {
                    takeTurn(lease);
                } catch (DataAccessException | TransactionException | Refused passing) {
                    LOG.warn(
                            "Webhook {} waits for its next turn: {}",
                            lease.webhook().id(),
                            passing.getMessage());
                } finally {
                    places.release();
                }
            });
        }
    }

    private void takeTurn(Lease lease) {
        long end = System.nanoTime() + TURN.toNanos();
        Subscription webhook = lease.webhook();
        try {
            long position = webhook.position();
            int failures = webhook.failures();
            Changes.Stretch stretch;
            do {
                var next = new Changes.ListNotices(webhook.following(), position, PAGE);
                stretch = withDatabase(() -> queries.ask(next));
                for (Change change : stretch.changes()) {
                    if (webhook.terms().wants(change.type())) {
                        if (!goesOn(end) || !deliver(lease, change, failures)) {
                            return;
                        }
                        failures = 0;
                    }
                }
                position = stretch.reached();
            } while (passedOver(lease, position) && stretch.more() && goesOn(end));
        } finally {
            withDatabase(() -> {
                lease.giveBack();
                return true;
            });
        }
    }

    private boolean goesOn(long end) {
        return running && System.nanoTime() - end < 0;
    }

    private boolean passedOver(Lease lease, long position) {
        return withDatabase(() -> lease.delivered(position));
    }

    /** Whether the next change may follow. */
    private boolean deliver(Lease lease, Change change, int earlierFailures) {
        if (!withDatabase(() -> maySend(lease))) {
            return false;
        }
        Attempt attempt =
                sender.send(lease.webhook(), CloudEvent.of(lease.webhook().id(), change));
        // A call that our own shutdown cut off says nothing about the receiver.
        return (running || attempt.succeeded())
                && withDatabase(() -> db.inTransaction(() -> record(lease, change, attempt, earlierFailures)));
    }

    private boolean maySend(Lease lease) {
        if (Subscription.isDeactivated(
                lease.webhook().clientId(), lease.webhook().roles(), directory)) {
            lease.pauseWebhook();
            return false;
        }
        return lease.renew();
    }

    private boolean record(Lease lease, Change change, Attempt attempt, int earlierFailures) {
        new DeliveryLog(db).add(lease.webhook().id(), change.position(), attempt);
        if (attempt.succeeded()) {
            return lease.delivered(change.position());
        }
        lease.failed(earlierFailures + 1);
        if (attempt.receiverIsGone()) {
            lease.pauseWebhook();
        }
        return false;
    }

    private <T> T withDatabase(Supplier<T> work) {
        connections.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            connections.release();
        }
    }

    @Override
    public void start() {
        running = true;
    }

    /** Lets quick calls finish and cuts off the rest, so that every lease is given back. */
    @Override
    public synchronized void stop() {
        running = false;
        threads.shutdown();
        try {
            if (!threads.awaitTermination(PATIENCE_AT_STOP.toMillis(), TimeUnit.MILLISECONDS)) {
                sender.close();
                threads.awaitTermination(PATIENCE_AT_STOP.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
