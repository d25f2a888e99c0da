package eu.sdep.command.erasure;

import eu.sdep.command.erasure.Eraser.Erased;
import eu.sdep.command.imports.ImportErasure;
import eu.sdep.command.register.RegisterCloser;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.events.ErasureReason;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.JobQueue;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.settings.ErasureSettings;
import eu.sdep.infra.settings.Settings;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Erases in the background whatever is due: at every start, and then at intervals, on one node at a time. */
@Component
public final class ErasureTask {
    private static final Logger LOG = LoggerFactory.getLogger(ErasureTask.class);
    private static final String JOB = "erase";
    private static final int CONFIRMATIONS_AT_A_TIME = 1000;

    private final ErasureSettings settings;
    private final Db db;
    private final EventLog log;
    private final Eraser eraser;
    private final ErasureRequests requests;
    private final RegisterCloser registers;
    private final AbandonedCases cases;
    private final JobQueue queue;

    ErasureTask(
            Settings settings,
            Db db,
            EventLog log,
            Eraser eraser,
            ErasureRequests requests,
            RegisterCloser registers,
            AbandonedCases cases,
            Jobs jobs) {
        this.settings = settings.erasure();
        this.db = db;
        this.log = log;
        this.eraser = eraser;
        this.requests = requests;
        this.registers = registers;
        this.cases = cases;
        this.queue = jobs.queue(JOB, 1, id -> takeTurn());
        queue.schedule(JOB, Instant.now());
    }

    private void takeTurn() {
        eraseWhatIsDue(Instant.now());
        queue.schedule(JOB, Instant.now().plus(settings.interval()));
    }

    public void eraseWhatIsDue(Instant now) {
        cases.close(Eraser.terms());
        requests.unfinished().forEach(request -> report("ordered", requests.carryOut(request, position -> {})));
        report("released", eraser.eraseReleased(null));
        registers.closeWhatIsDue(Eraser.terms());
        long expired = log.positionBefore(settings.retentionCutoff(now));
        erase("retention", List.of(new Erasure(ErasureReason.RETENTION, 0, expired, null, null)));
        settings.afterCollection().ifPresent(term -> eraseCollected(log.positionAt(term.before(now))));
        var imports = new ImportErasure(db);
        imports.eraseReceived(null, settings.retentionCutoff(now));
        imports.expire(
                now, settings.afterCollection().orElse(settings.retention()).before(now));
    }

    /** Handles each confirmation up to a position once. It covers what the authority's confirmation before it did not. */
    private void eraseCollected(long upTo) {
        List<LogEntry> confirmations;
        do {
            confirmations = log.matching(
                    new Conditions()
                            .and("rare_type = 'CollectionConfirmed' and position <= ?", upTo)
                            .and("position > (select confirmations from erasure_progress)"),
                    CONFIRMATIONS_AT_A_TIME);
            if (confirmations.isEmpty()) {
                return;
            }
            Map<StreamId, List<LogEntry>> byAuthority =
                    confirmations.stream().collect(Collectors.groupingBy(LogEntry::stream));
            erase(
                    "collected",
                    byAuthority.values().stream().map(this::coveredBy).toList());
            db.sql("update erasure_progress set confirmations = greatest(confirmations, ?)")
                    .param(confirmations.get(confirmations.size() - 1).position())
                    .update();
        } while (confirmations.size() == CONFIRMATIONS_AT_A_TIME);
    }

    private Erasure coveredBy(List<LogEntry> ofOneAuthority) {
        LogEntry first = ofOneAuthority.get(0);
        long after = first.version() == 1
                ? 0
                : ((CollectionConfirmed)
                                log.version(first.stream(), first.version() - 1).event())
                        .upTo();
        var last = (CollectionConfirmed)
                ofOneAuthority.get(ofOneAuthority.size() - 1).event();
        return new Erasure(ErasureReason.COLLECTED, after, last.upTo(), last.authorityId(), null);
    }

    private void erase(String reason, List<Erasure> erasures) {
        report(reason, eraser.run(erasures, position -> {}));
    }

    private static void report(String reason, Erased erased) {
        if (!erased.equals(Erased.NOTHING)) {
            LOG.info(
                    "Erased the details of {} versions ({}); {} are on hold", erased.versions(), reason, erased.held());
        }
    }
}
