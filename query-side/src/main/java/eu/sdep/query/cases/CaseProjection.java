package eu.sdep.query.cases;

import eu.sdep.events.CaseEvent;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.List;

/** Keeps the list of cases, and what each is about. */
public record CaseProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        for (LogEntry entry : batch) {
            if (entry.event() instanceof CaseEvent.CaseOpened opened) {
                db.sql("insert into case_file (position, authority_id, case_id, status) values (?, ?, ?, 'open')")
                        .params(entry.position(), opened.authorityId(), opened.caseId())
                        .update();
                db.sql(
                                "insert into case_spelling (spelling_key, place, case_id) select *, ? from unnest(?::bigint[]) with ordinality")
                        .param(opened.caseId())
                        .param(opened.spellings().stream()
                                .mapToLong(Long::parseLong)
                                .toArray())
                        .update();
            } else if (entry.event() instanceof CaseEvent.Revision revision) {
                db.sql("update case_file set status = ? where case_id = ?")
                        .params(revision.status().toString(), revision.caseId())
                        .update();
            } else if (entry.event() instanceof CaseEvent.CaseOrdered ordered) {
                db.sql("insert into case_order (order_id, case_id, authority_id) values (?, ?, ?)")
                        .params(ordered.orderId(), ordered.caseId(), ordered.authorityId())
                        .update();
            }
        }
    }
}
