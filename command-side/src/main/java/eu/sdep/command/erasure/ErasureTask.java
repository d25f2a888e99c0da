package eu.sdep.command.erasure;

import eu.sdep.api.error.Refused;
import eu.sdep.command.imports.ImportErasure;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.events.ErasureReason;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.settings.ErasureSettings;
import eu.sdep.infra.settings.Settings;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;
import org.springframework.stereotype.Component;

/** Erases in the background whatever is due. Any node may; the erasure stream keeps them from doing it twice. */
@Component
public final class ErasureTask implements SchedulingConfigurer {
    private static final Logger LOG = LoggerFactory.getLogger(ErasureTask.class);

    private final ErasureSettings settings;
    private final Db db;
    private final EventLog log;
    private final Eraser eraser;
    private final ErasureOrders orders;

    /** For each authority, the position up to which this node has found nothing left to erase. */
    private final Map<String, Long> swept = new HashMap<>();

    ErasureTask(Settings settings, Db db, EventLog log, Eraser eraser, ErasureOrders orders) {
        this.settings = settings.erasure();
        this.db = db;
        this.log = log;
        this.eraser = eraser;
        this.orders = orders;
    }

    @Override
    public void configureTasks(ScheduledTaskRegistrar tasks) {
        tasks.addFixedDelayTask(this::tryNow, settings.interval());
    }

    private void tryNow() {
        try {
            eraseWhatIsDue(Instant.now());
        } catch (DataAccessException | Refused passing) {
            LOG.warn("Erasure waits for its next turn: {}", passing.getMessage());
        }
    }

    public synchronized void eraseWhatIsDue(Instant now) {
        orders.unfinished().forEach(order -> report(ErasureReason.ORDERED, orders.carryOut(order, position -> {})));
        erase(new Erasure(ErasureReason.RETENTION, 0, log.positionBefore(settings.retentionCutoff(now)), null, null));
        settings.afterCollection()
                .ifPresent(term -> confirmedBy(term.before(now)).forEach(this::eraseCollected));
        var imports = new ImportErasure(db);
        imports.eraseReceived(null, settings.retentionCutoff(now));
        imports.expire(
                now, settings.afterCollection().orElse(settings.retention()).before(now));
    }

    private void eraseCollected(CollectionConfirmed collected) {
        long from = swept.getOrDefault(collected.authorityId(), 0L);
        // What a hold kept is looked at again next time.
        if (erase(new Erasure(ErasureReason.COLLECTED, from, collected.upTo(), collected.authorityId(), null))
                        .held()
                == 0) {
            swept.put(collected.authorityId(), collected.upTo());
        }
    }

    /** Each authority's last confirmation by then, which is also its furthest. */
    private List<CollectionConfirmed> confirmedBy(Instant time) {
        return db.sql("""
                select distinct on (stream_key) leaf from event
                where rare_type = 'CollectionConfirmed' and recorded_at <= ? order by stream_key, version desc""")
                .param(Db.timestamp(time))
                .query((row, index) ->
                        (CollectionConfirmed) Leaves.read(row.getBytes("leaf")).event())
                .list();
    }

    private Erased erase(Erasure erasure) {
        Erased erased = eraser.run(erasure, position -> {});
        report(erasure.reason(), erased);
        return erased;
    }

    private static void report(ErasureReason reason, Erased erased) {
        if (erased.versions() > 0) {
            LOG.info(
                    "Erased the dwelling details of {} versions ({}); {} are on hold",
                    erased.versions(),
                    reason,
                    erased.held());
        }
    }
}
