package eu.sdep.dwellings;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import eu.sdep.dwellings.DwellingSpelling.Link;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Joins the spellings of one authority. It takes the surest links first, and leaves out each link that would join two
 * registrations or two numbers that contradict each other. The result depends only on the set of spellings.
 */
public final class Linker {
    /** Each spelling is compared with this many others, so that a number that thousands use costs no more for each. */
    private static final int MAX_COMPARED = 200;

    /** Why two spellings are one, from the surest reason to the least sure. */
    private enum Reason {
        SAME_NUMBER_AT_ONE_ADDRESS,
        SAME_CHARACTERS_AT_ONE_ADDRESS,
        LABEL_OR_ZEROS_AT_ONE_ADDRESS,
        REGISTERED_NUMBER,
        ENDING_AT_ONE_ADDRESS,
        SAME_NUMBER
    }

    private record Pair(DwellingSpelling one, DwellingSpelling other) {}

    private final Groups<DwellingSpelling> groups;

    private Linker(List<DwellingSpelling> spellings) {
        groups = new Groups<>(spellings);
    }

    public static List<Linked> link(Collection<DwellingSpelling> spellings) {
        if (spellings.size() == 1) {
            return List.of(new Linked(List.copyOf(spellings)));
        }
        List<DwellingSpelling> sorted = spellings.stream()
                .sorted(comparing((DwellingSpelling each) -> !each.isRegistered())
                        .thenComparing(each -> each.address().house())
                        .thenComparing(each -> each.text().number())
                        .thenComparing(each -> each.text().address().oneLine())
                        .thenComparingLong(DwellingSpelling::key))
                .toList();
        var linker = new Linker(sorted);
        linker.joinByNumber(sorted);
        linker.joinByAddress();
        return linker.groups.all().stream().map(Linked::new).toList();
    }

    private void joinByNumber(List<DwellingSpelling> spellings) {
        Map<Reason, List<Pair>> pairs = new EnumMap<>(Reason.class);
        eachPair(
                spellings,
                Linker::numberLinks,
                pair -> reason(pair)
                        .ifPresent(reason -> pairs.computeIfAbsent(reason, first -> new ArrayList<>())
                                .add(pair)));
        pairs.values().forEach(this::joinUnlessInDoubt);
    }

    private void joinByAddress() {
        List<DwellingSpelling> withoutNumber = groups.all().stream()
                .filter(group -> new Linked(group).isPlaceholder())
                .flatMap(List::stream)
                // Only near ones are compared, so in a house with hundreds of flats those of one flat must be together.
                .sorted(comparing(each -> each.address().flat().parts().toString()))
                .toList();
        eachPair(withoutNumber, each -> Stream.of(each.place()), pair -> {
            if (pair.one().address().compare(pair.other().address()) == Likeness.SAME) {
                groups.join(pair.one(), pair.other());
            }
        });
    }

    private static Stream<Link> numberLinks(DwellingSpelling spelling) {
        return Stream.concat(
                spelling.hasRealNumber() ? Stream.of(new Link(spelling.number().characters(), "")) : Stream.empty(),
                spelling.links().stream());
    }

    private static void eachPair(
            List<DwellingSpelling> spellings, Function<DwellingSpelling, Stream<Link>> links, Consumer<Pair> action) {
        Map<Link, List<DwellingSpelling>> sharing = new HashMap<>();
        for (DwellingSpelling spelling : spellings) {
            Set<DwellingSpelling> earlier = new LinkedHashSet<>();
            links.apply(spelling).forEach(link -> {
                List<DwellingSpelling> others = sharing.computeIfAbsent(link, first -> new ArrayList<>());
                // Registrations are sorted first, and must be met by all.
                others.stream().limit(2).forEach(earlier::add);
                earlier.addAll(others.subList(Math.max(0, others.size() - MAX_COMPARED), others.size()));
                others.add(spelling);
            });
            earlier.forEach(other -> action.accept(new Pair(other, spelling)));
        }
    }

