package eu.sdep.infra.log;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.infra.database.Db;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Notices when the log has lost events, as after a failover to a standby that was behind.
 *
 * <p>The node remembers the last event that it has seen, by position and time, and looks for it each time that it
 * reads the head. If that event is gone, or another server answers, a new epoch begins. Whatever was read or decided
 * in an earlier epoch must not be used.
 */
@Component
public final class Timeline {
    private static final Logger LOG = LoggerFactory.getLogger(Timeline.class);

    private final Db db;
    private final AtomicReference<Seen> seen = new AtomicReference<>(new Seen(0, Instant.EPOCH, 0, Instant.EPOCH));

    private record Seen(int epoch, Instant serverStart, long position, Instant time) {}

    private record Look(Head head, Instant serverStart, boolean eventsLost) {}

    public Timeline(Db db) {
        this.db = db;
    }

    /** Reads the head. Do not call it inside a snapshot, which may be older than what this node has seen. */
    public Head head() {
        return read("log_head");
    }

    /** Takes the append lock until the end of the transaction, then reads the head. */
    Head lock() {
        return read("lock_log()");
    }

    public int epoch() {
        return seen().epoch();
    }

    /** The last position that this node has seen, without asking the database. */
    public long lastSeen() {
        return seen().position();
    }

    void reached(int epoch, long position, Instant time) {
        seen.updateAndGet(last -> last.epoch() == epoch && last.position() < position
                ? new Seen(epoch, last.serverStart(), position, time)
                : last);
    }

    private Head read(String source) {
        while (true) {
            Seen before = seen();
            Look look = look(source, before);
            Head head = look.head();
            if (head.epoch() == before.epoch()) {
                reached(head.epoch(), head.position(), head.time());
                return head;
            }
            if (look.eventsLost()) {
                report(before);
            }
            if (seen.compareAndSet(before, new Seen(head.epoch(), look.serverStart(), head.position(), head.time()))) {
                return head;
            }
        }
    }

    private Look look(String source, Seen before) {
        return db.sql("select *, pg_postmaster_start_time() as server_start,"
                        + " (select recorded_at from event where position = ?) as seen_time from " + source)
                .param(before.position())
                .query((row, index) -> {
                    Instant serverStart = Db.instant(row, "server_start");
                    boolean lost = before.position() > 0 && !before.time().equals(Db.instantOrNull(row, "seen_time"));
                    var head = new Head(
                            before.epoch() + (lost || !serverStart.equals(before.serverStart()) ? 1 : 0),
                            row.getLong("head"),
                            requireNonNullElse(Db.instantOrNull(row, "head_time"), Instant.EPOCH),
                            row.getLong("last_governing"),
                            Db.instant(row, "clock"));
                    return new Look(head, serverStart, lost);
                })
                .single();
    }

    private void report(Seen lost) {
        long kept = new LogCuts(db).record(lost.position(), lost.time());
        LOG.error(
                "THE LOG HAS LOST EVENTS: this node has seen position {}, but the database has that history only up to"
                        + " position {}. Acknowledged writes are gone. The node reloads and goes on from what is left;"
                        + " docs/nodes.md says what to do.",
                lost.position(),
                kept);
    }

    private Seen seen() {
        return requireNonNull(seen.get());
    }
}
