package eu.sdep.query.activity;

import eu.sdep.events.ActivityEvent;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.ErasureEvent.DetailsWithheld;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.Status;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.search.AddressIndex;
import eu.sdep.query.search.Whereabouts;
import eu.sdep.query.versions.VersionTable;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Keeps the versions of activities, with a few statements however large the batch. */
public record ActivityProjection(Db db) implements Projection {
    private static final String COLUMNS =
            "cancelled, authority_id, area_id, platform_id, check_in, check_out, guests, registration_key, spelling_key";

    @Override
    public void apply(List<LogEntry> batch) {
        var totals = new ActivityTotals();
        var versions = new VersionTable(db, "activity_version");
        Map<Long, Whereabouts> dwellings = new AddressIndex(db).add(batch);
        versions.add(batch, ActivitySubmitted.class, COLUMNS, (row, activity, position) -> {
            write(row, activity, dwellings.get(position));
            totals.add(activity, position);
        });
        versions.end(batch, ActivityEvent.class, ended -> totals.count(ended, -1));
        new StayBlocks(db).add(batch.get(0).position());
        for (LogEntry entry : batch) {
            if (entry.event() instanceof DetailsWithheld withheld) {
                mark(withheld.positions().toArray(), "withheld = true", totals);
            } else if (entry.event() instanceof DwellingsErased erased) {
                long[] numbers = mark(
                        erased.positions().toArray(),
                        "erased = true, withheld = false, registration_key = null, spelling_key = null",
                        totals);
                new AddressIndex(db).forget(numbers);
            }
        }
        totals.store(db);
    }

    private static void write(CopyRows row, ActivitySubmitted activity, @Nullable Whereabouts dwelling) {
        row.bool(activity.status() == Status.CANCELLED)
                .text(activity.area().authorityId())
                .text(activity.area().areaId())
                .text(activity.platformId())
                .timestamp(activity.stay().checkIn())
                .timestamp(activity.stay().checkOut())
                .integer(activity.guests().total());
        if (dwelling == null) {
            row.absent().absent();
        } else {
            row.bigint(dwelling.registration()).bigint(dwelling.spelling());
        }
    }

    /** Changes versions that are not erased yet, and gives the keys of the numbers that they had. */
    private long[] mark(long[] positions, String change, ActivityTotals totals) {
        LongStream.Builder numbers = LongStream.builder();
        db.sql("""
                        with marked as (update activity_version set %s where position = any(:positions) and not erased returning *)
                        select 1 as sign, * from marked
                        union all
                        select -1, * from activity_version where position = any(:positions) and not erased""".formatted(change)).param("positions", positions).query(row -> {
            if (row.getObject("registration_key") instanceof Long number) {
                numbers.add(number);
            }
            if (row.getObject("ended_position") == null) {
                totals.count(row, row.getInt("sign"));
            }
        });
        return numbers.build().distinct().toArray();
    }
}
