package eu.sdep.query.cases;

import eu.sdep.events.HasDetails;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.CaseLookup;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.findings.FindingEvaluator;
import eu.sdep.query.findings.Id;
import eu.sdep.query.readmodel.Queries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Knows which dwelling each case is about, by the dwellings as they are now. */
@Component
public final class CaseIndex implements CaseLookup {
    private final Db db;
    private final Consumer<Conditions> bringUpToDate;

    /** @param bringUpToDate returns when the read models hold the log, and the dwellings of these authorities are evaluated */
    public CaseIndex(Db db, Consumer<Conditions> bringUpToDate) {
        this.db = db;
        this.bringUpToDate = bringUpToDate;
    }

    @Autowired
    CaseIndex(Db db, Queries queries, FindingEvaluator evaluator) {
        this(db, authorities -> evaluator.bringUpToDate(authorities, queries.read(now -> now)));
    }

    /** A spelling that has no dwelling, because all its stays were cancelled, is held by the case that names it. */
    @Override
    public Map<Long, StreamId> holding(List<LogEntry> events) {
        Map<Long, StreamId> cases = new HashMap<>();
        if (events.isEmpty() || !isAnyOpen()) {
            return cases;
        }
        bringUpToDate.accept(new Conditions()
                .and(
                        "authority_id in (select authority_id from case_file where status <> 'closed' and authority_id = any(?))",
                        (Object) events.stream()
                                .map(entry -> ((HasDetails) entry.event()).holder())
                                .distinct()
                                .toArray(String[]::new)));
        db.sql("""
                select version.position, held.* from (
                    select position, spelling_key from activity_version_kept where position = any(:positions)
                    union all select position, spelling_key from registration_version where position = any(:positions)) version
                left join dwelling_member member on member.spelling_key = version.spelling_key and for_holder
                cross join lateral (
                    (select authority_id, case_id from case_dwelling where dwelling_id = member.dwelling_id and status <> 'closed')
                    union all
                    (select authority_id, case_id from case_spelling join case_file using (case_id)
                     where member.dwelling_id is null and spelling_key = version.spelling_key and status <> 'closed')
                    limit 1) held
                union all
                select step.position, case_file.authority_id, case_id from order_version step join case_order using (order_id)
                join case_file using (case_id) where step.position = any(:positions) and case_file.status <> 'closed'""")
                .param(
                        "positions",
                        events.stream().mapToLong(LogEntry::position).toArray())
                .query(row -> {
                    cases.put(row.getLong(1), StreamId.caseOf(row.getString(2), row.getString(3)));
                });
        return cases;
    }

    @Override
    public Map<String, String> dwellingsOf(String authorityId, List<String> caseIds) {
        bringUpToDate.accept(new Conditions().and("authority_id = ?", authorityId));
        Map<String, String> dwellings = new HashMap<>();
        db.sql("select case_id, dwelling_id from case_dwelling where authority_id = ? and case_id = any(?)")
                .param(authorityId)
                .param(caseIds.toArray(String[]::new))
                .query(row -> {
                    dwellings.put(row.getString(1), Id.DWELLING.of(row.getLong(2)));
                });
        return dwellings;
    }

    /** It asks the log, so that an installation without cases erases also while its read models are being filled. */
    private boolean isAnyOpen() {
        return db.count("event", new Conditions().and("rare_type = 'CaseOpened'"))
                > db.count("event", new Conditions().and("rare_type = 'CaseClosed'"));
    }
}
