package eu.sdep.query.findings;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import java.util.Collection;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The registration numbers whose findings are out of date. The projections only note them here: judging a dwelling's
 * whole history for each of its stays would cost several times what storing them does.
 */
public record DueNumbers(Db db) {
    /** A registration number, by its key, with one authority. */
    public record Key(String authorityId, long registration) {}

    public void add(Collection<Key> numbers, long position) {
        if (!numbers.isEmpty()) {
            bind(db.sql("""
                    insert into finding_due (since, authority_id, registration_key)
                    select ?, * from unnest(?::text[], ?::bigint[]) on conflict do nothing""").param(position), numbers).update();
        }
    }

    /** Nothing of an erased number stays. One that has stays left is judged again. */
    public void erase(Collection<Key> numbers, long position) {
        clear(numbers);
        recount(numbers);
        addWhere(
                new Conditions()
                        .and(
                                "registration_key = any(?)",
                                numbers.stream().mapToLong(Key::registration).toArray()),
                position);
    }

    /** Removes these numbers with their findings. */
    void clear(Collection<Key> numbers) {
        bind(db.sql("""
         with cleared (authority_id, registration_key) as (select * from unnest(?::text[], ?::bigint[])),
         findings as (
             delete from finding where id = any(array(
                 select id from cleared cross join lateral (
                     select id, authority_id from finding where registration_key = cleared.registration_key offset 0) found
                 where found.authority_id = cleared.authority_id)))
         delete from finding_due where ctid = any(array(
             select (select ctid from finding_due where authority_id = cleared.authority_id and registration_key = cleared.registration_key)
             from cleared))"""), numbers).update();
    }

    /** For when these numbers' findings have changed. */
    void recount(Collection<Key> numbers) {
        String[] authorities = numbers.stream().map(Key::authorityId).distinct().toArray(String[]::new);
        db.sql("delete from finding_total where authority_id = any(?)")
                .param(authorities)
                .update();
        db.sql(
                        "insert into finding_total select authority_id, rule, count(*) from finding where authority_id = any(?) group by 1, 2")
                .param(authorities)
                .update();
    }

    void addWhere(Conditions versions, long position) {
        db.sql(
                        "insert into finding_due (since, authority_id, registration_key) select distinct ?::bigint, authority_id, registration_key"
                                + " from activity_version where registration_key is not null and " + versions.sql()
                                + " on conflict do nothing")
                .param(position)
                .params(versions.values())
                .update();
    }

    static JdbcClient.StatementSpec bind(JdbcClient.StatementSpec statement, Collection<Key> numbers) {
        return statement
                .param(numbers.stream().map(Key::authorityId).toArray(String[]::new))
                .param(numbers.stream().mapToLong(Key::registration).toArray());
    }
}
