package eu.sdep.query.findings;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.query.readmodel.ModelSettings;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Brings dwellings and findings up to date, for a query that needs them and whenever the log is quiet. The authorities take turns. */
@Component
public final class FindingEvaluator {
    private static final int ROWS_IN_A_TURN = 20_000;
    private static final int QUIET_EVENTS_A_SECOND = 500;
    private static final Duration QUERY_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration BACKGROUND_TIME = Duration.ofSeconds(1);

    /** Bounds the memory and the connections in use. An authority gets one of these at most, however often it asks. */
    private final Semaphore turnsOfNode = new Semaphore(3, true);

    private final Map<String, Semaphore> turnOfAuthority = new ConcurrentHashMap<>();
    private final Db db;
    private final EventLog log;
    private final ModelSettings settings;
    private long lastHead;

    /** Where the background goes on, so that an authority with slow or failing turns does not keep it from the others. */
    private volatile String lastInTurn = "";

    public FindingEvaluator(ModelSettings settings, EventLog log) {
        this.db = settings.db();
        this.log = log;
        this.settings = settings;
    }

    /** Returns when these authorities' dwellings reflect the log up to {@code now}. The work done before a refusal is kept. */
    public void bringUpToDate(Conditions authorities, long now) {
        if (!evaluateFor(QUERY_TIMEOUT, new Conditions().and(authorities).and("since <= ?", now))) {
            throw new Refused(Cause.UNAVAILABLE, "The findings are catching up with many new stays; try again shortly");
        }
    }

    /** The same for a command that has all the time that it takes. */
    public void finish(Conditions authorities, long now) {
        evaluateFor(Duration.ofDays(1), new Conditions().and(authorities).and("since <= ?", now));
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void evaluateWhileQuiet() {
        try {
            long head = log.head();
            boolean quiet = head - lastHead < QUIET_EVENTS_A_SECOND;
            lastHead = head;
            if (quiet) {
                evaluateFor(BACKGROUND_TIME, new Conditions());
            }
        } catch (DataAccessException | TransactionException unavailable) {
            // The spellings stay due, and the next query reports what is wrong.
        }
    }

    /** Gives false if the time ran out before all was done. */
    private boolean evaluateFor(Duration time, Conditions which) {
        long deadline = System.nanoTime() + time.toNanos();
        var due = new DueSpellings(db);
        Optional<String> next = due.nextAuthority(lastInTurn, which).or(() -> due.nextAuthority("", which));
        while (next.isPresent() && System.nanoTime() - deadline < 0) {
            String authorityId = next.get();
            lastInTurn = authorityId;
            Semaphore own = turnOfAuthority.computeIfAbsent(authorityId, first -> new Semaphore(1, true));
            withPermit(own, deadline, () -> withPermit(turnsOfNode, deadline, () -> takeTurn(authorityId, which)));
            next = due.nextAuthority(authorityId, which).or(() -> due.nextAuthority("", which));
        }
        return next.isEmpty();
    }

    /** Areas go first, so that a change of rules has each dwelling evaluated once. */
    private void takeTurn(String authorityId, Conditions which) {
        var areas = new DueAreas(db);
        areas.next(authorityId, which).ifPresentOrElse(area -> areas.makeSpellingsDue(area, ROWS_IN_A_TURN), () -> {
            var turn = new EvaluationTurn(settings, authorityId, ROWS_IN_A_TURN);
            turn.store(turn.read(which));
        });
    }

    /** Skips the work if the deadline passed during the wait for a permit. */
    private static void withPermit(Semaphore permits, long deadline, Runnable work) {
        permits.acquireUninterruptibly();
        try {
            if (System.nanoTime() - deadline < 0) {
                work.run();
            }
        } finally {
            permits.release();
        }
    }
}
