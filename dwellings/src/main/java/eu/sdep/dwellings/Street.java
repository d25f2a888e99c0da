package eu.sdep.dwellings;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A street's name, apart from its type and from words such as "de" and "saint".
 *
 * @param name without initials, unless it has nothing else
 */
record Street(List<String> name, Set<Knowledge.StreetType> types) {
    private static final int SHORTEST_WITH_ERROR = 3;
    private static final int SHORTEST_PART = 4;

    /** Two streets of one postcode are not this long and only one letter apart. */
    private static final int SHORTEST_SURE_WITH_ERROR = 7;

    static Street of(List<String> words, Knowledge knowledge) {
        List<String> name = new ArrayList<>();
        Set<Knowledge.StreetType> types = new HashSet<>();
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            boolean filler = knowledge.is(Knowledge.Kind.FILLER, word);
            // "St" is a street at the end and a saint elsewhere. One letter is a type only at either end.
            boolean mayBeType = at == words.size() - 1 || (!filler && (at == 0 || word.length() > 1));
            if (mayBeType && !knowledge.typesOf(word).isEmpty()) {
                types.addAll(knowledge.typesOf(word));
            } else if (!filler) {
                int ending = knowledge.startOfEnding(word);
                types.addAll(knowledge.typesOf(word.substring(ending)));
                name.add(Words.withoutZeros(knowledge.usualForm(word.substring(0, ending))));
            }
        }
        List<String> full = name.stream()
                .filter(word -> word.length() > 1 || Words.isNumber(word))
                .toList();
        if (name.isEmpty()) {
            // As in "La Rambla" and "Markt".
            words.stream()
                    .filter(word -> word.length() > 2)
                    .reduce((first, last) -> last)
                    .ifPresent(name::add);
        }
        return new Street(full.isEmpty() ? List.copyOf(name) : full, Set.copyOf(types));
    }

    String joined() {
        return String.join("", name);
    }

    Likeness compare(Street other) {
        if (name.isEmpty() || other.name.isEmpty()) {
            return name.equals(other.name) ? Likeness.LIKELY : Likeness.UNSURE;
        }
        boolean typesDiffer =
                !types.isEmpty() && !other.types.isEmpty() && Collections.disjoint(meanings(), other.meanings());
        return compareNames(other).and(typesDiffer ? Likeness.UNSURE : Likeness.SAME);
    }

    /** As Rue de la Loi and Wetstraat. */
    boolean mayTranslate(Street other, Knowledge knowledge) {
        return Collections.disjoint(languages(), other.languages())
                && languages().stream()
                        .anyMatch(own ->
                                other.languages().stream().anyMatch(theirs -> knowledge.areUsedTogether(own, theirs)));
    }

    Set<String> meanings() {
        return types.stream().map(Knowledge.StreetType::meaning).collect(toSet());
    }

    private Set<String> languages() {
        return types.stream().map(Knowledge.StreetType::language).collect(toSet());
    }

    private Likeness compareNames(Street other) {
        String one = joined();
        String two = other.joined();
        int errors = Words.errors(one, two);
        int shortest = Math.min(one.length(), two.length());
        int longest = Math.max(one.length(), two.length());
        if (errors == 0) {
            return Likeness.SAME;
        }
        if (!numbers().isEmpty() && !other.numbers().isEmpty() && Collections.disjoint(numbers(), other.numbers())) {
            return Likeness.DIFFERENT;
        }
        if (errors == 1 && longest >= SHORTEST_WITH_ERROR) {
            return longest >= SHORTEST_SURE_WITH_ERROR && numbers().equals(other.numbers())
                    ? Likeness.SAME
                    : Likeness.LIKELY;
        }
        boolean partOfOther = shortest >= SHORTEST_PART
                && (Words.sound(one).contains(Words.sound(two))
                        || Words.sound(two).contains(Words.sound(one)));
        if (partOfOther || isShortFor(other) || other.isShortFor(this)) {
            return Likeness.LIKELY;
        }
        return errors * 4 <= longest ? Likeness.UNSURE : Likeness.DIFFERENT;
    }

    /** As "Garibaldi" is for "Giuseppe Garibaldi", and "Gral. Mitre" for "General Mitre". */
    private boolean isShortFor(Street other) {
        return name.stream().anyMatch(word -> word.length() >= SHORTEST_WITH_ERROR)
                && name.stream()
                        .allMatch(word -> other.name.stream()
                                .anyMatch(full -> Words.isNumber(word)
                                        ? full.equals(word)
                                        : full.startsWith(word)
                                                || (full.length() > SHORTEST_PART && Words.errors(word, full) <= 1)));
    }

    private List<String> numbers() {
        return name.stream().filter(Words::isNumber).toList();
    }

    @Override
    public String toString() {
        return "Street[withheld]";
    }
}
