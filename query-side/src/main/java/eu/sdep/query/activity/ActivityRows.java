package eu.sdep.query.activity;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDwelling;
import eu.sdep.query.readmodel.Endings;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gives the rows of {@code activity_version} their content: the event from the log, and the details beside it. */
@Component
public final class ActivityRows {
    private final Db db;
    private final Directory directory;

    ActivityRows(Db db, Directory directory) {
        this.db = db;
        this.directory = directory;
    }

    private record Row(
            LogEntry entry,
            @Nullable SealedDwelling dwelling,
            @Nullable Instant endedAt,
            boolean erased) {}

    /**
     * Picks the rows first and fetches the content of those alone, in the same order.
     *
     * @param showDwelling which of the rows come with their dwelling details
     */
    public List<ActivityVersion> read(
            String from, Conditions where, String order, Conditions showDwelling, long moment) {
        String sql = """
                select content.leaf, dwelling.salt, dwelling.details, %s,
                    v.erased or (v.shown and dwelling.salt is null) as erased
                from (select activity_version.*, %s as shown from %s where %s %s) v
                cross join lateral (select leaf from event where position = v.position limit 1) content
                left join lateral (select * from dwelling where v.shown and position = v.position limit 1) dwelling on true""".formatted(Endings.column(moment), showDwelling.sql(), from, where.sql(), order);
        return db
                .sql(sql)
                .params(showDwelling.values())
                .params(where.values())
                .query((row, index) -> new Row(
                        Leaves.read(row.getBytes("leaf")),
                        SealedDwelling.from(row),
                        Endings.read(row),
                        row.getBoolean("erased")))
                .list()
                .stream()
                .map(this::activity)
                .toList();
    }

    private ActivityVersion activity(Row row) {
        SealedDwelling sealed = row.dwelling();
        return directory.activity(
                (ActivitySubmitted) row.entry().event(),
                row.entry().asVersion().endingAt(row.endedAt()),
                sealed == null ? null : sealed.open(),
                row.erased());
    }
}
