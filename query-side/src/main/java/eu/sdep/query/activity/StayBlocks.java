package eu.sdep.query.activity;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.versions.Selection;
import java.time.Instant;

/**
 * For each block of 1,024 positions, the times that its stays cover. A filter by date reads only the blocks that have a
 * stay in its period, newest first. An index on the dates would cost each stay more, and could not give that order.
 */
record StayBlocks(Db db) {
    private static final int SIZE = 1024;

    /** Adds the versions from a position on. */
    void add(long from) {
        db.sql("""
                insert into stay_block as known (first, stays)
                select position / %1$d * %1$d, range_agg(tstzrange(check_in, check_out, '[]'))
                from activity_version where position >= ? and not erased group by 1
                on conflict (first) do update set stays = known.stays + excluded.stays""".formatted(SIZE)).param(from).update();
    }

    /** The versions before a position that may have a stay in the period. */
    static Selection during(ActivityFilter.Between period, long before) {
        Instant from = period.from();
        Instant to = period.to();
        // A period that ends before it begins asks for stays that cover both of its ends.
        Conditions blocks = new Conditions()
                .and("first < ?", before)
                .and(
                        "stays && tstzrange(?::timestamptz, ?::timestamptz, '[]')",
                        from == null ? "-infinity" : Db.timestamp(to != null && to.isBefore(from) ? to : from),
                        to == null ? "infinity" : Db.timestamp(to));
        return new Selection(
                "(select first from stay_block where " + blocks.sql() + " order by first desc) block"
                        + " cross join lateral (select * from activity_version",
                blocks.values(),
                new Conditions().and("position >= first and position < first + " + SIZE),
                " offset 0) stay",
                "first desc, position desc");
    }
}
