package eu.sdep.query.findings;

import eu.sdep.api.error.Refused;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.events.CaseDetails;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.DwellingLookup;
import eu.sdep.infra.directory.DwellingLookup.Member;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.search.SpellingIndex;
import eu.sdep.query.versions.Selection;
import java.util.List;
import org.springframework.stereotype.Component;

/** The key of any of a dwelling's spellings is an id of it. So an id keeps working when the dwelling grows or is merged. */
@Component
public record DwellingIds(Queries queries, Db db, FindingEvaluator evaluator) implements DwellingLookup {
    /** On a table with {@code dwelling_id}. */
    public static Conditions dwellingOf(Scope scope, long id) {
        Conditions visible = scope.findings().and("key = ?", id);
        return new Conditions()
                .and(
                        "dwelling_id = (select dwelling_id from spelling join dwelling_member on spelling_key = key where "
                                + visible.sql() + ")",
                        visible.values().toArray());
    }

    /** Selects the dwelling's rows of {@code dwelling_member}, joined with {@code spelling}. */
    public static Selection members(Scope scope, long id) {
        return Selection.of("dwelling_member join spelling on spelling_key = key")
                .and(scope.findings())
                .and(dwellingOf(scope, id));
    }

    /** Evaluates what is due of the one authority that has this id, if the caller may see it. */
    public void bringUpToDate(Scope scope, long id, long now) {
        evaluator.bringUpToDate(
                scope.everVisible(Readers.FINDINGS)
                        .and("authority_id = (select authority_id from spelling where key = ?)", id),
                now);
    }

    /** On {@code dwelling_year}: the open case of a dwelling of the caller, as {@code case_id}. After a merge it is the first. */
    public static Conditions openCase(Scope scope) {
        return scope.has(Role.AUTHORITY)
                ? new Conditions().and("""
                select case_id from case_dwelling open where open.dwelling_id = dwelling_year.dwelling_id and status <> 'closed'
                and open.authority_id = ? order by position limit 1""", scope.clientId().get())
                : new Conditions().and("null");
    }

    @Override
    public Shown shown(Caller authority, String dwellingId) {
        Scope scope = Scope.ofAuthority(authority);
        long id = Id.DWELLING.key(dwellingId);
        bringUpToDate(scope, id, queries.read(now -> now));
        Conditions openCase = openCase(scope);
        Conditions where = scope.findings().and(dwellingOf(scope, id)).and("year = ?", DwellingFilter.ALL_YEARS);
        return db.sql("select placeholder, text, " + openCase.sql()
                        + " from dwelling_year cross join lateral (select text from spelling where key = ('x' || encode(substring(spellings for 8), 'hex'))::bit(64)::bigint) shown where "
                        + where.sql())
                .params(openCase.values())
                .params(where.values())
                .query((row, index) -> {
                    DwellingSpelling.Text text = SpellingIndex.text(row.getBytes(2));
                    return new Shown(
                            new CaseDetails.Subject(row.getBoolean(1) ? null : text.number(), text.address()),
                            row.getString(3));
                })
                .optional()
                .orElseThrow(() -> Refused.notFound("Dwelling"));
    }

    @Override
    public List<Member> spellings(Caller authority, String dwellingId) {
        Scope scope = Scope.ofAuthority(authority);
        long id = Id.DWELLING.key(dwellingId);
        List<Member> found = queries.read(now -> {
            bringUpToDate(scope, id, now);
            return members(scope, id)
                    .and("active")
                    .select(db, "key, text", " order by key")
                    .query((row, index) -> new Member(
                            row.getString(1),
                            Id.DWELLING.of(row.getLong(1)),
                            SpellingIndex.text(row.getBytes(2)).number()))
                    .list();
        });
        if (found.isEmpty()) {
            throw Refused.notFound("Dwelling");
        }
        return found;
    }
}
