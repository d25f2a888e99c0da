package eu.sdep.infra.log;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.threads.Futures;
import eu.sdep.infra.threads.VitalThreads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

/** The only way into the log. One thread commits whatever has queued up, so concurrent requests share a flush. */
@Component
public final class LogWriter implements AutoCloseable {
    private static final int MAX_EVENTS_IN_COMMIT = 4000;

    private final Db db;
    private final Timeline timeline;

    /** Each sender waits for its result, so the queue is never longer than the number of request threads. */
    private final BlockingQueue<PendingAppend> queue = new LinkedBlockingQueue<>();

    private final Thread thread = new Thread(this::commitUntilClosed, "log-writer");
    private final LongAdder appends = new LongAdder();
    private final LongAdder events = new LongAdder();
    private volatile boolean closed;

    public LogWriter(Db db, Timeline timeline) {
        this.db = db;
        this.timeline = timeline;
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Returns the new entries when they are committed and flushed to disk.
     *
     * @throws Overtaken if one of the versions exists already, or the guard no longer holds
     */
    public List<LogEntry> append(AppendTerms terms, List<NewEvent> events) {
        PendingAppend append = PendingAppend.of(terms, events);
        queue.add(append);
        if (closed && queue.remove(append)) {
            throw new Refused(Cause.UNAVAILABLE, "The server is shutting down");
        }
        return Futures.join(append.result());
    }

    /** How many appends this node has committed since it started. */
    public long appends() {
        return appends.sum();
    }

    /** How many events those appends held. */
    public long events() {
        return events.sum();
    }

    private void commitUntilClosed() {
        try {
            while (!closed || !queue.isEmpty()) {
                PendingAppend first = queue.poll(100, TimeUnit.MILLISECONDS);
                if (first != null) {
                    commit(withThoseWaiting(first));
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private List<PendingAppend> withThoseWaiting(PendingAppend first) {
        List<PendingAppend> group = new ArrayList<>();
        int events = 0;
        for (PendingAppend next = first; next != null; next = events < MAX_EVENTS_IN_COMMIT ? queue.poll() : null) {
            group.add(next);
            events += next.rows().size();
        }
        return group;
    }

    private void commit(List<PendingAppend> group) {
        try {
            List<List<LogEntry>> written = GroupCommit.write(db, timeline, group);
            for (int i = 0; i < group.size(); i++) {
                finish(group.get(i), written.get(i));
            }
        } catch (DuplicateKeyException lostRace) {
            if (group.size() == 1) {
                finish(group.get(0), List.of());
            } else {
                group.forEach(append -> commit(List.of(append)));
            }
        } catch (RuntimeException | Error failure) {
            // The commit may have succeeded without our knowing, so trying again here could store it twice.
            group.forEach(append -> append.result().completeExceptionally(failure));
            if (failure instanceof Error fatal) {
                VitalThreads.report(fatal);
            }
        }
    }

    private void finish(PendingAppend append, List<LogEntry> entries) {
        if (!entries.isEmpty()) {
            LogEntry last = entries.get(entries.size() - 1);
            timeline.reached(append.terms().seen().epoch(), last.position(), last.time());
            appends.increment();
            events.add(entries.size());
            append.result().complete(entries);
        } else {
            append.result().completeExceptionally(new Overtaken());
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
