package eu.sdep.command.erasure;

import static java.util.Objects.requireNonNull;

import eu.sdep.command.decision.Command;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.command.erasure.ErasureHandler.ErasureCommand.ErasePart;
import eu.sdep.command.erasure.ErasureHandler.ErasureCommand.EraseReleased;
import eu.sdep.command.erasure.StandingHolds.Held;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.DwellingEvent;
import eu.sdep.events.ErasureEvent;
import eu.sdep.events.ErasureEvent.DetailsWithheld;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.ErasureReason;
import eu.sdep.events.Event;
import eu.sdep.events.HasDetails;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.Span;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.CaseLookup;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import eu.sdep.infra.log.StreamKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Decides which details go, whatever kind of record they belong to. The event and the delete share a transaction, so
 * the log always says exactly what is gone. Details on hold move to {@code held_details}, which only their holder reads.
 */
@Component
public record ErasureHandler(Db db, EventLog log, CaseLookup cases) {
    static final int BATCH = 2000;

    /** Each erases a bounded batch. Whoever sends it repeats it while it finds a full one. */
    sealed interface ErasureCommand extends Command {
        @Override
        default boolean isOvertakenBy(Event event) {
            return event instanceof HoldPlaced
                    || event instanceof CaseEvent.CaseOpened
                    || event instanceof DwellingEvent.DwellingsMerged;
        }

        /** The part of an erasure that lies after one position and up to another. */
        record ErasePart(Erasure erasure, long after, long upTo) implements ErasureCommand {}

        /** What was withheld under a hold that has been released or a case that is closed; under any such hold if none is given. */
        record EraseReleased(@Nullable StreamId hold) implements ErasureCommand {}
    }

    private record Kept(LogEntry entry, SealedDetails sealed, boolean inUse) {
        long position() {
            return entry.position();
        }

        HasDetails event() {
            return (HasDetails) entry.event();
        }
    }

    private record Released(ErasureReason reason, List<Long> positions) {}

    @CommandHandler
    Plan handle(ErasePart part) {
        // Read before the details: if another node erases some of them meanwhile, this version is taken.
        LogEntry lastErasure = log.last(ErasureEvent.STREAM).orElse(null);
        LogEntry lastWithholding = log.last(DetailsWithheld.STREAM).orElse(null);
        List<Kept> due = due(part);
        Map<Long, Held> holds =
                new StandingHolds(log, cases).of(due.stream().map(Kept::entry).toList());
        List<Long> free = due.stream()
                .map(Kept::position)
                .filter(position -> !holds.containsKey(position))
                .toList();
        List<Held> held = List.copyOf(holds.values());
        ErasureReason reason = part.erasure().reason();
        List<Plan.Step> steps = new ArrayList<>();
        if (!free.isEmpty()) {
            steps.add(store(new DwellingsErased(reason, spans(free.stream())), lastErasure));
        }
        if (!held.isEmpty()) {
            steps.add(store(new DetailsWithheld(reason, spans(held.stream().map(Held::position))), lastWithholding));
        }
        for (Kept kept : due) {
            Event removal = kept.inUse() ? kept.event().removal() : null;
            if (removal != null) {
                steps.add(store(removal, kept.entry()));
            }
        }
        return new Plan(steps, () -> {
            withhold(held, reason);
            delete(due.stream().map(Kept::position).toList(), free);
        });
    }

