package eu.sdep.infra.log;

import eu.sdep.infra.database.Db;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** Finds the details that were stored with a {@link Lookup}. */
public record Lookups(Db db) {
    /** @param inUse the current versions, oldest first */
    public record Found(int lastTurn, List<EventLog.Latest> inUse) {
        public static final Found NOTHING = new Found(0, List.of());
    }

    /** One query, however many digests. One without details is absent from the result. */
    public Map<Long, Found> find(Set<Long> digests) {
        Map<Long, Found> found = new HashMap<>();
        db.sql("""
                select wanted.digest, last.lookup_turn, used.salt, used.details,
                       (select leaf from event where position = used.position) as leaf
                from unnest(?::bigint[]) as wanted (digest)
                cross join lateral (select lookup_turn from dwelling where lookup = wanted.digest
                                    order by lookup_turn desc limit 1) last
                left join lateral (select * from dwelling where lookup = wanted.digest and in_use offset 0) used on true
                order by used.position""").param(digests.toArray(Long[]::new)).query(row -> {
            int lastTurn = row.getInt("lookup_turn");
            Found under =
                    found.computeIfAbsent(row.getLong("digest"), digest -> new Found(lastTurn, new ArrayList<>(1)));
            SealedDetails details = SealedDetails.from(row);
            if (details != null) {
                under.inUse().add(new EventLog.Latest(Leaves.read(row.getBytes("leaf")), details));
            }
        });
        return found;
    }

    /** Of all versions that still have their details, current or not. */
    public LongStream positions(LongStream digests) {
        return db.sql("""
                select position from unnest(?::bigint[]) as wanted (digest)
                cross join lateral (select position from dwelling where lookup = wanted.digest offset 0) found""").param(digests.toArray()).query((row, index) -> row.getLong(1)).list().stream()
                .mapToLong(Long::longValue);
    }

    /** Call it in the transaction that stores the events which end these versions. */
    public void release(List<LogEntry> ended) {
        if (!ended.isEmpty()) {
            db.sql("update dwelling set in_use = false where position = any(?)")
                    .param(ended.stream().mapToLong(LogEntry::position).toArray())
                    .update();
        }
    }
}
