package eu.sdep.query.register;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.registry.NumberCheck;
import eu.sdep.api.registry.NumberCheck.Answer;
import eu.sdep.api.registry.NumberCheck.Asked;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.dwellings.Knowledge;
import eu.sdep.dwellings.Likeness;
import eu.sdep.events.Address;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Exchange;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.search.SpellingIndex;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tells anyone whether a number is valid (Art. 10(3)(b)). Only a platform may have an address compared. */
@RestController
record NumberChecks(Queries queries, ModelSettings settings, Directory directory) {
    /** Enough to see that a number is ambiguous. */
    private static final int MAX_CANDIDATES = 20;

    /** @param link what the registrations to look at have in the column that is searched */
    private record Probe(
            int index, long link, int house, @Nullable String authorityId) {}

    private record Candidate(String authorityId, DwellingSpelling registered) {
        String registrationId() {
            return requireNonNull(registered.text().registrationId());
        }
    }

    @PostMapping(Face.REGISTRY_ROOT + "/public/checks")
    @Route(
            id = "checkNumbers",
            summary = "Says for up to 1,000 numbers whether they are valid; needs no token",
            action = Route.CHECK,
            resource = "registration",
            open = true,
            body = NumberCheck.Batch.class,
            refusals = {401, 422, 429})
    NumberCheck.Answers check(HttpServletRequest request) {
        Exchange exchange = Exchange.of(request);
        boolean platform = exchange.identity() != null && exchange.caller().has(Role.PLATFORM);
        // For anybody else the address must change nothing, or the status would tell whether it is the right one.
        List<Asked> checks = NumberCheck.readBatch(Bodies.open(request, Bodies.MAX_BATCH_BYTES)).stream()
                .map(asked -> platform ? asked : new Asked(asked.number(), asked.authorityId(), null))
                .toList();
        return new NumberCheck.Answers(queries.read(now -> answers(checks)));
    }

    private List<Answer> answers(List<Asked> checks) {
        directory.refresh();
        ModelSettings.Built built = settings.get();
        Knowledge knowledge = built.knowledge();
        List<DwellingSpelling> asked = checks.stream()
                .map(each -> new DwellingSpelling(
                        0,
                        new DwellingSpelling.Text(
                                each.number(),
                                requireNonNullElse(each.address(), new Address("", null, null, null, "", "", null)),
                                null,
                                null),
                        knowledge))
                .toList();
        List<@Nullable String> authorities =
                checks.stream().map(Asked::authorityId).map(this::clientId).toList();

        Map<Integer, List<Candidate>> found = candidates(
                "number_key = wanted",
                knowledge,
                IntStream.range(0, checks.size())
                        .mapToObj(index -> new Probe(
                                index, SpellingIndex.numberKey(checks.get(index).number()), 0, authorities.get(index)))
                        .toList());
        found.replaceAll((index, same) ->
                bestOf(same, asked.get(index), checks.get(index).address() != null));

        // With an address, a loose spelling is enough.
        candidates(
                        "(link = wanted or other_link = wanted) and house = its_house",
                        knowledge,
                        IntStream.range(0, checks.size())
                                .filter(index -> checks.get(index).address() != null
                                        && found.getOrDefault(index, List.of()).isEmpty())
                                .boxed()
                                .flatMap(index -> SpellingIndex.links(asked.get(index)).stream()
                                        .map(link -> new Probe(
                                                index,
                                                link,
                                                SpellingIndex.house(asked.get(index)),
                                                authorities.get(index))))
                                .toList())
                .forEach((index, near) -> found.put(
                        index,
                        near.stream()
                                .filter(each -> asked.get(index)
                                                .number()
                                                .mayBe(each.registered().number())
                                        && asked.get(index)
                                                .address()
                                                .compare(each.registered().address())
                                                .agrees())
                                .toList()));

        Map<String, RegistrationHistory> histories = RegistrationHistory.read(
                settings.db(),
                found.values().stream()
                        .filter(only -> only.size() == 1)
                        .map(only -> only.get(0).registrationId())
                        .toList(),
                built.zone());
        LocalDate today = LocalDate.now(built.zone());
        return IntStream.range(0, checks.size())
                .mapToObj(index -> {
                    List<Candidate> fitting = found.getOrDefault(index, List.of());
                    if (fitting.size() != 1) {
                        return new Answer(fitting.isEmpty() ? "unknown" : "ambiguous", null, null);
                    }
                    Candidate only = fitting.get(0);
                    Likeness likeness = checks.get(index).address() == null
                            ? Likeness.UNSURE
                            : asked.get(index)
                                    .address()
                                    .compare(only.registered().address());
                    return new Answer(
                            requireNonNull(histories.get(only.registrationId())).statusOn(today),
                            directory
                                    .party(PartyKind.AUTHORITY, only.authorityId())
                                    .orElseThrow()
                                    .latest()
                                    .name(),
                            likeness == Likeness.UNSURE ? null : Boolean.valueOf(likeness.agrees()));
                })
                .toList();
    }

    /** An authority goes by its client id or its public id. */
    private @Nullable String clientId(@Nullable String authorityId) {
        return authorityId == null
                        || directory.party(PartyKind.AUTHORITY, authorityId).isPresent()
                ? authorityId
                : directory.clientIdOf(PartyKind.AUTHORITY, authorityId).orElse(authorityId);
    }

    /** Of registrations with the same characters, those with the same groups of digits come first. */
    private static List<Candidate> bestOf(List<Candidate> same, DwellingSpelling asked, boolean hasAddress) {
        List<Candidate> exact = same.stream()
                .filter(each ->
                        each.registered().text().number().equals(asked.text().number())
                                || asked.number()
                                        .isWrittenLike(each.registered().number()))
                .toList();
        return !exact.isEmpty()
                ? exact
                : same.stream()
                        .filter(each -> !hasAddress
                                || asked.address().compare(each.registered().address()) != Likeness.DIFFERENT)
                        .toList();
    }

    /** The current registrations that each probe finds, by its index. */
    private Map<Integer, List<Candidate>> candidates(String condition, Knowledge knowledge, List<Probe> probes) {
        Map<Integer, List<Candidate>> found = new HashMap<>();
        settings.db()
                .sql("""
                select distinct on (place, key) place, found.* from unnest(?::integer[], ?::bigint[], ?::integer[], ?::text[]) as probe (place, wanted, its_house, authority)
                cross join lateral (
                    select key, authority_id, text from (select * from spelling where (%s) and registration_id is not null offset 0) same
                    where authority_id = coalesce(authority, authority_id) and exists (
                        select from registration_version where registration_id = same.registration_id
                        and spelling_key = key and ended_position is null offset 0)
                    limit %d) found""".formatted(condition, MAX_CANDIDATES))
                .param(probes.stream().mapToInt(Probe::index).toArray())
                .param(probes.stream().mapToLong(Probe::link).toArray())
                .param(probes.stream().mapToInt(Probe::house).toArray())
                .param(probes.stream().map(Probe::authorityId).toArray(String[]::new))
                .query(row -> {
                    found.computeIfAbsent(row.getInt(1), first -> new ArrayList<>())
                            .add(new Candidate(
                                    row.getString(3),
                                    new DwellingSpelling(
                                            row.getLong(2), SpellingIndex.text(row.getBytes(4)), knowledge)));
                });
        return found;
    }
}
