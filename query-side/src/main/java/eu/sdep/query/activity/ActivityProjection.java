package eu.sdep.query.activity;

import eu.sdep.events.ActivityEvent;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.Status;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.StreamKey;
import eu.sdep.query.readmodel.Projection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Keeps the versions of activities and their totals, with a few statements however large the batch. */
public record ActivityProjection(Db db) implements Projection {
    private record Bucket(String authorityId, String areaId, String platformId, boolean cancelled, boolean erased) {
        static Bucket of(ResultSet row, boolean erased) throws SQLException {
            return new Bucket(
                    row.getString("authority_id"),
                    row.getString("area_id"),
                    row.getString("platform_id"),
                    row.getBoolean("cancelled"),
                    erased);
        }
    }

    @Override
    public void apply(List<LogEntry> batch) {
        Map<Bucket, Long> changes = new HashMap<>();
        addVersions(batch, changes);
        endReplacedVersions(
                batch.stream()
                        .filter(entry -> entry.event() instanceof ActivityEvent && entry.version() > 1)
                        .toList(),
                changes);
        markErased(batch, changes);
        changeTotals(changes);
    }

    private void addVersions(List<LogEntry> batch, Map<Bucket, Long> changes) {
        var rows = new CopyRows(5, batch.size() * 100);
        for (LogEntry entry : batch) {
            if (entry.event() instanceof ActivitySubmitted activity) {
                var bucket = new Bucket(
                        activity.area().authorityId(),
                        activity.area().areaId(),
                        activity.platformId(),
                        activity.status() == Status.CANCELLED,
                        false);
                rows.row()
                        .bigint(entry.position())
                        .bool(bucket.cancelled())
                        .text(bucket.authorityId())
                        .text(bucket.areaId())
                        .text(bucket.platformId());
                changes.merge(bucket, 1L, Long::sum);
            }
        }
        db.copy("activity_version (position, cancelled, authority_id, area_id, platform_id)", rows);
    }

    /** The log's own index finds the version before, so this table needs no second index on random ids. */
    private void endReplacedVersions(List<LogEntry> replacing, Map<Bucket, Long> changes) {
        if (replacing.isEmpty()) {
            return;
        }
        db.sql("""
                update activity_version old set ended_position = next.position
                from unnest(?::uuid[], ?::integer[], ?::bigint[]) as next (stream_key, version, position)
                where old.position = (
                    select position from event where stream_key = next.stream_key and version = next.version - 1)
                returning old.authority_id, old.area_id, old.platform_id, old.cancelled, old.erased""")
                .param(replacing.stream()
                        .map(entry -> StreamKey.of(entry.stream()))
                        .toArray(UUID[]::new))
                .param(replacing.stream().mapToInt(LogEntry::version).toArray())
                .param(replacing.stream().mapToLong(LogEntry::position).toArray())
                .query(row -> {
                    changes.merge(Bucket.of(row, row.getBoolean("erased")), -1L, Long::sum);
                });
    }

    private void markErased(List<LogEntry> batch, Map<Bucket, Long> changes) {
        for (LogEntry entry : batch) {
            if (entry.event() instanceof DwellingsErased erasure) {
                db.sql("""
                        with marked as (update activity_version set erased = true where position = any(?) returning *)
                        select * from marked where ended_position is null""").param(erasure.positions().toArray()).query(row -> {
                    changes.merge(Bucket.of(row, false), -1L, Long::sum);
                    changes.merge(Bucket.of(row, true), 1L, Long::sum);
                });
            }
        }
    }

    private void changeTotals(Map<Bucket, Long> changes) {
        if (changes.isEmpty()) {
            return;
        }
        List<Bucket> buckets = List.copyOf(changes.keySet());
        db.sql("""
                insert into activity_total as known (authority_id, area_id, platform_id, cancelled, erased, total)
                select * from unnest(?::text[], ?::text[], ?::text[], ?::boolean[], ?::boolean[], ?::bigint[])
                on conflict (authority_id, area_id, platform_id, cancelled, erased)
                do update set total = known.total + excluded.total""")
                .param(buckets.stream().map(Bucket::authorityId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::areaId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::platformId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::cancelled).toArray(Boolean[]::new))
                .param(buckets.stream().map(Bucket::erased).toArray(Boolean[]::new))
                .param(buckets.stream().map(changes::get).toArray(Long[]::new))
                .update();
    }
}
