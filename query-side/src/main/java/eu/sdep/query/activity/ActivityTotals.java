package eu.sdep.query.activity;

import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Status;
import eu.sdep.infra.database.Db;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one batch changes in {@code activity_total}, which counts the current versions. */
final class ActivityTotals {
    private record Bucket(
            String authorityId,
            String areaId,
            String platformId,
            boolean cancelled,
            boolean erased,
            boolean withheld) {}

    private final Map<Bucket, Long> changes = new HashMap<>();
    private final Map<Bucket, Long> lastPositions = new HashMap<>();

    private final ErasedStays erased;

    ActivityTotals(ErasedStays erased) {
        this.erased = erased;
    }

    void add(ActivitySubmitted activity, long position) {
        var bucket = new Bucket(
                activity.area().authorityId(),
                activity.area().areaId(),
                activity.platformId(),
                activity.status() == Status.CANCELLED,
                false,
                false);
        changes.merge(bucket, 1L, Long::sum);
        lastPositions.put(bucket, position);
    }

    /** @param row of {@code activity_version} */
    void count(ResultSet row, long change) throws SQLException {
        var bucket = new Bucket(
                row.getString("authority_id"),
                row.getString("area_id"),
                row.getString("platform_id"),
                row.getBoolean("cancelled"),
                row.getBoolean("erased"),
                row.getBoolean("withheld"));
        changes.merge(bucket, change, Long::sum);
        erased.change(row, change);
    }

    void store(Db db) {
        erased.store();
        if (changes.isEmpty()) {
            return;
        }
        List<Bucket> buckets = List.copyOf(changes.keySet());
        db.sql("""
                        insert into activity_total as known
                            (authority_id, area_id, platform_id, cancelled, erased, withheld, total, last_position)
                        select * from unnest(
                            ?::text[], ?::text[], ?::text[], ?::boolean[], ?::boolean[], ?::boolean[], ?::bigint[], ?::bigint[])
                        on conflict (authority_id, area_id, platform_id, cancelled, erased, withheld) do update
                        set total = known.total + excluded.total,
                            last_position = greatest(known.last_position, excluded.last_position)""")
                .param(buckets.stream().map(Bucket::authorityId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::areaId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::platformId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::cancelled).toArray(Boolean[]::new))
                .param(buckets.stream().map(Bucket::erased).toArray(Boolean[]::new))
                .param(buckets.stream().map(Bucket::withheld).toArray(Boolean[]::new))
                .param(buckets.stream().map(changes::get).toArray(Long[]::new))
                .param(buckets.stream()
                        .map(bucket -> lastPositions.getOrDefault(bucket, 0L))
                        .toArray(Long[]::new))
                .update();
    }
}
