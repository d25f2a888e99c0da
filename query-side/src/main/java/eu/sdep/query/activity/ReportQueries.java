package eu.sdep.query.activity;

import eu.sdep.api.model.PartyVersion;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** When each platform last reported. */
@Component
public final class ReportQueries {
    /** The platform that has been silent longest comes first. */
    public record LastReports(Scope scope, int limit) implements Query<List<LastReport>> {}

    public record LastReport(PartyVersion platform, Instant time, long activities) {}

    private final Db db;
    private final Directory directory;

    ReportQueries(Queries queries, Db db, Directory directory) {
        this.db = db;
        this.directory = directory;
        queries.subscribe(LastReports.class, (query, now) -> list(query));
    }

    private List<LastReport> list(LastReports query) {
        record Row(LogEntry last, long activities) {}
        Conditions where = query.scope().everVisible(Readers.ACTIVITIES);
        return db
                .sql(
                        "select (select leaf from event where position = last), activities from (select max(last_position) as last, sum(total) as activities"
                                + " from activity_total where " + where.sql()
                                + " group by platform_id order by 1 limit " + query.limit() + ") platforms")
                .params(where.values())
                .query((row, index) -> new Row(Leaves.read(row.getBytes(1)), row.getLong(2)))
                .list()
                .stream()
                .map(row -> {
                    var activity = (ActivitySubmitted) row.last().event();
                    return new LastReport(
                            directory.version(PartyKind.PLATFORM, activity.platformId(), activity.platformVersion()),
                            row.last().time(),
                            row.activities());
                })
                .toList();
    }
}
