package eu.sdep.query.findings;

import eu.sdep.events.ErasureEvent.DetailsWithheld;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.search.SpellingIndex;
import java.util.List;
import java.util.stream.LongStream;

/** Removes the spellings that only erased versions had. It runs before the projections that take the keys off those versions. */
public record FindingErasureProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        for (LogEntry entry : batch) {
            if (entry.event() instanceof DetailsWithheld withheld) {
                long[] versions = withheld.positions().toArray();
                new DueSpellings(db).addAnew(0, """
                        select authority_id, spelling_key from activity_version_kept where position = any(?)
                        union all select authority_id, spelling_key from registration_version where position = any(?)""", versions, versions);
            }
        }
        long[] erased = batch.stream()
                .flatMapToLong(entry -> entry.event() instanceof DwellingsErased erasure
                        ? LongStream.of(erasure.positions().toArray())
                        : LongStream.empty())
                .toArray();
        if (erased.length > 0) {
            forget(erased);
        }
    }

    private void forget(long[] versions) {
        Long[] touched =
                db.sql("""
                select spelling_key from activity_version_kept where position = any(:versions)
                union select spelling_key from registration_version where position = any(:versions)""").param("versions", versions).query(Long.class).list().toArray(Long[]::new);
        Long[] gone = db.sql("""
                select key from spelling where key = any(?)
                and not exists (select from activity_version_kept where spelling_key = key and position not in (select unnest(?::bigint[])) offset 0)
                and not exists (select from registration_version where registration_id = spelling.registration_id and spelling_key = key
                                and position not in (select unnest(?::bigint[])) offset 0)""")
                .param(touched)
                .params(versions, versions)
                .query(Long.class)
                .list()
                .toArray(Long[]::new);

        // What was joined through a spelling that is gone may fall apart, so all that it had a link with is due.
        var due = new DueSpellings(db);
        due.addAnew(0, "select authority_id, key from spelling where key = any(?)", (Object) touched);
        due.addAnew(0, """
                select affected.* from (select distinct authority_id, number_key, real_number, link, other_link, house,
                    distinctive, registration_id from spelling where key = any(?)) changed
                cross join lateral (
                    (select authority_id, key from spelling where number_key = changed.number_key and changed.real_number
                     and authority_id = changed.authority_id offset 0)
                    union all (select authority_id, key from spelling where link in (changed.link, changed.other_link)
                        and authority_id = changed.authority_id and house = changed.house offset 0)
                    union all (select authority_id, key from spelling where other_link in (changed.link, changed.other_link)
                        and authority_id = changed.authority_id and house = changed.house offset 0)
                    union all (%s)) affected
                union all
                select authority_id, key from spelling where key = any(array(select spelling_key from dwelling_correction
                    where position = any(array(select position from dwelling_correction where spelling_key = any(?)))))""".formatted(FindingProjection.OF_SIMILAR_STAYS), gone, gone);

        DwellingRows.remove(db, gone);
        SpellingIndex.forgetWords(
                db,
                db.sql("""
                with gone as (delete from spelling where key = any(?) returning authority_id, key, words),
                     undue as (delete from finding_due where ctid = any(array(
                         select (select ctid from finding_due where authority_id = gone.authority_id and spelling_key = gone.key) from gone)))
                select distinct word from gone, unnest(words) word where word >= 'a'""").param(gone).query((row, index) -> row.getString(1)).list());
    }
}
