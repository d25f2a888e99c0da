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
import eu.sdep.query.search.AddressIndex;
import eu.sdep.query.search.Whereabouts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Keeps the versions of activities and their totals, with a few statements however large the batch. */
public record ActivityProjection(Db db) implements Projection {
    private record Bucket(String authorityId, String areaId, String platformId, boolean cancelled, boolean erased) {
        static Bucket of(ActivitySubmitted activity) {
            return new Bucket(
                    activity.area().authorityId(),
                    activity.area().areaId(),
                    activity.platformId(),
                    activity.status() == Status.CANCELLED,
                    false);
        }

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
        changeTotals(changes, batch);
    }

    private void addVersions(List<LogEntry> batch, Map<Bucket, Long> changes) {
        Map<Long, Whereabouts> dwellings = new AddressIndex(db).add(batch);
        var rows = new CopyRows(10, batch.size() * 160);
        for (LogEntry entry : batch) {
            if (entry.event() instanceof ActivitySubmitted activity) {
                Bucket bucket = Bucket.of(activity);
                rows.row()
                        .bigint(entry.position())
                        .bool(bucket.cancelled())
                        .text(bucket.authorityId())
                        .text(bucket.areaId())
                        .text(bucket.platformId())
                        .timestamp(activity.stay().checkIn())
                        .timestamp(activity.stay().checkOut())
                        .integer(activity.guests().total());
                Whereabouts dwelling = dwellings.get(entry.position());
                if (dwelling == null) {
                    rows.absent().absent();
                } else {
                    rows.bigint(dwelling.registration()).bigint(dwelling.spelling());
                }
                changes.merge(bucket, 1L, Long::sum);
            }
        }
        db.copy("""
                activity_version (position, cancelled, authority_id, area_id, platform_id,
                    check_in, check_out, guests, registration_key, spelling_key)""", rows);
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
                Set<Long> numbers = new HashSet<>();
                db.sql("""
        with marked as (
            update activity_version set erased = true, registration_key = null, spelling_key = null where position = any(?))
        select * from activity_version where position = any(?)""")
                        .param(erasure.positions().toArray())
                        .param(erasure.positions().toArray())
                        .query(row -> {
                            if (row.getObject("registration_key") instanceof Long number) {
                                numbers.add(number);
                            }
                            if (row.getObject("ended_position") == null) {
                                changes.merge(Bucket.of(row, false), -1L, Long::sum);
                                changes.merge(Bucket.of(row, true), 1L, Long::sum);
                            }
                        });
                new AddressIndex(db)
                        .forget(numbers.stream().mapToLong(Long::longValue).toArray());
            }
        }
    }

    private void changeTotals(Map<Bucket, Long> changes, List<LogEntry> batch) {
        if (changes.isEmpty()) {
            return;
        }
        Map<Bucket, Long> last = new HashMap<>();
        for (LogEntry entry : batch) {
            if (entry.event() instanceof ActivitySubmitted activity) {
                last.put(Bucket.of(activity), entry.position());
            }
        }
        List<Bucket> buckets = List.copyOf(changes.keySet());
        db.sql("""
                insert into activity_total as known (authority_id, area_id, platform_id, cancelled, erased, total, last_position)
                select * from unnest(?::text[], ?::text[], ?::text[], ?::boolean[], ?::boolean[], ?::bigint[], ?::bigint[])
                on conflict (authority_id, area_id, platform_id, cancelled, erased)
                do update set total = known.total + excluded.total, last_position = greatest(known.last_position, excluded.last_position)""")
                .param(buckets.stream().map(Bucket::authorityId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::areaId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::platformId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::cancelled).toArray(Boolean[]::new))
                .param(buckets.stream().map(Bucket::erased).toArray(Boolean[]::new))
                .param(buckets.stream().map(changes::get).toArray(Long[]::new))
                .param(buckets.stream()
                        .mapToLong(bucket -> last.getOrDefault(bucket, 0L))
                        .toArray())
                .update();
    }
}
