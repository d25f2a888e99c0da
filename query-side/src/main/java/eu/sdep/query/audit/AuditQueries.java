package eu.sdep.query.audit;

import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.StreamKey;
import eu.sdep.infra.requestlog.RequestLog;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Scope;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What auditors replay: the log itself, and the log of requests. */
@Component
public record AuditQueries(Queries queries, EventLog log, RequestLog requests) {
    /** Gives one entry more than the limit if there is one. */
    public record ListEvents(
            Scope scope,
            long after,
            @Nullable String type,
            @Nullable String stream,
            @Nullable String actor,
            int limit) implements Query<List<LogEntry>> {}

    /** Gives one row more than the limit if there is one. */
    record ListRequests(
            Scope scope,
            @Nullable Long before,
            @Nullable String clientId,
            @Nullable UUID requestId,
            int limit) implements Query<List<RequestLog.Row>> {}

    public AuditQueries {
        queries.subscribe(ListEvents.class, (query, now) -> events(query));
        queries.subscribe(ListRequests.class, (query, now) -> newestRequests(query));
    }

    private List<LogEntry> events(ListEvents query) {
        query.scope().requireAuditor();
        Conditions where = new Conditions()
                .and("position > ?", query.after())
                .andIfGiven(
                        "stream_key = ?", query.stream() == null ? null : StreamKey.of(new StreamId(query.stream())))
                .andIfGiven("actor = ?", query.actor());
        if ("ActivitySubmitted".equals(query.type())) {
            where.and("rare_type is null");
        } else {
            where.andIfGiven("rare_type = ?", query.type());
        }
        return log.matching(where, query.limit() + 1);
    }

    private List<RequestLog.Row> newestRequests(ListRequests query) {
        query.scope().requireAuditor();
        Conditions where = new Conditions()
                .andIfGiven("id < ?", query.before())
                .andIfGiven("client_id = ?", query.clientId())
                .andIfGiven("request_id = ?", query.requestId());
        return requests.newest(where, query.limit() + 1);
    }
}
