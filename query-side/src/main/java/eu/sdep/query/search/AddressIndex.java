package eu.sdep.query.search;

import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Dwelling;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.StoredJson;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Keeps each way in which a dwelling was written once, however many stays it has, and each word of them once. */
public record AddressIndex(Db db) {
    /** Indexes the details beside the events of a batch, and gives them by position. Erased ones are absent. */
    public Map<Long, Whereabouts> add(List<LogEntry> batch) {
        Map<Long, Whereabouts> found = new HashMap<>();
        long first = batch.get(0).position();
        db.sql("select position, details from stored_details where position between ? and ?")
                .params(first, batch.get(batch.size() - 1).position())
                .query(row -> {
                    if (batch.get((int) (row.getLong(1) - first)).event() instanceof ActivitySubmitted) {
                        found.put(
                                row.getLong(1),
                                Whereabouts.of(StoredJson.MAPPER.readValue(row.getBytes(2), Dwelling.class)));
                    }
                });
        List<Whereabouts> all = List.copyOf(new HashSet<>(found.values()));
        if (!all.isEmpty()) {
            db.sql("""
                    with added as (
                        insert into address (registration_key, spelling_key, address_key, words)
                        select registration, spelling, address, string_to_array(words, ' ')
                        from unnest(?::bigint[], ?::bigint[], ?::bigint[], ?::text[]) as sent (registration, spelling, address, words)
                        on conflict do nothing returning words)
                    insert into address_word select distinct word from added, unnest(words) word where word >= 'a'
                    on conflict do nothing""")
                    .param(all.stream().mapToLong(Whereabouts::registration).toArray())
                    .param(all.stream().mapToLong(Whereabouts::spelling).toArray())
                    .param(all.stream().mapToLong(Whereabouts::address).toArray())
                    .param(all.stream().map(Whereabouts::words).toArray(String[]::new))
                    .update();
        }
        return found;
    }

    /** Drops the addresses of these numbers that no version has any more, and the words that were theirs alone. */
    public void forget(long[] registrations) {
        List<String> words =
                db.sql("""
                with gone as (
                    delete from address where registration_key = any(?) and not exists (
                        select from activity_version
                        where registration_key = address.registration_key and spelling_key = address.spelling_key offset 0)
                    returning words)
                select distinct word from gone, unnest(words) word where word >= 'a'""").param(registrations).query(String.class).list();
        db.sql(
                        "delete from address_word where word = any(?) and not exists (select from address where words @> array[word] offset 0)")
                .param(words.toArray(String[]::new))
                .update();
    }
}
