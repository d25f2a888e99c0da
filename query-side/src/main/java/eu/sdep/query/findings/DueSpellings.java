package eu.sdep.query.findings;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The spellings whose dwellings are out of date, each {@code since} a position. The projections only note them here:
 * evaluating a dwelling's whole history for each of its stays would cost several times what storing them does.
 *
 * <p>Rows are read without a lock and changed under the read models' lock. A row's {@code xmin}, the transaction that
 * wrote it, shows whether it is still the row that was read.
 */
record DueSpellings(Db db) {
    private static final int IN_A_TURN = 1000;

    record Due(long spelling, String xmin) {}

    /** Adds the spellings of the stays' versions that began or ended after a position. */
    void addChangedAfter(long position) {
        db.sql("""
                insert into finding_due (since, authority_id, spelling_key)
                select distinct :position + 1, authority_id, spelling_key from (
                    (select authority_id, spelling_key from activity_version_kept where position > :position order by position)
                    union all
                    (select authority_id, spelling_key from activity_version_kept where ended_position > :position order by ended_position)) changed
                where spelling_key is not null on conflict do nothing""").param("position", position).update();
    }

    /**
     * Adds spellings so that they stay due after an evaluation of them that is under way.
     *
     * @param select gives {@code authority_id} and {@code spelling_key}
     */
    void addAnew(long since, String select, Object... values) {
        db.sql("""
                insert into finding_due as due (since, authority_id, spelling_key)
                select distinct ?::bigint, authority_id, spelling_key from (%s) chosen (authority_id, spelling_key) where spelling_key is not null
                on conflict (authority_id, spelling_key) do update set since = least(due.since, excluded.since)""".formatted(select)).param(since).params(Arrays.asList(values)).update();
    }

    void addOfStays(long since, long[] versions) {
        addAnew(since, "select authority_id, spelling_key from activity_version_kept where position = any(?)", (Object)
                versions);
    }

    /** Of the authorities with a due area or a due spelling, the first in the alphabet after the given one. */
    Optional<String> nextAuthority(String after, Conditions which) {
        String first = "(select min(authority_id) from %s where authority_id > ? and " + which.sql() + ")";
        return db.sql("select least(" + first.formatted("finding_due_area") + ", " + first.formatted("finding_due")
                        + ")")
                .param(after)
                .params(which.values())
                .param(after)
                .params(which.values())
                .query(String.class)
                .optional();
    }

    List<Long> next(String authorityId, Conditions which) {
        return db.sql("select spelling_key from finding_due where authority_id = ? and " + which.sql()
                        + " order by spelling_key limit " + IN_A_TURN)
                .param(authorityId)
                .params(which.values())
                .query((row, index) -> row.getLong(1))
                .list();
    }

    List<Due> among(String authorityId, List<Long> spellings) {
        return db.sql("""
                select due.* from unnest(?::bigint[]) wanted cross join lateral (
                    select spelling_key, xmin::text from finding_due where authority_id = ? and spelling_key = wanted offset 0) due""")
                .param(spellings.toArray(Long[]::new))
                .param(authorityId)
                .query((row, index) -> new Due(row.getLong(1), row.getString(2)))
                .list();
    }

    /** Removes those that were not added anew since they were read. */
    void removeUntouched(String authorityId, List<Due> spellings) {
        db.sql("""
                delete from finding_due where ctid = any(array(
                    select (select ctid from finding_due where authority_id = ? and spelling_key = seen.key and xmin::text = seen.writer)
                    from unnest(?::bigint[], ?::text[]) as seen (key, writer)))""")
                .param(authorityId)
                .param(spellings.stream().mapToLong(Due::spelling).toArray())
                .param(spellings.stream().map(Due::xmin).toArray(String[]::new))
                .update();
    }
}
