package eu.sdep.command.imports;

import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.JobQueue;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.sheet.RecordSheet;
import eu.sdep.infra.sheet.layout.SheetFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Gives uploaders turns. A turn works on the uploader's oldest unfinished import, so that the later file wins. Large
 * files have threads of their own, so a small file never waits for another platform's large one.
 */
@Component
final class ImportQueue {
    private static final Logger LOG = LoggerFactory.getLogger(ImportQueue.class);
    private static final int THREADS = 2;

    /** A file that crashes its node must not crash one node after the other. */
    private static final int MAX_ATTEMPTS = 5;

    private final ImportTable imports;
    private final Importer importer;
    private final Jobs jobs;
    private final JobQueue small;
    private final JobQueue large;

    ImportQueue(Db db, Importer importer, Jobs jobs) {
        this.imports = new ImportTable(db);
        this.importer = importer;
        this.jobs = jobs;
        this.small = jobs.queue("small-import", THREADS, platformId -> takeTurn(platformId, false));
        this.large = jobs.queue("large-import", THREADS, platformId -> takeTurn(platformId, true));
    }

    /** Joins the caller's transaction. */
    void add(String platformId) {
        small.schedule(platformId, Instant.now());
    }

    void wake() {
        small.wake();
    }

    private void takeTurn(String platformId, boolean forLargeFiles) {
        imports.oldestRunning(platformId).ifPresent(next -> {
            JobQueue queue = next.large() ? large : small;
            Duration pause = next.large() == forLargeFiles ? attempt(next, queue) : Duration.ZERO;
            queue.schedule(platformId, Instant.now().plus(pause));
            queue.wake();
        });
    }

    /** Gives the pause before the platform's next turn. */
    private Duration attempt(RunningImport next, JobQueue queue) {
        try {
            if (imports.countAttempt(next.id()) <= MAX_ATTEMPTS) {
                importer.takeTurn(next, queue::hasWaitingJobs);
            } else {
                imports.fail(
                        next.id(),
                        "interrupted",
                        "The server could not get through this file. Upload it again in smaller parts; no row is stored twice.");
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            // Stopping the node closes the file under its reader. That is not the file's fault.
            if (Thread.interrupted()
                    || !jobs.isRunning()
                    || (failure instanceof Refused refused && refused.reason().passes())) {
                imports.forgetAttempts(next.id());
                return Duration.ofSeconds(1);
            } else if (failure instanceof SheetFailure unreadable) {
                imports.describe(next.id(), new RecordSheet.Description(0, 0, unreadable.headings(), List.of()));
                imports.fail(next.id(), unreadable.code(), unreadable.getMessage());
            } else if (failure instanceof Refused refused) {
                imports.fail(next.id(), "refused", refused.getMessage());
            } else {
                // Only the type is logged, because a parser's message may quote a cell.
                LOG.warn(
                        "Import {} will be tried again after {}",
                        next.id(),
                        failure.getClass().getName());
                return Duration.ofSeconds(10);
            }
        }
        return Duration.ZERO;
    }
}
