package eu.sdep.dwellings;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import eu.sdep.events.DwellingEvent;
import java.util.ArrayList;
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
            } else if (correction instanceof DwellingEvent.DwellingSplit split) {
                result.split(Set.copyOf(split.spellings()), split.onlyIfMerged());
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

    /**
     * In a merged dwelling it takes whole parts, and so undoes the merge. Otherwise it takes the stays that write their
     * number in the same way, later ones too.
     */
    private void split(Set<String> keys, boolean onlyIfMerged) {
        List<Linked> dwelling = withFirstOf(keys.stream().sorted().toList());
        Set<String> numbers = spellings(dwelling)
                .filter(each -> keys.contains(Long.toString(each.key())))
                .map(each -> each.text().number())
                .collect(toSet());
        dwellings.remove(dwelling);
        Map<Boolean, List<Linked>> named = dwelling.stream()
                .collect(groupingBy(
                        part -> part.spellings().stream().anyMatch(each -> keys.contains(Long.toString(each.key()))),
                        TreeMap::new,
                        toList()));
        if (named.size() == 2 || onlyIfMerged) {
            dwellings.addAll(named.values());
            return;
        }
        for (boolean splitOff : List.of(false, true)) {
            List<Linked> parts = dwelling.stream()
                    .map(part -> part.spellings().stream()
                            .filter(each -> numbers.contains(each.text().number()) == splitOff)
                            .toList())
                    .filter(part -> !part.isEmpty())
                    .map(Linked::new)
                    .toList();
            if (!parts.isEmpty()) {
                dwellings.add(parts);
            }
        }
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
