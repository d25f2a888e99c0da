package eu.sdep.infra.log;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import eu.sdep.api.model.Recorded;
import eu.sdep.events.Event;
import eu.sdep.events.HasDetails;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;

/** Reads the log. */
@Component
public final class EventLog {
    private static final RowMapper<LogEntry> ENTRY = (row, index) -> Leaves.read(row.getBytes("leaf"));

    private final Db db;

    public EventLog(Db db) {
        this.db = db;
    }

    /** An event with its details, unless it has none or they are erased. */
    public record Latest(LogEntry entry, @Nullable SealedDetails details) {
        public Recorded recorded() {
            return new Recorded(
                    entry.event(),
                    entry.asVersion(),
                    entry.origin().actor(),
                    details == null ? null : details.open(((HasDetails) entry.event()).detailsType()));
        }
    }

    /** The last position; 0 while the log is empty. */
    public long head() {
        return db.sql("select coalesce(max(position), 0) from event")
                .query(Long.class)
                .single();
    }

    /** The last position recorded at or before the time. */
    public long positionAt(Instant time) {
        return db.sql("select position_at(?)")
                .param(Db.timestamp(time))
                .query(Long.class)
                .single();
    }

    /** The last position recorded before the time. */
    public long positionBefore(Instant time) {
        return positionAt(time.minus(1, ChronoUnit.MICROS));
    }

    /** Empty if the log does not reach that far. */
    public Optional<Instant> timeOf(long position) {
        return db.sql("select recorded_at from event where position = ?")
                .param(position)
                .query((row, index) -> Db.instant(row, "recorded_at"))
                .optional();
    }

    /** A version that is known to exist. */
    public LogEntry version(StreamId stream, int version) {
        return matching(new Conditions().and("stream_key = ? and version = ?", StreamKey.of(stream), version), 1)
                .get(0);
    }

    /** The first events of the areas with this id, and of the party with this public id. */
    public List<Event> firstEventsWithId(String id) {
        return db.sql("select leaf from event where governs and version = 1 and short_id(leaf) = ?")
                .param(id)
                .query((row, index) -> Leaves.read(row.getBytes("leaf")).event())
                .list();
    }

    public Map<Long, LogEntry> at(long[] positions) {
        return matching(new Conditions().and("position = any(?)", positions), positions.length).stream()
                .collect(Collectors.toMap(LogEntry::position, entry -> entry));
    }

    public Optional<LogEntry> last(StreamId stream) {
        return Optional.ofNullable(latest(List.of(stream)).get(stream)).map(Latest::entry);
    }

    public List<LogEntry> after(long position, int limit) {
        return matching(new Conditions().and("position > ?", position), limit);
    }

    /** In order of position; the conditions name columns of the table {@code event}. */
    public List<LogEntry> matching(Conditions conditions, int limit) {
        return db.sql("select leaf from event where " + conditions.sql() + " order by position limit ?")
                .params(conditions.values())
                .param(limit)
                .query(ENTRY)
                .list();
    }

    public List<LogEntry> governingAfter(long position, int limit) {
        return matching(new Conditions().and("governs and position > ?", position), limit);
    }

    public List<LogEntry> stream(StreamId stream) {
        return db.sql("select leaf from event where stream_key = ? order by version")
                .param(StreamKey.of(stream))
                .query(ENTRY)
                .list();
    }

    /** The event before each of these in its stream, for those that have one. */
    public List<LogEntry> predecessors(List<LogEntry> entries) {
        List<LogEntry> later =
                entries.stream().filter(entry -> entry.version() > 1).toList();
        return later.isEmpty()
                ? List.of()
                : db.sql("""
         select (select leaf from event where stream_key = later.key and version = later.version - 1) as leaf
         from unnest(?::uuid[], ?::integer[]) as later (key, version)""")
                        .param(later.stream()
                                .map(entry -> StreamKey.of(entry.stream()))
                                .toArray(UUID[]::new))
                        .param(later.stream().mapToInt(LogEntry::version).toArray())
                        .query(ENTRY)
                        .list();
    }

    /** The last event of each stream that has any, without details that are withheld. One query, however many streams. */
    public Map<StreamId, Latest> latest(Collection<StreamId> streams) {
        UUID[] keys = streams.stream().map(StreamKey::of).toArray(UUID[]::new);
        Map<StreamId, Latest> latest = new HashMap<>();
        db.sql("""
                select last.leaf, dwelling.salt, dwelling.details
                from unnest(?::uuid[]) as wanted (key)
                cross join lateral (
                    select position, leaf from event where stream_key = wanted.key order by version desc limit 1) last
                left join lateral (select * from dwelling where position = last.position limit 1) dwelling on true""").param(keys).query(row -> {
            LogEntry entry = Leaves.read(row.getBytes("leaf"));
            latest.put(entry.stream(), new Latest(entry, SealedDetails.from(row)));
        });
        return latest;
    }

    /**
     * By position.
     *
     * @param holder the authority that reads, which also gets the details that only its holds keep; null for anybody else
     */
    public Map<Long, Latest> withDetails(LongStream positions, @Nullable String holder) {
        return withDetails(
                        holder,
                        "?::bigint[]",
                        "position = wanted",
                        positions.distinct().toArray())
                .stream()
                .collect(Collectors.toMap(each -> each.entry().position(), each -> each));
    }

    /** Oldest first, and with details as in {@link #withDetails}. */
    public List<Recorded> history(StreamId stream, @Nullable String holder) {
        return histories(List.of(stream), holder).getOrDefault(stream, List.of());
    }

    public Map<StreamId, List<Recorded>> histories(Collection<StreamId> streams, @Nullable String holder) {
        return histories(streams, holder, "true");
    }

    /** @param which of a stream's events. In it, {@code wanted} is the stream's key. */
    public Map<StreamId, List<Recorded>> histories(
            Collection<StreamId> streams, @Nullable String holder, String which) {
        return withDetails(
                        holder,
                        "?::uuid[]",
                        "stream_key = wanted and (" + which + ")",
                        streams.stream().distinct().map(StreamKey::of).toArray(UUID[]::new))
                .stream()
                .collect(groupingBy(each -> each.entry().stream(), mapping(Latest::recorded, toList())));
    }

    private List<Latest> withDetails(@Nullable String holder, String array, String condition, Object wanted) {
        return db.sql("""
                select leaf, salt, details from unnest(%s) wanted
                cross join lateral (select position, leaf from event where %s offset 0) found
                left join lateral (select * from stored_details where position = found.position
                                   and (not withheld or authority_id = ?) limit 1) kept on true
                order by found.position""".formatted(array, condition))
                .param(wanted)
                .param(holder)
                .query((row, index) -> new Latest(Leaves.read(row.getBytes("leaf")), SealedDetails.from(row)))
                .list();
    }
}
