package eu.sdep.query.findings;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import eu.sdep.dwellings.Corrections;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.dwellings.Linked;
import eu.sdep.dwellings.Linker;
import eu.sdep.events.DwellingEvent;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.events.Stay;
import eu.sdep.query.findings.EvaluatedDwelling.Audience;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Divides a neighbourhood into dwellings and applies the rules. It is pure, and the order of arrival decides only the ids. */
record Evaluation(Registers registers, Map<String, AreaRulesSet> areas) {
    /**
     * A version of a stay or of a registration that has a spelling.
     *
     * @param counts whether it is current and not cancelled
     * @param stay null for a registration
     * @param received the day on which it was stored; given only for a stay that is implausible
     */
    record Use(
            long spelling,
            long position,
            boolean counts,
            boolean withheld,
            @Nullable ReportedStay stay,
            @Nullable LocalDate received) {}

    /** @param leftOut how many stays did not fit into the turn */
    List<EvaluatedDwelling> of(Neighbourhood neighbourhood, List<Use> uses, int leftOut) {
        List<Use> open = uses.stream().filter(use -> !use.withheld()).toList();
        return open.size() == uses.size()
                ? dwellings(neighbourhood, uses, Audience.ALL, leftOut)
                : Stream.concat(
                                dwellings(neighbourhood, uses, Audience.HOLDER, leftOut).stream(),
                                dwellings(neighbourhood, open, Audience.OTHERS, leftOut).stream())
                        .toList();
    }

    private List<EvaluatedDwelling> dwellings(
            Neighbourhood neighbourhood, List<Use> uses, Audience audience, int leftOut) {
        Map<Long, List<Use>> bySpelling = uses.stream().collect(groupingBy(Use::spelling));
        Function<DwellingSpelling, Stream<Use>> usesOf =
                spelling -> bySpelling.getOrDefault(spelling.key(), List.of()).stream();
        List<DwellingSpelling> known = neighbourhood.members().stream()
                .map(Neighbourhood.Member::spelling)
                .filter(each -> bySpelling.containsKey(each.key()))
                .toList();
        List<DwellingSpelling> active = known.stream()
                .filter(each -> usesOf.apply(each).anyMatch(Use::counts))
                .toList();
        List<List<Linked>> found =
                Corrections.apply(Linker.link(active), withSuccessors(neighbourhood.corrections(), known, active));
        Map<DwellingSpelling, List<DwellingSpelling>> former =
                active.size() == known.size() ? Map.of() : formerSpellings(known, active, neighbourhood);
        List<DwellingSpelling> registered =
                active.stream().filter(DwellingSpelling::isRegistered).toList();

        List<EvaluatedDwelling> dwellings = new ArrayList<>();
        for (List<Linked> parts : found) {
            // The register's spelling is shown, or else the real number that most stays have.
            List<DwellingSpelling> spellings = Corrections.spellings(parts)
                    .sorted(comparing((DwellingSpelling each) -> !each.isRegistered())
                            .thenComparing(each -> !each.hasRealNumber())
                            .thenComparingLong(each ->
                                    -usesOf.apply(each).filter(Use::counts).count())
                            .thenComparing(each -> each.text().number())
                            .thenComparing(each -> each.text().address().oneLine()))
                    .toList();
            List<DwellingSpelling> ended = spellings.stream()
                    .flatMap(each -> former.getOrDefault(each, List.of()).stream())
                    .toList();
            List<Use> own = Stream.concat(spellings.stream(), ended.stream())
                    .flatMap(usesOf)
                    .toList();
            List<Use> current = own.stream()
                    .filter(use -> use.counts() && use.stay() != null)
                    .toList();
            List<ReportedStay> stays = current.stream()
                    .filter(use -> use.received() == null)
                    .map(use -> requireNonNull(use.stay()))
                    .sorted(ReportedStay.BY_ARRIVAL)
                    .toList();
            List<Use> implausible =
                    current.stream().filter(use -> use.received() != null).toList();

            List<Breach> breaches = new ArrayList<>(
                    stays.isEmpty() || registers.closed()
                            ? List.of()
                            : new DwellingRules(parts, stays, registered, registers, areas).check());
            implausible.forEach(
                    use -> breaches.add(implausible(requireNonNull(use.stay()), requireNonNull(use.received()))));
            if (leftOut > 0 && !stays.isEmpty()) {
                breaches.add(Breach.of(Rule.TOO_MANY_STAYS, null, leftOut, 0, List.of(stays.get(stays.size() - 1))));
            }
            dwellings.add(new EvaluatedDwelling(
                    Collections.min(own, comparingLong(Use::position)).spelling(),
                    audience,
                    spellings,
                    ended,
                    parts.stream().allMatch(Linked::isPlaceholder),
                    stays,
                    implausible.stream().map(use -> requireNonNull(use.stay())).toList(),
                    breaches));
        }
        return dwellings;
    }

