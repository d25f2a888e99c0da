package eu.sdep.infra.log;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.input.Timestamps;
import eu.sdep.events.HasDetails;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Writes several appends in one transaction, which holds the append lock from drawing positions to its commit. */
final class GroupCommit {
    private static final int TYPICAL_EVENT_BYTES = 700;

    private final Db db;
    private final Head head;
    private final CopyRows events;
    private final CopyRows details;
    private final Set<UUID> streams = new HashSet<>();
    private final List<LogEntry> governing = new ArrayList<>();
    private long position;
    private Instant time;

    private GroupCommit(Db db, Head head, int rows) {
        this.db = db;
        this.head = head;
        this.events = new CopyRows(8, rows * TYPICAL_EVENT_BYTES);
        this.details = new CopyRows(7, rows * TYPICAL_EVENT_BYTES / 2);
        this.position = head.position();
        this.time = head.time();
    }

    /** Returns, once they are committed, the entries of each append. One that was overtaken has none. */
    static List<List<LogEntry>> write(Db db, Timeline timeline, List<PendingAppend> group) {
        int rows = group.stream().mapToInt(append -> append.rows().size()).sum();
        return db.inTransaction(() -> new GroupCommit(db, timeline.lock(), rows).writeAll(group));
    }

    private List<List<LogEntry>> writeAll(List<PendingAppend> group) {
        long seenByAll = group.stream()
                .mapToLong(append -> append.terms().seen().position())
                .min()
                .orElseThrow();
        if (seenByAll < head.lastGoverning()) {
            governing.addAll(new EventLog(db).governingAfter(seenByAll, Integer.MAX_VALUE));
        }
        List<List<LogEntry>> written = new ArrayList<>();
        for (PendingAppend append : group) {
            written.add(isOvertaken(append) ? List.of() : add(append));
        }
        db.copy("event (position, recorded_at, stream_key, version, governs, rare_type, actor, leaf)", events);
        db.copy("dwelling (position, salt, details, authority_id, in_use, lookup, lookup_turn)", details);
        for (int i = 0; i < group.size(); i++) {
            if (!written.get(i).isEmpty()) {
                group.get(i).terms().alongside().accept(written.get(i));
            }
        }
        return written;
    }

    private boolean isOvertaken(PendingAppend append) {
        AppendTerms terms = append.terms();
        return terms.seen().epoch() != head.epoch()
                || governing.stream()
                        .anyMatch(later -> later.position() > terms.seen().position()
                                && terms.brokenBy().test(later.event()))
                || append.rows().stream().anyMatch(row -> streams.contains(row.streamKey()));
    }

    private List<LogEntry> add(PendingAppend append) {
        time = head.clock().isAfter(time) ? head.clock() : time.plus(1, ChronoUnit.MICROS);
        String timeText = Timestamps.format(time);
        Origin origin = append.terms().origin();
        List<LogEntry> entries = new ArrayList<>(append.rows().size());
        for (PendingAppend.Row row : append.rows()) {
            NewEvent next = row.next();
            byte[] leaf = Leaves.place(++position, timeText, row.content());
            var entry = new LogEntry(position, time, origin, row.stream(), next.version(), next.event(), leaf);
            entries.add(entry);
            streams.add(row.streamKey());
            events.row()
                    .bigint(position)
                    .timestamp(time)
                    .uuid(row.streamKey())
                    .integer(next.version())
                    .bool(row.type().governs())
                    .text(row.type().rareName())
                    .text(origin.actor())
                    .bytes(leaf);
            if (next.event() instanceof HasDetails event) {
                SealedDetails sealed = requireNonNull(next.details());
                details.row()
                        .bigint(position)
                        .bytes(sealed.salt())
                        .bytes(sealed.details())
                        .text(event.collector());
                Lookup lookup = sealed.lookup();
                if (lookup == null) {
                    details.bool(false).absent().absent();
                } else {
                    details.bool(true).bigint(lookup.digest()).integer(lookup.turn());
                }
            }
            if (row.type().governs()) {
                governing.add(entry);
            }
        }
        return entries;
    }
}
