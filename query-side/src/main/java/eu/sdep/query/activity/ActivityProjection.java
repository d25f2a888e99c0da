package eu.sdep.query.activity;

import eu.sdep.events.ActivityEvent;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.ErasureEvent.DetailsWithheld;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.Status;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.search.SpellingIndex;
import eu.sdep.query.versions.VersionTable;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** Keeps the versions of activities, with a few statements however large the batch. */
public record ActivityProjection(Db db, ModelSettings settings) implements Projection {
    private static final String COLUMNS =
            "cancelled, implausible, ahead, authority_id, area_id, platform_id, check_in, check_out, guests, spelling_key, url_key";

    @Override
    public void apply(List<LogEntry> batch) {
        var totals = new ActivityTotals(new ErasedStays(settings));
        var versions = new VersionTable(db, "activity_version");
        long first = batch.get(0).position();
        ZoneId zone = settings.get().zone();
        Map<Long, SpellingIndex.Keys> spellings = new SpellingIndex(db, settings).add(batch, ActivitySubmitted.class);
        versions.add(batch, ActivitySubmitted.class, COLUMNS, (row, activity, position) -> {
            Instant received = batch.get((int) (position - first)).time();
            SpellingIndex.Keys keys = spellings.getOrDefault(position, SpellingIndex.Keys.ERASED);
            row.bool(activity.status() == Status.CANCELLED)
                    .bool(!activity.stay().isPlausible(received, zone))
                    .bool(activity.stay().checkIn().isAfter(received))
                    .text(activity.area().authorityId())
                    .text(activity.area().areaId())
                    .text(activity.platformId())
                    .timestamp(activity.stay().checkIn())
                    .timestamp(activity.stay().checkOut())
                    .integer(activity.guests().total())
                    .bigintOrNull(keys.spelling())
                    .bigintOrNull(keys.url());
            totals.add(activity, position);
        });
        versions.end(batch, ActivityEvent.class, ended -> totals.count(ended, -1));
        new StayBlocks(db).add(first);
        for (LogEntry entry : batch) {
            if (entry.event() instanceof DetailsWithheld withheld) {
                mark(withheld.positions().toArray(), "withheld = true", totals);
            } else if (entry.event() instanceof DwellingsErased erased) {
                mark(
                        erased.positions().toArray(),
                        "erased = true, withheld = false, spelling_key = null, url_key = null",
                        totals);
            }
        }
        totals.store(db);
    }

    /** Changes versions that are not erased yet. */
    private void mark(long[] positions, String change, ActivityTotals totals) {
        db.sql("""
                with marked as (update activity_version set %s where position = any(:positions) and not erased returning *)
                select 1 as sign, * from marked
                union all
                select -1, * from activity_version where position = any(:positions) and not erased""".formatted(change)).param("positions", positions).query(row -> {
            if (row.getObject("ended_position") == null) {
                totals.count(row, row.getInt("sign"));
            }
        });
    }
}
