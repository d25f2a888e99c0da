package eu.sdep.query.findings;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import eu.sdep.dwellings.Corrections;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.dwellings.Likeness;
import eu.sdep.dwellings.Linked;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.query.register.RegistrationHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies all rules about a number to one dwelling, and has {@link LettingRules} apply the others.
 *
 * @param parts more than one after a merge
 * @param stays plausible ones, in order of arrival
 * @param nearby the authority's registrations that have a link with the dwelling
 */
record DwellingRules(
        List<Linked> parts,
        List<ReportedStay> stays,
        List<DwellingSpelling> nearby,
        Registers registers,
        Map<String, AreaRulesSet> areas) {
    List<Breach> check() {
        RegistrationHistory registration = parts.stream()
                .map(registers::historyOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        List<DwellingSpelling> strays =
                awayFromRegistration((each, registered) -> each.address().countsApartFrom(registered.address()));
        Set<Long> surely = awayFromRegistration(DwellingRules::isElsewhere).stream()
                .map(DwellingSpelling::key)
                .collect(toSet());
        Set<Long> elsewhere = strays.stream().map(DwellingSpelling::key).collect(toSet());
        Map<Boolean, List<ReportedStay>> away =
                stays.stream().collect(partitioningBy(stay -> elsewhere.contains(stay.spelling())));
        List<ReportedStay> misplaced = requireNonNull(away.get(true));

        // An earlier address is erased in time, so any stay from before a change of address may have been at it.
        LocalDate movedOn = parts.stream()
                .map(registers::historyOf)
                .filter(Objects::nonNull)
                .map(history -> history.current().movedOn())
                .filter(Objects::nonNull)
                .max(naturalOrder())
                .orElse(LocalDate.MIN);
        Predicate<ReportedStay> sinceMove = stay -> stay.arrival().isAfter(movedOn);
        Predicate<ReportedStay> mismatch = sinceMove.and(stay -> surely.contains(stay.spelling()));

        // Whoever copied a number must not put its owner or another copier over a limit, so each address counts apart.
        List<Breach> breaches = new ArrayList<>(atOneAddress(requireNonNull(away.get(false)), registration));
        for (List<ReportedStay> atOne : byAddress(misplaced, strays)) {
            long earliest = Collections.min(atOne, comparingLong(ReportedStay::position))
                    .spelling();
            atOneAddress(atOne, atOne.stream().allMatch(mismatch) ? null : registration)
                    .forEach(breach -> breaches.add(breach.atAnotherAddress(earliest)));
        }

        breaches.addAll(eachYear(
                Rule.ADDRESS_MISMATCH, misplaced.stream().filter(mismatch).toList(), "the register"));
        sharedNumber(sinceMove).ifPresent(breaches::add);
        if (registration != null) {
            breaches.addAll(invalidNights(registration));
        } else if (parts.stream().allMatch(Linked::isPlaceholder)) {
            breaches.addAll(eachYear(Rule.NO_NUMBER, stays, ""));
        } else if (!mayBeRegistered()) {
            breaches.addAll(eachYear(Rule.UNKNOWN_NUMBER, registers.complete() ? stays : List.of(), ""));
            Set<Long> foreign = Corrections.spellings(parts)
                    .filter(this::isOfAnotherRegister)
                    .map(DwellingSpelling::key)
                    .collect(toSet());
            breaches.addAll(eachYear(
                    Rule.ADDRESS_MISMATCH,
                    stays.stream()
                            .filter(stay -> foreign.contains(stay.spelling()))
                            .toList(),
                    "another authority's register"));
        }
        return breaches;
    }

    private List<Breach> atOneAddress(List<ReportedStay> there, @Nullable RegistrationHistory registration) {
        return Stream.concat(
                        new LettingRules(areas, registration).check(there).stream(),
                        eachYear(
                                Rule.LET_AFTER_REMOVAL,
                                there.stream()
                                        .filter(ReportedStay::afterRemoval)
                                        .toList(),
                                "")
                                .stream())
                .toList();
    }

    private static Collection<List<ReportedStay>> byAddress(
            List<ReportedStay> stays, List<DwellingSpelling> spellings) {
        List<DwellingSpelling> addresses = Linked.differentAddresses(spellings);
        Map<Long, Long> addressOf = spellings.stream()
                .collect(toMap(
                        DwellingSpelling::key,
                        each -> addresses.stream()
                                .filter(known ->
                                        known.address().compare(each.address()).agrees())
                                .findFirst()
                                .orElse(each)
                                .key()));
        return stays.stream()
                .collect(groupingBy(stay -> requireNonNull(addressOf.get(stay.spelling()))))
                .values();
    }

    private List<DwellingSpelling> awayFromRegistration(BiPredicate<DwellingSpelling, DwellingSpelling> isAway) {
        return parts.stream()
                .flatMap(part -> part.registration().stream()
                        .flatMap(registered -> part.spellings().stream()
                                .filter(each -> !each.isRegistered() && isAway.test(each, registered))))
                .toList();
    }

    /** A registration that was not sure enough to be joined is still enough not to accuse. */
    private boolean mayBeRegistered() {
        return Corrections.spellings(parts)
                .anyMatch(each -> Stream.of(nearby, registers.foreignTo(each), registers.similarTo(each))
                        .flatMap(List::stream)
                        .anyMatch(registered ->
                                each.number().mayBe(registered.number()) && !isElsewhere(each, registered)));
    }

    /** A number that several registers hold is one of a series that each town has for itself. */
    private boolean isOfAnotherRegister(DwellingSpelling spelling) {
        List<DwellingSpelling> holders = registers.foreignTo(spelling);
        return holders.size() == 1
                && spelling.number().isWrittenLike(holders.get(0).number());
    }

    private static boolean isElsewhere(DwellingSpelling spelling, DwellingSpelling registered) {
        return spelling.address().compare(registered.address()) == Likeness.DIFFERENT;
    }

    /** The evidence is the latest stay at each address. The parts that an officer merged have numbers of their own. */
    private Optional<Breach> sharedNumber(Predicate<ReportedStay> counts) {
        Map<Long, ReportedStay> latest = new HashMap<>();
        stays.stream().filter(counts).forEach(stay -> latest.put(stay.spelling(), stay));
        return parts.stream()
                .filter(part -> !part.isPlaceholder())
                .map(part -> Linked.differentAddresses(part.spellings().stream()
                        .filter(each -> latest.containsKey(each.key()))
                        .toList()))
                .filter(addresses -> addresses.size() > 1)
                .max(comparingInt(List::size))
                .map(addresses -> Breach.of(
                        Rule.SHARED_REGISTRATION_NUMBER,
                        null,
                        addresses.size(),
                        1,
                        addresses.stream()
                                .map(each -> requireNonNull(latest.get(each.key())))
                                .sorted(ReportedStay.BY_ARRIVAL)
                                .toList()));
    }

    /** After a merge of two registrations, each stay answers to its own. */
    private List<Breach> invalidNights(RegistrationHistory first) {
        Map<Long, RegistrationHistory> bySpelling = new HashMap<>();
        parts.forEach(part -> part.spellings()
                .forEach(each -> bySpelling.put(each.key(), requireNonNullElse(registers.historyOf(part), first))));
        List<Breach> breaches = new ArrayList<>();
        LettingRules.byYearOfNights(stays).forEach((year, ofYear) -> {
            Map<LocalDate, String> faults = new HashMap<>();
            List<ReportedStay> evidence = new ArrayList<>();
            for (ReportedStay stay : ofYear) {
                RegistrationHistory history = bySpelling.getOrDefault(stay.spelling(), first);
                List<LocalDate> invalid = stay.nights()
                        .filter(night -> night.getYear() == year && !history.isValidOn(night))
                        .toList();
                invalid.forEach(night ->
                        faults.put(night, history.statusOn(night).replace("expired", "outside its term of validity")));
                if (!invalid.isEmpty()) {
                    evidence.add(stay);
                }
            }
            if (!evidence.isEmpty()) {
                breaches.add(Breach.of(Rule.INVALID_NUMBER, year, faults.size(), 0, evidence)
                        .with(String.join(" or ", new TreeSet<>(faults.values()))));
            }
        });
        return breaches;
    }

    private static List<Breach> eachYear(Rule rule, List<ReportedStay> stays, String detail) {
        return stays.stream().collect(groupingBy(ReportedStay::year)).entrySet().stream()
                .map(year -> Breach.of(
                                rule,
                                year.getKey(),
                                Bookings.of(year.getValue()).once().size(),
                                0,
                                year.getValue())
                        .with(detail))
                .toList();
    }
}
