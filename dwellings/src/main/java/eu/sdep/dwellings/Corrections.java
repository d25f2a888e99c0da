package eu.sdep.dwellings;

import static java.util.stream.Collectors.groupingBy;

import eu.sdep.events.DwellingEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Applies the merges and splits of officers, in their order, to what the {@link Linker} found. */
public final class Corrections {
    private final List<List<Linked>> dwellings = new ArrayList<>();

    private Corrections(List<Linked> found) {
        found.forEach(linked -> dwellings.add(List.of(linked)));
    }

    /** Gives the parts of each dwelling. A correction whose spellings are all erased has no effect. */
    public static List<List<Linked>> apply(List<Linked> found, List<DwellingEvent> corrections) {
        var result = new Corrections(found);
        for (DwellingEvent correction : corrections) {
            if (correction instanceof DwellingEvent.DwellingsMerged merged) {
                result.merge(merged);
            } else {
                result.split(Set.copyOf(correction.spellings()), Set.copyOf(correction.others()));
            }
        }
        return result.dwellings;
    }

    private void merge(DwellingEvent.DwellingsMerged merged) {
        List<Linked> one = withFirstOf(merged.spellings());
        List<Linked> other = withFirstOf(merged.others());
        if (!one.isEmpty() && !other.isEmpty() && !one.equals(other)) {
            dwellings.removeAll(List.of(one, other));
            dwellings.add(Stream.concat(one.stream(), other.stream()).toList());
        }
    }

    private void split(Set<String> keys, Set<String> otherKeys) {
        List<Linked> dwelling = withFirstOf(keys.stream().sorted().toList());
        Map<Boolean, List<Linked>> sides = new TreeMap<>();
        List<DwellingSpelling> chosen = named(dwelling, keys);
        for (Linked part : dwelling) {
            List<DwellingSpelling> others = named(List.of(part), otherKeys);
            boolean wholly = others.isEmpty() && !Collections.disjoint(chosen, part.spellings());
            part.spellings().stream()
                    .collect(groupingBy(each -> wholly || likeness(each, chosen) > likeness(each, others)))
                    .forEach((splitOff, side) -> sides.computeIfAbsent(splitOff, first -> new ArrayList<>())
                            .add(new Linked(side)));
        }
        dwellings.remove(dwelling);
        dwellings.addAll(sides.values());
    }

    /** A later stay goes with the side that writes its number most alike. */
    private static int likeness(DwellingSpelling spelling, List<DwellingSpelling> side) {
        if (side.stream()
                .anyMatch(each -> each.text().number().equals(spelling.text().number()))) {
            return 2;
        }
        return side.stream()
                        .anyMatch(each -> each.hasRealNumber() && each.number().isWrittenLike(spelling.number()))
                ? 1
                : 0;
    }

    private static List<DwellingSpelling> named(List<Linked> parts, Set<String> keys) {
        return spellings(parts)
                .filter(each -> keys.contains(Long.toString(each.key())))
                .toList();
    }

    private List<Linked> withFirstOf(List<String> keys) {
        return keys.stream()
                .map(Long::valueOf)
                .flatMap(key ->
                        dwellings.stream().filter(parts -> spellings(parts).anyMatch(each -> each.key() == key)))
                .findFirst()
                .orElse(List.of());
    }

    public static Stream<DwellingSpelling> spellings(List<Linked> parts) {
        return parts.stream().flatMap(part -> part.spellings().stream());
    }
}
