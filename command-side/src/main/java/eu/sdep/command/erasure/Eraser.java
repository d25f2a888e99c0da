package eu.sdep.command.erasure;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.command.decision.Decisions;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Dwelling;
import eu.sdep.events.ErasureEvent;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.Span;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Guard;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.NewEvent;
import eu.sdep.infra.log.Origin;
import eu.sdep.infra.log.SealedDwelling;
import eu.sdep.infra.log.StreamKey;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Erases in bounded batches. Each batch is one event and one delete in one transaction, so the log always says exactly
 * what is gone, and whoever runs the same erasure after a crash finds the rest.
 */
@Component
public final class Eraser {
    private static final int BATCH = 2000;
    private static final String ACTOR = "sdep:erasure";

    private final Db db;
    private final EventLog log;
    private final LogWriter writer;
    private final Decisions decisions;

    public Eraser(Db db, EventLog log, LogWriter writer, Decisions decisions) {
        this.db = db;
        this.log = log;
        this.writer = writer;
        this.decisions = decisions;
    }

    private record Kept(long position, ActivitySubmitted event, SealedDwelling dwelling) {
        StreamId hold() {
            return StreamId.hold(event.area().authorityId(), event.platformId(), event.activityId());
        }
    }

    private record Step(long reached, Erased erased) {}

    /** Stops between two batches if the thread is interrupted; {@code progress} gets each position reached. */
    Erased run(Erasure erasure, LongConsumer progress) {
        var origin = new Origin(ACTOR, UUID.randomUUID().toString());
        Erased total = Erased.NOTHING;
        long cursor = erasure.after();
        while (cursor < erasure.upTo()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new Refused(Cause.UNAVAILABLE, "The erasure was interrupted; it goes on at the next start.");
            }
            long from = cursor;
            Step step = decisions.untilSettled(ACTOR, () -> eraseBatch(erasure, from, origin));
            total = total.plus(step.erased());
            cursor = step.reached();
            progress.accept(cursor);
        }
        return total;
    }

    private Step eraseBatch(Erasure erasure, long cursor, Origin origin) {
        var guard = new Guard(log.lastGoverning(), HoldPlaced.class::isInstance);
        int version = log.last(ErasureEvent.STREAM).map(LogEntry::version).orElse(0) + 1;
        List<Kept> scanned = kept(erasure.bounds().and("position > ?", cursor), BATCH);
        long reached =
                scanned.size() < BATCH ? erasure.upTo() : scanned.get(BATCH - 1).position();

        List<Kept> due = erasure.dwelling() == null ? scanned : allVersions(scanned, erasure.dwelling(), erasure);
        Map<StreamId, EventLog.Latest> holds =
                log.latest(due.stream().map(Kept::hold).collect(Collectors.toSet()));
        long[] free = due.stream()
                .filter(kept -> !isPlaced(holds.get(kept.hold())))
                .mapToLong(Kept::position)
                .toArray();
        if (free.length > 0) {
            writer.append(
                    new AppendTerms(
                            origin,
                            guard,
                            commit -> db.sql("delete from dwelling where position = any(?)")
                                    .param(free)
                                    .update()),
                    List.of(new NewEvent(
                            new DwellingsErased(erasure.reason(), Span.covering(Arrays.stream(free))), version)));
        }
        return new Step(reached, new Erased(free.length, due.size() - free.length));
    }

    /** A correction may have changed the number, and left the rest of the dwelling in another version. */
    private List<Kept> allVersions(List<Kept> scanned, Predicate<Dwelling> wanted, Erasure erasure) {
        UUID[] streams = scanned.stream()
                .filter(kept -> wanted.test(kept.dwelling().open()))
                .map(kept -> StreamKey.of(kept.event().stream()))
                .toArray(UUID[]::new);
        return streams.length == 0
                ? List.of()
                : kept(erasure.bounds().and("stream_key = any(?)", (Object) streams), Integer.MAX_VALUE);
    }

    private List<Kept> kept(Conditions where, int limit) {
        return db.sql("select position, leaf, salt, details from dwelling join event using (position) where "
                        + where.sql() + " order by position limit ?")
                .params(where.values())
                .param(limit)
                .query((row, index) -> new Kept(
                        row.getLong("position"),
                        (ActivitySubmitted) Leaves.read(row.getBytes("leaf")).event(),
                        requireNonNull(SealedDwelling.from(row))))
                .list();
    }

    private static boolean isPlaced(EventLog.@Nullable Latest hold) {
        return hold != null && hold.entry().event() instanceof HoldPlaced;
    }
}