    /** A correction outlasts a new version of what it names: the active spellings of the same number take that one's place. */
    private static List<DwellingEvent> withSuccessors(
            List<DwellingEvent> corrections, List<DwellingSpelling> known, List<DwellingSpelling> active) {
        if (corrections.isEmpty() || active.size() == known.size()) {
            return corrections;
        }
        Set<DwellingSpelling> isActive = Set.copyOf(active);
        Map<String, String> sameNumber = new HashMap<>();
        Map<String, String> sameText = new HashMap<>();
        for (Linked linked : Linker.link(known)) {
            List<DwellingSpelling> successors =
                    linked.spellings().stream().filter(isActive::contains).toList();
            for (DwellingSpelling former : linked.spellings().stream()
                    .filter(each -> !isActive.contains(each))
                    .toList()) {
                String key = Long.toString(former.key());
                successors.stream().findFirst().ifPresent(next -> sameNumber.put(key, Long.toString(next.key())));
                successors.stream()
                        .filter(next ->
                                next.text().number().equals(former.text().number()))
                        .findFirst()
                        .ifPresent(next -> sameText.put(key, Long.toString(next.key())));
            }
        }
        return corrections.stream()
                .<DwellingEvent>map(correction -> correction instanceof DwellingEvent.DwellingsMerged merged
                        ? new DwellingEvent.DwellingsMerged(
                                merged.authorityId(),
                                followedBy(merged.spellings(), sameNumber),
                                followedBy(merged.others(), sameNumber))
                        : new DwellingEvent.DwellingSplit(
                                correction.authorityId(),
                                followedBy(correction.spellings(), sameText),
                                ((DwellingEvent.DwellingSplit) correction).onlyIfMerged()))
                .toList();
    }

    private static List<String> followedBy(List<String> keys, Map<String, String> successors) {
        return Stream.concat(keys.stream(), keys.stream().map(successors::get).filter(Objects::nonNull))
                .toList();
    }

    /**
     * A spelling that was corrected away joins nothing. It only follows an active one that it would have joined, so that
     * the dwelling keeps its id.
     */
    private static Map<DwellingSpelling, List<DwellingSpelling>> formerSpellings(
            List<DwellingSpelling> known, List<DwellingSpelling> active, Neighbourhood neighbourhood) {
        Set<DwellingSpelling> isActive = Set.copyOf(active);
        Map<DwellingSpelling, List<DwellingSpelling>> former = new HashMap<>();
        for (List<Linked> parts : Corrections.apply(Linker.link(known), neighbourhood.corrections())) {
            Corrections.spellings(parts)
                    .filter(isActive::contains)
                    .findFirst()
                    .ifPresent(leader -> former.put(
                            leader,
                            Corrections.spellings(parts)
                                    .filter(each -> !isActive.contains(each))
                                    .toList()));
        }
        return former;
    }

    private static Breach implausible(ReportedStay stay, LocalDate received) {
        int nights = Math.toIntExact(ChronoUnit.DAYS.between(stay.arrival(), stay.departure()));
        int year = stay.arrival().getYear();
        if (nights > Stay.MOST_NIGHTS) {
            return Breach.of(Rule.IMPLAUSIBLE_STAY, year, nights, Stay.MOST_NIGHTS, List.of(stay))
                    .with("has " + nights + " nights");
        }
        int years = Math.max(Stay.MOST_YEARS_AHEAD, (int) ChronoUnit.YEARS.between(received, stay.departure())) + 1;
        return Breach.of(Rule.IMPLAUSIBLE_STAY, year, years, Stay.MOST_YEARS_AHEAD, List.of(stay))
                .with("ends more than " + (years - 1) + " years after it was reported");
    }
}
