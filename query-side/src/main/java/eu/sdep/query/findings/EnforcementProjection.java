package eu.sdep.query.findings;

import eu.sdep.api.model.Recorded;
import eu.sdep.events.DismissalEvent;
import eu.sdep.events.ErasureEvent;
import eu.sdep.events.OrderDetails;
import eu.sdep.events.OrderEvent;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.search.SpellingIndex;
import java.util.List;
import java.util.stream.LongStream;

/** Keeps what officers and platforms did that changes a finding: dismissals, and listings that were reported as removed. */
public record EnforcementProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        for (LogEntry entry : batch) {
            if (entry.event() instanceof DismissalEvent dismissal) {
                dismiss(dismissal, entry.position());
            } else if (entry.event() instanceof OrderEvent.OrderAnswered answer
                    && answer.outcome() == OrderEvent.Reply.COMPLIED) {
                remove(entry);
            } else if (entry.event() instanceof ErasureEvent.DwellingsErased erased) {
                changeRemovals("delete from listing_removal", erased.positions());
            } else if (entry.event() instanceof ErasureEvent.DetailsWithheld withheld) {
                changeRemovals("update listing_removal set withheld = true", withheld.positions());
            }
        }
    }

    private void dismiss(DismissalEvent event, long position) {
        long[] ids = event.findingIds().stream()
                .mapToLong(Id.FINDING::key)
                .distinct()
                .toArray();
        db.sql("delete from finding_dismissal where finding_id = any(?)")
                .param(ids)
                .update();
        if (event instanceof DismissalEvent.FindingDismissed dismissed) {
            db.sql("insert into finding_dismissal (finding_id, position, value) select unnest(?::bigint[]), ?, ?")
                    .param(ids)
                    .params(position, dismissed.value())
                    .update();
        }
        new DueSpellings(db)
                .addAnew(
                        position,
                        "select authority_id, key from spelling where key = ?",
                        Long.parseLong(event.spelling()));
    }

    /** A stay that is reported later is evaluated anyway. One that is here already can begin later only if it was booked ahead. */
    private void remove(LogEntry answer) {
        Recorded first = new EventLog(db)
                .history(answer.stream(), ((OrderEvent) answer.event()).authorityId())
                .get(0);
        var order = (OrderEvent.OrderIssued) first.event();
        if (order.kind() == OrderEvent.Kind.REMOVE_LISTING && first.details() instanceof OrderDetails details) {
            // An order can be answered after it was withheld.
            boolean withheld =
                    new EventLog(db).history(answer.stream(), null).get(0).erased();
            long[] urls = details.urls().stream()
                    .mapToLong(url -> SpellingIndex.urlKey(order.platformId(), url))
                    .distinct()
                    .toArray();
            db.sql(
                            "insert into listing_removal (url_key, position, removed_at, withheld, authority_id) select unnest(?::bigint[]), ?, ?, ?, ?")
                    .param(urls)
                    .params(first.version().position(), Db.timestamp(answer.time()), withheld, order.authorityId())
                    .update();
            new DueSpellings(db)
                    .addAnew(
                            answer.position(),
                            "select authority_id, spelling_key from activity_version_kept where ahead and url_key = any(?)",
                            (Object) urls);
        }
    }

    private void changeRemovals(String change, LongStream orders) {
        String[] authorities = db.sql(change + " where position = any(?) returning authority_id")
                .param(orders.toArray())
                .query(String.class)
                .set()
                .toArray(String[]::new);
        if (authorities.length > 0) {
            // What is due now may be getting such a finding at this moment.
            new DueSpellings(db).addAnew(0, """
                    select authority_id, spelling_key from finding where authority_id = any(?) and rule = 'let-after-removal'
                    union all select authority_id, spelling_key from finding_due where authority_id = any(?)""", authorities, authorities);
        }
    }
}
