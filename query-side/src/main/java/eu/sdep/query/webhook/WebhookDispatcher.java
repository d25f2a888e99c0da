package eu.sdep.query.webhook;

import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.jobs.JobQueue;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.log.LogCuts;
import eu.sdep.query.changes.Changes;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.versions.RecordKind.Change;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Delivers each webhook's feed in order, and moves its position only after the receiver's 2xx. A webhook has a thread to
 * itself for its turn. Failing webhooks have a queue of their own, so they cannot take the threads of the others.
 */
@Component
final class WebhookDispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(WebhookDispatcher.class);
    private static final int THREADS = 128;
    private static final int PAGE = 200;
    private static final Duration TURN = Duration.ofSeconds(20);
    private static final String DUE = """
            active and due_at <= now()
            and (position < (select max(position) from event) or last_cut < (select max(id) from log_cut))""";

    private final Db db;
    private final Queries queries;
    private final Directory directory;
    private final Sender sender;
    private final Jobs jobs;
    private final JobQueue healthy;
    private final JobQueue failing;

    /** Leaves the connection pool to requests, however many webhooks have their turn. */
    private final Semaphore connections = new Semaphore(3, true);

    WebhookDispatcher(Db db, Queries queries, Directory directory, Sender sender, Jobs jobs) {
        this.db = db;
        this.queries = queries;
        this.directory = directory;
        this.sender = sender;
        this.jobs = jobs;
        this.healthy = jobs.queue("webhook", THREADS, this::takeTurn);
        this.failing = jobs.queue("failing-webhook", THREADS, this::takeTurn);
    }

    /** Every node does this, so that no write to the log has to know about webhooks. */
    @Scheduled(fixedDelay = 500)
    void queueWhatIsDue() {
        try {
            healthy.addMissing("select id::text from webhook where failures = 0 and " + DUE);
            failing.addMissing("select id::text from webhook where failures > 0 and " + DUE);
        } catch (DataAccessException away) {
            LOG.debug("Webhooks wait for the database");
        }
    }

    private void takeTurn(String id) {
        try {
            withDatabase(() -> db.sql("select * from webhook where id = ? and " + DUE)
                            .param(UUID.fromString(id))
                            .query(Subscription::read)
                            .optional())
                    .ifPresent(webhook -> new Turn(webhook).run());
        } catch (DataAccessException | TransactionException | Refused temporary) {
            LOG.warn("Webhook {} waits for its next turn: {}", id, temporary.getMessage());
        }
    }

    private <T> T withDatabase(Supplier<T> work) {
        connections.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            connections.release();
        }
    }

    /** Ends as soon as the owner has changed the webhook, or another node has moved its position. */
    private final class Turn {
        private final long end = System.nanoTime() + TURN.toNanos();
        private final Subscription webhook;
        private long position;
        private int failures;

        Turn(Subscription webhook) {
            this.webhook = webhook;
            this.position = webhook.position();
            this.failures = webhook.failures();
        }

        /** The receiver hears of a cut in the log before it gets any change that follows the cut. */
        void run() {
            withDatabase(() -> new LogCuts(db).after(webhook.lastCut())).stream()
                    .findFirst()
                    .ifPresentOrElse(this::announce, this::deliverChanges);
        }

        private void announce(LogCuts.Cut cut) {
            deliver(
                    CloudEvent.historyChanged(webhook.id(), cut),
                    null,
                    () -> set("last_cut = ?, position = least(position, ?), failures = 0", cut.id(), cut.position()));
        }

        private void deliverChanges() {
            Changes.Stretch page;
            do {
                page = withDatabase(() -> queries.ask(new Changes.ListNotices(webhook.following(), position, PAGE)));
                for (Change change : page.changes()) {
                    if (!deliver(CloudEvent.of(webhook, change), change.position(), () -> moveTo(change.position()))) {
                        return;
                    }
                }
            } while (skipTo(page.reached()) && page.more() && hasTime());
        }

        private boolean hasTime() {
            return jobs.isRunning() && System.nanoTime() - end < 0;
        }

        /** Whether the next event may follow. The position is null for an event that is not a change. */
        private boolean deliver(CloudEvent event, @Nullable Long eventPosition, BooleanSupplier onSuccess) {
            if (!hasTime() || !withDatabase(() -> maySend(eventPosition != null))) {
                return false;
            }
            Attempt attempt = sender.send(webhook, event);
            // A call that our own shutdown cut off says nothing about the receiver.
            return (jobs.isRunning() || attempt.status() != null)
                    && withDatabase(() -> db.inTransaction(() -> record(attempt, eventPosition, onSuccess)));
        }

        private boolean maySend(boolean isChange) {
            boolean deactivated = Subscription.isDeactivated(webhook.clientId(), webhook.roles(), directory);
            if (deactivated) {
                pause();
            }
            Conditions ready = unchanged()
                    .and("due_at <= now()")
                    .and("not (? and exists (select from log_cut where log_cut.id > last_cut))", isChange);
            return !deactivated && db.count("webhook", ready) == 1;
        }

        private boolean record(Attempt attempt, @Nullable Long eventPosition, BooleanSupplier onSuccess) {
            new DeliveryLog(db).add(webhook.id(), eventPosition, attempt);
            if (attempt.succeeded()) {
                return onSuccess.getAsBoolean();
            }
            failures++;
            set(
                    "failures = ?, due_at = now() + ? * interval '1 millisecond'",
                    failures,
                    attempt.pauseAfter(failures).toMillis());
            if (attempt.receiverIsGone()) {
                pause();
            }
            return false;
        }

        private boolean skipTo(long reached) {
            return reached == position || withDatabase(() -> moveTo(reached));
        }

        private boolean moveTo(long reached) {
            boolean moved = set("position = ?, failures = 0", reached);
            position = reached;
            failures = 0;
            return moved;
        }

        private void pause() {
            set("active = false, version = version + 1");
        }

        private boolean set(String columns, Object... values) {
            Conditions where = unchanged();
            return db.sql("update webhook set " + columns + " where " + where.sql())
                            .params(values)
                            .params(where.values())
                            .update()
                    == 1;
        }

        private Conditions unchanged() {
            return new Conditions()
                    .and("id = ? and version = ? and position = ?", webhook.id(), webhook.version(), position);
        }
    }
}
