package eu.sdep.query.findings;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import java.util.List;
import java.util.Optional;

/**
 * The registration numbers whose findings are out of date, each {@code since} a position. The projections only note them
 * here: evaluating a dwelling's whole history for each of its stays would cost several times what storing them does.
 *
 * <p>Rows are read without a lock and changed under the read models' lock. A row's {@code xmin}, the transaction that
 * wrote it, shows whether it is still the row that was read.
 */
record DueNumbers(Db db) {
    private static final int NUMBERS_IN_A_TURN = 1000;

    record Due(long registration, String xmin) {}

    /** Adds the numbers of the versions that began or ended after a position. */
    void addChangedAfter(long position) {
        db.sql("""
                insert into finding_due (since, authority_id, registration_key)
                select distinct :position + 1, authority_id, registration_key from (
                    (select authority_id, registration_key from activity_version where position > :position order by position)
                    union all
                    (select authority_id, registration_key from activity_version where ended_position > :position order by ended_position)) changed
                where registration_key is not null on conflict do nothing""").param("position", position).update();
    }

    /** Adds the numbers of these versions. An evaluation of one of them that is under way will be discarded. */
    void addAnew(long[] versions, long since) {
        db.sql("""
                insert into finding_due as due (since, authority_id, registration_key)
                select distinct ?::bigint, authority_id, registration_key from activity_version
                where position = any(?) and registration_key is not null
                on conflict (authority_id, registration_key) do update set since = least(due.since, excluded.since)""").params(since, versions).update();
    }

    /** Removes the numbers that have no other versions than these. */
    void removeIfOnlyIn(long[] versions) {
        db.sql("""
                delete from finding_due where ctid = any(array(
                    select (select ctid from finding_due where authority_id = number.authority_id and registration_key = number.registration_key)
                    from (select distinct authority_id, registration_key from activity_version where position = any(?)) number
                    where not exists (
                        select from (select position, authority_id from activity_version where registration_key = number.registration_key offset 0) other
                        where authority_id = number.authority_id and position not in (select unnest(?::bigint[])) offset 0)))""").params(versions, versions).update();
    }

    /** Of the authorities with a due area or a due number, the first in the alphabet after the given one. */
    Optional<String> nextAuthority(String after, Conditions areas, Conditions numbers) {
        String first = "(select min(authority_id) from %s where authority_id > ? and %s)";
        return db.sql("select least(" + first.formatted("finding_due_area", areas.sql()) + ", "
                        + first.formatted("finding_due", numbers.sql()) + ")")
                .param(after)
                .params(areas.values())
                .param(after)
                .params(numbers.values())
                .query(String.class)
                .optional();
    }

    List<Due> next(String authorityId, Conditions numbers) {
        return db.sql("select registration_key, xmin from finding_due where authority_id = ? and " + numbers.sql()
                        + " order by registration_key limit " + NUMBERS_IN_A_TURN)
                .param(authorityId)
                .params(numbers.values())
                .query((row, index) -> new Due(row.getLong(1), row.getString(2)))
                .list();
    }

    /** Removes and returns the numbers that no erasure, change of rules, rebuild or other node has touched since {@link #next}. */
    List<Long> removeUntouched(String authorityId, List<Due> numbers) {
        return db.sql("""
                delete from finding_due where ctid = any(array(
                    select (select ctid from finding_due where authority_id = ? and registration_key = seen.key and xmin::text = seen.writer)
                    from unnest(?::bigint[], ?::text[]) as seen (key, writer)))
                returning registration_key""")
                .param(authorityId)
                .param(numbers.stream().mapToLong(Due::registration).toArray())
                .param(numbers.stream().map(Due::xmin).toArray(String[]::new))
                .query((row, index) -> row.getLong(1))
                .list();
    }
}
