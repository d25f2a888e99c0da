package eu.sdep.query.findings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.dwellings.Groups;
import eu.sdep.dwellings.Knowledge;
import eu.sdep.events.DwellingEvent;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.search.SpellingIndex;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spellings that may be one dwelling with each other and with no other, and the officers' corrections of them. */
record Neighbourhood(List<Member> members, List<DwellingEvent> corrections, boolean cutShort) {
    /** The most spellings in one turn. */
    static final int MAX_SPELLINGS = 5000;

    /** @param number the key of its number, if that is a link */
    record Member(DwellingSpelling spelling, @Nullable Long number, List<Long> links, int house, boolean distinctive) {
        long key() {
            return spelling.key();
        }
    }

    /** The neighbourhoods of as many of the spellings as fit into a turn, in their order. */
    static List<Neighbourhood> around(Db db, String authorityId, List<Long> seeds, Knowledge knowledge) {
        Map<Long, Member> found = new LinkedHashMap<>();
        Set<Long> asked = new HashSet<>();
        SortedSet<Long> corrections = new TreeSet<>();
        List<Long> next = seeds;
        while (!next.isEmpty() && asked.size() < MAX_SPELLINGS) {
            next = next.subList(0, Math.min(next.size(), MAX_SPELLINGS - asked.size()));
            asked.addAll(next);
            List<Member> loaded = load(db, next, knowledge);
            loaded.forEach(member -> found.put(member.key(), member));
            next = Stream.concat(linked(db, authorityId, loaded).stream(), corrected(db, next, corrections).stream())
                    .distinct()
                    .filter(key -> !asked.contains(key))
                    .toList();
        }
        boolean cutShort = asked.size() >= MAX_SPELLINGS;
        if (cutShort && seeds.size() > 1) {
            return around(db, authorityId, seeds.subList(0, (seeds.size() + 3) / 4), knowledge);
        }
        Map<Long, LogEntry> events = corrections.isEmpty()
                ? Map.of()
                : new EventLog(db)
                        .at(corrections.stream().mapToLong(Long::longValue).toArray());
        return divide(
                found,
                corrections.stream()
                        .map(position -> (DwellingEvent)
                                requireNonNull(events.get(position)).event())
                        .toList(),
                cutShort);
    }

    static Stream<Long> keysOf(DwellingEvent correction) {
        List<String> others = correction instanceof DwellingEvent.DwellingsMerged merged ? merged.others() : List.of();
        return Stream.concat(correction.spellings().stream(), others.stream())
                .map(Long::valueOf)
                .distinct();
    }

    static Long[] keys(Collection<Neighbourhood> neighbourhoods) {
        return neighbourhoods.stream().flatMap(each -> each.keys().stream()).toArray(Long[]::new);
    }

    static List<String> registrationIds(List<Neighbourhood> neighbourhoods) {
        return neighbourhoods.stream()
                .flatMap(each -> each.members().stream())
                .map(member -> member.spelling().text().registrationId())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    List<Long> keys() {
        return members.stream().map(Member::key).toList();
    }

    /** The stays' spellings with a real number. */
    Stream<Member> unregistered() {
        return members.stream()
                .filter(member -> member.number() != null && !member.spelling().isRegistered());
    }

    private static List<Neighbourhood> divide(
            Map<Long, Member> found, List<DwellingEvent> corrections, boolean cutShort) {
        var groups = new Groups<>(found.keySet());
        Map<Long, Long> firstWithLink = new HashMap<>();
        for (Member member : found.values()) {
            Stream.concat(
                            Stream.ofNullable(member.number()),
                            member.links().stream().map(link -> link ^ member.house()))
                    .forEach(link ->
                            groups.join(firstWithLink.computeIfAbsent(link, first -> member.key()), member.key()));
        }
        List<List<Long>> named = corrections.stream()
                .map(each -> keysOf(each).filter(found::containsKey).toList())
                .toList();
        named.forEach(keys -> keys.forEach(key -> groups.join(keys.get(0), key)));
        Map<Long, List<DwellingEvent>> byLeader = IntStream.range(0, named.size())
                .filter(index -> !named.get(index).isEmpty())
                .boxed()
                .collect(groupingBy(
                        index -> groups.leader(named.get(index).get(0)), mapping(corrections::get, toList())));
        return groups.byLeader().entrySet().stream()
                .map(group -> new Neighbourhood(
                        group.getValue().stream()
                                .map(key -> requireNonNull(found.get(key)))
                                .toList(),
                        byLeader.getOrDefault(group.getKey(), List.of()),
                        cutShort))
                .toList();
    }

    private static List<Member> load(Db db, List<Long> keys, Knowledge knowledge) {
        return db.sql("""
                select found.* from unnest(?::bigint[]) wanted cross join lateral (
                    select key, text, case when real_number then number_key end, link, other_link, house, distinctive
                    from spelling where key = wanted offset 0) found""")
                .param(keys.toArray(Long[]::new))
                .query((row, index) -> new Member(
                        new DwellingSpelling(row.getLong(1), SpellingIndex.text(row.getBytes(2)), knowledge),
                        row.getObject(3, Long.class),
                        row.getObject(5) == null ? List.of(row.getLong(4)) : List.of(row.getLong(4), row.getLong(5)),
                        row.getInt(6),
                        row.getBoolean(7)))
                .list();
    }

    private static List<Long> linked(Db db, String authorityId, List<Member> members) {
        return db.sql("""
                select other.key from unnest(:numbers::bigint[]) number cross join lateral (
                    select key from (select * from spelling where number_key = number offset 0) same
                    where real_number and authority_id = :authority) other
                union all
                select other.key from (select distinct * from unnest(:links::bigint[], :houses::integer[])) wanted (link, house)
                cross join lateral (
                    (select key from spelling where (link, authority_id, house) = (wanted.link, :authority, wanted.house) offset 0)
                    union all
                    (select key from spelling where (other_link, authority_id, house) = (wanted.link, :authority, wanted.house) offset 0)) other
                limit %d""".formatted(3 * MAX_SPELLINGS + 1))
                .param(
                        "numbers",
                        members.stream()
                                .map(Member::number)
                                .filter(Objects::nonNull)
                                .distinct()
                                .toArray(Long[]::new))
                .param(
                        "links",
                        members.stream()
                                .flatMap(member -> member.links().stream())
                                .toArray(Long[]::new))
                .param(
                        "houses",
                        members.stream()
                                .flatMapToInt(member -> member.links().stream().mapToInt(link -> member.house()))
                                .toArray())
                .param("authority", authorityId)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    /** Adds the corrections that name these spellings, and gives all spellings that those name. */
    private static List<Long> corrected(Db db, List<Long> keys, Set<Long> corrections) {
        return db.sql("""
                select position, spelling_key from dwelling_correction
                where position = any(array(select position from dwelling_correction where spelling_key = any(?)))""")
                .param(keys.toArray(Long[]::new))
                .query((row, index) -> {
                    corrections.add(row.getLong(1));
                    return row.getLong(2);
                })
                .list();
    }
}
