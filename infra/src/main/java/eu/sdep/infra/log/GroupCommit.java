package eu.sdep.infra.log;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.Timestamps;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Event;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Writes several appends in one transaction, which holds the append lock from drawing positions to its commit. */
final class GroupCommit {
    private static final int TYPICAL_EVENT_BYTES = 700;

    private final Db db;
    private final Head head;
    private final CopyRows events;
    private final CopyRows dwellings;
    private final Set<UUID> streams = new HashSet<>();
    private final List<Governing> governing = new ArrayList<>();
    private long position;
    private Instant time;

    private record Head(long position, Instant time, long lastGoverning, Instant clock) {}

    private record Governing(long position, Event event) {}

    private GroupCommit(Db db, int rows) {
        this.db = db;
        this.events = new CopyRows(8, rows * TYPICAL_EVENT_BYTES);
        this.dwellings = new CopyRows(4, rows * TYPICAL_EVENT_BYTES / 2);
        this.head = db.sql("select * from lock_log()")
                .query((row, index) -> new Head(
                        row.getLong("head"),
                        requireNonNullElse(Db.instantOrNull(row, "head_time"), Instant.EPOCH),
                        row.getLong("last_governing"),
                        Db.instant(row, "clock")))
                .single();
        this.position = head.position();
        this.time = head.time();
    }

    /** Returns, once committed, where each append landed; empty for one that was overtaken. */
    static List<Optional<Commit>> write(Db db, EventLog log, List<PendingAppend> group) {
        int rows = group.stream().mapToInt(append -> append.rows().size()).sum();
        return db.inTransaction(() -> new GroupCommit(db, rows).writeAll(log, group));
    }

    private List<Optional<Commit>> writeAll(EventLog log, List<PendingAppend> group) {
        long seenByAll = group.stream()
                .mapToLong(append -> append.terms().guard().seen())
                .min()
                .orElseThrow();
        if (seenByAll < head.lastGoverning()) {
            log.governingAfter(seenByAll)
                    .forEach(entry -> governing.add(new Governing(entry.position(), entry.event())));
        }
        List<Optional<Commit>> commits = new ArrayList<>();
        for (PendingAppend append : group) {
            commits.add(isOvertaken(append) ? Optional.empty() : Optional.of(add(append)));
        }
        db.copy("event (position, recorded_at, stream_key, version, governs, rare_type, actor, leaf)", events);
        db.copy("dwelling (position, salt, details, authority_id)", dwellings);
        for (int i = 0; i < group.size(); i++) {
            commits.get(i).ifPresent(group.get(i).terms().alongside());
        }
        return commits;
    }

    private boolean isOvertaken(PendingAppend append) {
        Guard guard = append.terms().guard();
        return governing.stream()
                        .anyMatch(later -> later.position() > guard.seen()
                                && guard.brokenBy().test(later.event()))
                || append.rows().stream().anyMatch(row -> streams.contains(row.streamKey()));
    }

    private Commit add(PendingAppend append) {
        time = head.clock().isAfter(time) ? head.clock() : time.plus(1, ChronoUnit.MICROS);
        String timeText = Timestamps.format(time);
        long first = position + 1;
        for (PendingAppend.Row row : append.rows()) {
            position++;
            streams.add(row.streamKey());
            events.row()
                    .bigint(position)
                    .timestamp(time)
                    .uuid(row.streamKey())
                    .integer(row.next().version())
                    .bool(row.type().governs())
                    .text(row.type().rareName())
                    .text(append.terms().origin().actor())
                    .bytes(Leaves.place(position, timeText, row.content()));
            SealedDwelling dwelling = row.next().dwelling();
            if (dwelling != null && row.next().event() instanceof ActivitySubmitted activity) {
                dwellings
                        .row()
                        .bigint(position)
                        .bytes(dwelling.salt())
                        .bytes(dwelling.details())
                        .text(activity.area().authorityId());
            }
            if (row.type().governs()) {
                governing.add(new Governing(position, row.next().event()));
            }
        }
        return new Commit(first, position, time);
    }
}