    @CommandHandler
    Plan handle(EraseReleased command) {
        LogEntry lastErasure = log.last(ErasureEvent.STREAM).orElse(null);
        Conditions where = new Conditions()
                .and(StandingHolds.ENDED)
                .andIfGiven("hold = ?", command.hold() == null ? null : StreamKey.of(command.hold()));
        for (Optional<Released> next = released(where); next.isPresent(); next = released(where)) {
            List<Long> positions = next.get().positions();
            // A stay may be under a hold and in a case, or in two cases.
            Map<Long, Held> still = new StandingHolds(log, cases)
                    .of(List.copyOf(
                            log.at(positions.stream().mapToLong(Long::longValue).toArray())
                                    .values()));
            db.sql(
                            "update held_details set hold = other from unnest(?::bigint[], ?::uuid[]) as still (at, other) where position = at")
                    .param(still.values().stream().mapToLong(Held::position).toArray())
                    .param(still.values().stream()
                            .map(each -> StreamKey.of(each.by()))
                            .toArray(UUID[]::new))
                    .update();
            List<Long> free = positions.stream()
                    .filter(position -> !still.containsKey(position))
                    .toList();
            if (!free.isEmpty()) {
                return new Plan(
                        List.of(store(new DwellingsErased(next.get().reason(), spans(free.stream())), lastErasure)),
                        () -> delete(List.of(), free));
            }
        }
        return new Plan(List.of());
    }

    /** An event has one reason, so a batch has one too. */
    private Optional<Released> released(Conditions where) {
        return db.sql("select reason, array_agg(position) from (select * from held_details where " + where.sql()
                        + " limit " + BATCH + ") released group by 1 limit 1")
                .params(where.values())
                .query((row, index) -> new Released(ErasureReason.valueOf(row.getString(1)), List.of((Long[])
                        row.getArray(2).getArray())))
                .optional();
    }

    private List<Kept> due(ErasePart part) {
        Erasure erasure = part.erasure();
        List<Kept> scanned = kept(erasure.between(part.after(), part.upTo()), "position");
        Predicate<String> number = erasure.number();
        if (number == null) {
            return scanned;
        }
        // A correction may have changed the number, and left the rest of the dwelling in another version.
        UUID[] streams = scanned.stream()
                .filter(kept -> Optional.ofNullable(
                                kept.sealed().open(kept.event().detailsType()).registration())
                        .filter(number)
                        .isPresent())
                .map(kept -> StreamKey.of(kept.event().stream()))
                .toArray(UUID[]::new);
        // The versions of this part go last, because they are what leads to the others.
        return streams.length == 0
                ? List.of()
                : kept(
                        erasure.between(erasure.after(), erasure.upTo()).and("stream_key = any(?)", (Object) streams),
                        "position > " + part.after() + " and position <= " + part.upTo() + ", stream_key");
    }

    private List<Kept> kept(Conditions where, String order) {
        return db.sql("select leaf, salt, details, in_use from dwelling join event using (position) where "
                        + where.sql() + " order by " + order + " limit " + BATCH)
                .params(where.values())
                .query((row, index) -> new Kept(
                        Leaves.read(row.getBytes("leaf")),
                        requireNonNull(SealedDetails.from(row)),
                        row.getBoolean("in_use")))
                .list();
    }

    private void withhold(List<Held> held, ErasureReason reason) {
        db.sql("""
                        insert into held_details (position, salt, details, authority_id, hold, reason)
                        select position, salt, details, holder, hold, ?
                        from unnest(?::bigint[], ?::text[], ?::uuid[]) as held (position, holder, hold)
                        join dwelling using (position)""")
                .param(reason.name())
                .param(held.stream().mapToLong(Held::position).toArray())
                .param(held.stream().map(Held::authorityId).toArray(String[]::new))
                .param(held.stream().map(each -> StreamKey.of(each.by())).toArray(UUID[]::new))
                .update();
    }

    private void delete(List<Long> fromDwelling, List<Long> fromHeld) {
        db.sql(
                        "with gone as (delete from dwelling where position = any(?)) delete from held_details where position = any(?)")
                .param(fromDwelling.toArray(Long[]::new))
                .param(fromHeld.toArray(Long[]::new))
                .update();
    }

    private static Plan.Step store(Event event, @Nullable LogEntry last) {
        return Plan.Step.after(event.stream(), last, Decision.store(event));
    }

    private static List<Span> spans(Stream<Long> positions) {
        return Span.covering(positions.mapToLong(Long::longValue));
    }
}