    private static Optional<Reason> reason(Pair pair) {
        DwellingSpelling one = pair.one();
        DwellingSpelling other = pair.other();
        ParsedNumber.Fit fit = one.number().fit(other.number());
        boolean registered = one.isRegistered() || other.isRegistered();
        boolean placeholder =
                Stream.of(one, other).anyMatch(each -> each.number().kind() == ParsedNumber.Kind.PLACEHOLDER);
        if (fit == ParsedNumber.Fit.NONE
                || (placeholder && !(registered && one.number().hasCharactersOf(other.number())))
                || !(registered || one.hasRealNumber() || other.hasRealNumber())) {
            return Optional.empty();
        }
        Likeness addresses = one.address().compare(other.address());
        if (addresses.agrees()) {
            return Optional.of(
                    switch (fit) {
                        case SAME_GROUPS -> Reason.SAME_NUMBER_AT_ONE_ADDRESS;
                        case SAME_CHARACTERS -> Reason.SAME_CHARACTERS_AT_ONE_ADDRESS;
                        case SAME_BUT_LABEL_OR_ZEROS -> Reason.LABEL_OR_ZEROS_AT_ONE_ADDRESS;
                        default -> Reason.ENDING_AT_ONE_ADDRESS;
                    });
        }
        boolean sameNumber = fit == ParsedNumber.Fit.SAME_GROUPS
                ? one.hasRealNumber() || addresses != Likeness.DIFFERENT
                : fit == ParsedNumber.Fit.SAME_CHARACTERS && addresses != Likeness.DIFFERENT;
        return sameNumber
                ? Optional.of(
                        registered && fit == ParsedNumber.Fit.SAME_GROUPS
                                ? Reason.REGISTERED_NUMBER
                                : Reason.SAME_NUMBER)
                : Optional.empty();
    }

    /** A group that could belong to either of two dwellings joins neither. */
    private void joinUnlessInDoubt(List<Pair> pairs) {
        Map<DwellingSpelling, List<DwellingSpelling>> members = groups.byLeader();
        Map<DwellingSpelling, Set<DwellingSpelling>> neighbours = new LinkedHashMap<>();
        for (Pair pair : pairs) {
            DwellingSpelling one = groups.leader(pair.one());
            DwellingSpelling other = groups.leader(pair.other());
            if (!one.equals(other)) {
                neighbours.computeIfAbsent(one, first -> new HashSet<>()).add(other);
                neighbours.computeIfAbsent(other, first -> new HashSet<>()).add(one);
            }
        }
        Predicate<Collection<DwellingSpelling>> fitTogether = leaders -> mayBeOne(leaders.stream()
                .flatMap(leader -> requireNonNull(members.get(leader)).stream())
                .toList());
        for (List<DwellingSpelling> chain : chains(neighbours.keySet(), neighbours)) {
            if (fitTogether.test(chain)) {
                joinAll(chain);
                continue;
            }
            chain.forEach(leader -> requireNonNull(neighbours.get(leader))
                    .removeIf(other -> !fitTogether.test(List.of(leader, other))));
            List<DwellingSpelling> sure = chain.stream()
                    .filter(leader -> fitTogether.test(requireNonNull(neighbours.get(leader))))
                    .toList();
            chains(new LinkedHashSet<>(sure), neighbours).stream()
                    .filter(fitTogether)
                    .forEach(this::joinAll);
        }
    }

    private static List<List<DwellingSpelling>> chains(
            Set<DwellingSpelling> leaders, Map<DwellingSpelling, Set<DwellingSpelling>> neighbours) {
        var chains = new Groups<>(leaders);
        leaders.forEach(leader -> requireNonNull(neighbours.get(leader)).stream()
                .filter(leaders::contains)
                .forEach(other -> chains.join(leader, other)));
        return chains.all();
    }

    private void joinAll(List<DwellingSpelling> spellings) {
        spellings.forEach(each -> groups.join(spellings.get(0), each));
    }

    private static boolean mayBeOne(List<DwellingSpelling> spellings) {
        if (spellings.stream()
                        .map(each -> each.text().registrationId())
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1) {
            return false;
        }
        Collection<ParsedNumber> numbers = spellings.stream()
                .collect(toMap(each -> each.text().number(), DwellingSpelling::number, (first, same) -> first))
                .values();
        return numbers.stream().noneMatch(one -> numbers.stream().anyMatch(one::contradicts));
    }
}
