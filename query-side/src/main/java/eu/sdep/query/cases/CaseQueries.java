package eu.sdep.query.cases;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.Recorded;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryCase;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.CaseFiles;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.findings.DwellingIds;
import eu.sdep.query.findings.Id;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Selection;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** The questions about cases. */
@Component
public record CaseQueries(Queries queries, Db db, EventLog log, CaseFiles files, DwellingIds dwellings) {
    private record Row(long position, String caseId) {}

    /** The last opened first. */
    public Page<RegistryCase> list(Scope scope, QueryString query) {
        Conditions where = scope.everVisible(Readers.CASES)
                .andIfGiven("position < ?", query.cursor())
                .andIfGiven(
                        "status = ?",
                        Objects.toString(query.choice(QueryParameter.CASE_STATUS, CaseEvent.Progress.class), null));
        Long dwellingId = query.parsed(QueryParameter.DWELLING_ID, "the id of a dwelling", Id.DWELLING::key);
        List<Row> rows = queries.read(now -> {
            if (dwellingId != null) {
                dwellings.bringUpToDate(scope, dwellingId, now);
                where.and(DwellingIds.dwellingOf(scope, dwellingId));
            }
            return db.sql("select position, case_id from " + (dwellingId == null ? "case_file" : "case_dwelling")
                            + " where " + where.sql() + " order by position desc limit " + (query.limit() + 1))
                    .params(where.values())
                    .query((row, index) -> new Row(row.getLong(1), row.getString(2)))
                    .list();
        });
        Page<String> ids = Page.of(rows, query.limit(), Row::position, Row::caseId);
        return new Page<>(files.cases(scope.clientId().get(), ids.items()), ids.next());
    }

    /** All its events. Refuses the request if the caller has no such case. */
    public List<Recorded> history(Scope scope, String caseId) {
        Conditions visible = scope.everVisible(Readers.CASES);
        StreamId stream = StreamId.caseOf(scope.clientId().get(), caseId);
        return queries.read(now -> Selection.of("case_file")
                        .inStream(stream)
                        .and(visible)
                        .select(db, "position", "")
                        .query(Long.class)
                        .optional())
                .map(found -> log.history(stream, scope.authorityId()))
                .orElseThrow(() -> Refused.notFound("Case"));
    }
}
