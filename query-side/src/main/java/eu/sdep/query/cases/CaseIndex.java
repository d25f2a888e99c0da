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
import java.util.function.UnaryOperator;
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
    public Map<Long, StreamId> holding(List<LogEntry> stays) {
        Map<Long, StreamId> cases = new HashMap<>();
        if (stays.isEmpty() || !isAnyOpen()) {
            return cases;
        }
        bringUpToDate.accept(new Conditions()
                .and(
                        "authority_id in (select authority_id from case_file where status <> 'closed' and authority_id = any(?))",
                        (Object) stays.stream()
                                .map(stay -> ((HasDetails) stay.event()).collector())
                                .distinct()
                                .toArray(String[]::new)));
        db.sql("""
                select stay.position, held.* from activity_version_kept stay
                left join dwelling_member member on member.spelling_key = stay.spelling_key and for_holder
                cross join lateral (
                    (select authority_id, case_id from case_dwelling where dwelling_id = member.dwelling_id and status <> 'closed')
                    union all
                    (select authority_id, case_id from case_spelling join case_file using (case_id)
                     where member.dwelling_id is null and spelling_key = stay.spelling_key and status <> 'closed')
                    limit 1) held
                where stay.position = any(?)""")
                .param(stays.stream().mapToLong(LogEntry::position).toArray())
                .query(row -> {
                    cases.put(row.getLong(1), StreamId.caseOf(row.getString(2), row.getString(3)));
                });
        return cases;
    }

    @Override
    public Map<String, String> dwellingsOf(String authorityId, List<String> caseIds) {
        bringUpToDate.accept(new Conditions().and("authority_id = ?", authorityId));
        return pairs(
                "select case_id, dwelling_id from case_dwelling where authority_id = ? and case_id = any(?)",
                authorityId,
                caseIds,
                key -> Id.DWELLING.of(Long.parseLong(key)));
    }

    @Override
    public Map<String, String> casesOf(String authorityId, List<String> orderIds) {
        bringUpToDate.accept(new Conditions().and("false"));
        return pairs(
                "select order_id, case_id from case_order where authority_id = ? and order_id = any(?)",
                authorityId,
                orderIds,
                caseId -> caseId);
    }

    /** It asks the log, so that an installation without cases erases also while its read models are being filled. */
    private boolean isAnyOpen() {
        return db.count("event", new Conditions().and("rare_type = 'CaseOpened'"))
                > db.count("event", new Conditions().and("rare_type = 'CaseClosed'"));
    }

    private Map<String, String> pairs(
            String select, String authorityId, List<String> ids, UnaryOperator<String> value) {
        Map<String, String> pairs = new HashMap<>();
        db.sql(select).param(authorityId).param(ids.toArray(String[]::new)).query(row -> {
            pairs.put(row.getString(1), value.apply(row.getString(2)));
        });
        return pairs;
    }
}
