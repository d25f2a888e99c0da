package eu.sdep.query.register;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.registry.NumberCheck.Asked;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.dwellings.Knowledge;
import eu.sdep.dwellings.Likeness;
import eu.sdep.events.Address;
import eu.sdep.infra.database.Db;
import eu.sdep.query.search.SpellingIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the current registrations that the numbers of a check may stand for. */
record NumberFinder(Db db, Knowledge knowledge) {
    /** As many numbers as can differ only in their control digits. */
    private static final int MAX_CANDIDATES = 100;

    private static final Address NO_ADDRESS = new Address("", null, null, null, "", "", null);

    /** @param likeness of its address and the one that was asked; unsure if none was */
    record Candidate(String authorityId, DwellingSpelling registered, Likeness likeness) {
        String registrationId() {
            return requireNonNull(registered.text().registrationId());
        }
    }

    private record Wanted(
            DwellingSpelling spelling,
            boolean hasAddress,
            @Nullable String authorityId) {
        Likeness compare(DwellingSpelling registered) {
            return hasAddress ? spelling.address().compare(registered.address()) : Likeness.UNSURE;
        }

        /** Of registrations with the same characters, those with the same groups of digits come first. */
        List<Candidate> bestOf(List<Candidate> same) {
            List<Candidate> exact = same.stream()
                    .filter(each ->
                            spelling.number().isWrittenLike(each.registered().number()))
                    .toList();
            return exact.isEmpty()
                    ? same.stream()
                            .filter(each -> each.likeness() != Likeness.DIFFERENT)
                            .toList()
                    : exact;
        }

        boolean fitsLoosely(Candidate near) {
            return near.likeness().agrees()
                    && spelling.number().mayBe(near.registered().number());
        }
    }

    /** @param link what the registrations to look at have in the column that is searched */
    private record Probe(int index, long link) {}

    /** One list for each check, in their order. */
    List<List<Candidate>> find(List<Asked> checks) {
        List<Wanted> wanted = checks.stream().map(this::wanted).toList();
        List<List<Candidate>> found = candidates(
                "number_key = wanted",
                wanted,
                index -> Stream.of(SpellingIndex.numberKey(checks.get(index).number())));
        for (int index = 0; index < found.size(); index++) {
            found.set(index, wanted.get(index).bestOf(found.get(index)));
        }
        // With an address, a loose spelling is enough.
        List<List<Candidate>> near = candidates(
                "(link = wanted or other_link = wanted) and house = its_house",
                wanted,
                index -> wanted.get(index).hasAddress() && found.get(index).isEmpty()
                        ? SpellingIndex.links(wanted.get(index).spelling()).stream()
                        : Stream.empty());
        return IntStream.range(0, found.size())
                .mapToObj(index -> found.get(index).isEmpty()
                        ? near.get(index).stream()
                                .filter(wanted.get(index)::fitsLoosely)
                                .toList()
                        : found.get(index))
                .toList();
    }

    /** For each check of one authority, whether its register may have the number at that address after all, or another does. */
    List<Boolean> mayBeRegistered(List<Asked> checks) {
        List<Wanted> wanted = checks.stream().map(this::wanted).toList();
        List<List<Candidate>> near = candidates(
                "(link = wanted or other_link = wanted) and authority_id = authority",
                wanted,
                index -> SpellingIndex.links(wanted.get(index).spelling()).stream());
        List<List<Candidate>> elsewhere = find(checks.stream()
                .map(check -> new Asked(check.number(), null, check.address()))
                .toList());
        return IntStream.range(0, near.size())
                .mapToObj(index -> Stream.concat(near.get(index).stream(), elsewhere.get(index).stream())
                        .anyMatch(each -> each.likeness() != Likeness.DIFFERENT
                                && wanted.get(index)
                                        .spelling()
                                        .number()
                                        .mayBe(each.registered().number())))
                .toList();
    }

    private Wanted wanted(Asked check) {
        var text =
                new DwellingSpelling.Text(check.number(), requireNonNullElse(check.address(), NO_ADDRESS), null, null);
        return new Wanted(new DwellingSpelling(0, text, knowledge), check.address() != null, check.authorityId());
    }

    private List<List<Candidate>> candidates(String condition, List<Wanted> wanted, IntFunction<Stream<Long>> links) {
        List<Probe> probes = IntStream.range(0, wanted.size())
                .boxed()
                .flatMap(index -> links.apply(index).map(link -> new Probe(index, link)))
                .toList();
        List<List<Candidate>> found = new ArrayList<>();
        wanted.forEach(each -> found.add(new ArrayList<>()));
        db.sql("""
                select distinct on (place, key) place, found.* from unnest(?::integer[], ?::bigint[], ?::integer[], ?::text[]) as probe (place, wanted, its_house, authority)
                cross join lateral (
                    select key, authority_id, text from (select * from spelling where (%s) and registration_id is not null offset 0) same
                    where authority_id = coalesce(authority, authority_id) and exists (
                        select from registration_version where registration_id = same.registration_id
                        and spelling_key = key and ended_position is null offset 0)
                    limit %d) found""".formatted(condition, MAX_CANDIDATES))
                .param(probes.stream().mapToInt(Probe::index).toArray())
                .param(probes.stream().mapToLong(Probe::link).toArray())
                .param(probes.stream()
                        .mapToInt(probe ->
                                SpellingIndex.house(wanted.get(probe.index()).spelling()))
                        .toArray())
                .param(probes.stream()
                        .map(probe -> wanted.get(probe.index()).authorityId())
                        .toArray(String[]::new))
                .query(row -> {
                    int index = row.getInt(1);
                    var registered =
                            new DwellingSpelling(row.getLong(2), SpellingIndex.text(row.getBytes(4)), knowledge);
                    found.get(index)
                            .add(new Candidate(
                                    row.getString(3),
                                    registered,
                                    wanted.get(index).compare(registered)));
                });
        return found;
    }
}
