package eu.sdep.command.imports;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.sheet.SheetFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** The threads of this node that claim imports and run them. */
@Component
final class ImportWorkers implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(ImportWorkers.class);
    private static final int WORKERS = 2;

    /** A file that takes its node down must not take down one after the other. */
    private static final int MAX_ATTEMPTS = 5;

    private final ImportJobs jobs;
    private final Importer importer;
    private final Semaphore news = new Semaphore(0);
    private final Set<UUID> claimed = ConcurrentHashMap.newKeySet();
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean running;

    ImportWorkers(Db db, Importer importer) {
        this.jobs = new ImportJobs(db);
        this.importer = importer;
    }

    void wake() {
        news.release();
    }

    @Scheduled(fixedDelay = 2, timeUnit = TimeUnit.SECONDS)
    void renewClaims() {
        claimed.forEach(jobs::renew);
    }

    private void work() {
        try {
            while (running) {
                if (!runNext() && news.tryAcquire(2, TimeUnit.SECONDS)) {
                    news.drainPermits();
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean runNext() {
        try {
            Optional<Job> next = jobs.claim();
            next.ifPresent(this::run);
            return next.isPresent();
        } catch (DataAccessException | TransactionException away) {
            LOG.debug("Imports wait for the database: {}", away.getMessage());
            return false;
        }
    }

    private void run(Job job) {
        if (job.attempts() > MAX_ATTEMPTS) {
            jobs.fail(
                    job.id(),
                    "interrupted",
                    "The server could not get through this file. Upload it again in smaller parts; no row is stored twice.");
            return;
        }
        claimed.add(job.id());
        try {
            importer.run(job);
        } catch (Importer.NoLongerOurs expected) {
            LOG.debug("Import {} went on elsewhere", job.id());
        } catch (RuntimeException | OutOfMemoryError failure) {
            settle(job, failure);
        } finally {
            claimed.remove(job.id());
        }
    }

    private void settle(Job job, Throwable failure) {
        // Stopping closes the file under its reader, which says nothing about the file.
        if (Thread.interrupted()
                || !running
                || (failure instanceof Refused refused && refused.reason().passes())) {
            jobs.release(job.id());
        } else if (failure instanceof SheetFailure unreadable) {
            jobs.describe(job.id(), 0, unreadable.headings());
            jobs.fail(job.id(), unreadable.code(), requireNonNull(unreadable.getMessage()));
        } else if (failure instanceof Refused refused) {
            jobs.fail(job.id(), "refused", refused.getMessage());
        } else {
            // Only the type: a parser's message may quote a cell.
            LOG.warn(
                    "Import {} will be tried again after {}",
                    job.id(),
                    failure.getClass().getName());
        }
    }

    @Override
    public void start() {
        running = true;
        for (int number = 1; number <= WORKERS; number++) {
            var thread = new Thread(this::work, "import-" + number);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
    }

    @Override
    public void stop() {
        running = false;
        threads.forEach(Thread::interrupt);
        try {
            for (Thread thread : threads) {
                thread.join(TimeUnit.SECONDS.toMillis(10));
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
        threads.clear();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
