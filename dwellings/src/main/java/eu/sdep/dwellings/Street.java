package eu.sdep.dwellings;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * A street's name, apart from its type and from words such as "de" and "saint".
 *
 * @param name without initials, unless it has nothing else
 * @param written all but the type as one word, because a typing error can hide a word such as "saint"
 */
record Street(List<Name> name, List<String> numbers, Name joined, Name written, Set<Knowledge.StreetType> types) {
    private static final int SHORTEST_WITH_ERROR = 3;
    private static final int SHORTEST_PART = 4;
    private static final int SHORTEST_STEM = 6;

    /** Two streets of one postcode are not this long and only one letter apart. */
    private static final int SHORTEST_SURE_WITH_ERROR = 7;

    /** Each of two spellings may have a wrong letter, and one Greek or Cyrillic letter may be two Latin ones. */
    private static final int ERRORS_IN_DOUBT = 2;

    /** @param endsWithDot whether the last word is marked as cut short, as in "Hauptg." */
    static Street of(List<String> line, boolean endsWithDot, Knowledge knowledge) {
        List<String> words = withTypeApart(knowledge.withWholeTypes(line), endsWithDot, knowledge);
        List<String> name = new ArrayList<>();
        List<String> written = new ArrayList<>();
        Set<Knowledge.StreetType> types = new HashSet<>();
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            boolean filler = knowledge.is(Knowledge.Kind.FILLER, word);
            // "St" is a street at the end and a saint elsewhere. One letter is a type only at either end.
            boolean mayBeType = at == words.size() - 1 || (!filler && (at == 0 || word.length() > 1));
            if (mayBeType && !knowledge.typesOf(word).isEmpty()) {
                types.addAll(knowledge.typesOf(word));
                continue;
            }
            written.add(word);
            if (!filler) {
                name.add(Words.withoutZeros(knowledge.usualForm(word)));
            }
        }
        List<String> allTypes = words.stream()
                .filter(word -> !knowledge.typesOf(word).isEmpty())
                .toList();
        if (name.isEmpty() && allTypes.size() > 1) {
            // As in "Quay Street" and "Quay St": either word may be the name.
            allTypes.stream().filter(word -> word.length() > 2).forEach(name::add);
        }
        if (name.isEmpty()) {
            // As in "Burgweg" and "La Rambla", whose names are also a title and a type.
            Stream.concat(words.stream(), written.stream().filter(word -> word.length() > SHORTEST_WITH_ERROR))
                    .filter(word -> word.length() > 2)
                    .reduce((first, last) -> last)
                    .ifPresent(name::add);
        }
        List<String> full = name.stream()
                .filter(word -> word.length() > 1 || Words.isNumber(word))
                .toList();
        List<String> kept = full.isEmpty() ? name : full;
        return new Street(
                kept.stream().map(Name::of).toList(),
                kept.stream().filter(Words::isNumber).toList(),
                Name.of(String.join("", kept)),
                Name.of(String.join("", written)),
                Set.copyOf(types));
    }

    /** "Goethestraße" becomes "Goethe Straße". A short ending counts only where the street has no other type. */
    private static List<String> withTypeApart(List<String> words, boolean endsWithDot, Knowledge knowledge) {
        List<String> apart = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            boolean mayEndShort = at == words.size() - 1
                    && apart.stream()
                            .noneMatch(each -> each.length() > 1
                                    && !knowledge.is(Knowledge.Kind.FILLER, each)
                                    && !knowledge.typesOf(each).isEmpty());
            int ending =
                    mayEndShort ? knowledge.startOfEnding(word, endsWithDot ? 1 : 2) : knowledge.startOfEnding(word);
            if (ending < word.length() && knowledge.typesOf(word).isEmpty()) {
                apart.addAll(List.of(word.substring(0, ending), word.substring(ending)));
            } else {
                apart.add(word);
            }
        }
        return apart;
    }

    Likeness compare(Street other) {
        if (name.isEmpty() || other.name.isEmpty()) {
            return name.equals(other.name) ? Likeness.LIKELY : Likeness.UNSURE;
        }
        Likeness ofName = compareNames(other);
        return ofName.agrees() && hasOtherTypeThan(other) ? Likeness.UNSURE : ofName;
    }

    /** A short form is read in the other's language if it can be: "g." is a Gasse beside a Straße, and no gatan. */
    private boolean hasOtherTypeThan(Street other) {
        return !types.isEmpty()
                && !other.types.isEmpty()
                && (sharesLanguageWith(other)
                        ? Collections.disjoint(types, other.types)
                        : Collections.disjoint(meanings(), other.meanings()));
    }

    private boolean sharesLanguageWith(Street other) {
        return hasLanguages(other, String::equals);
    }

    private boolean hasLanguages(Street other, BiPredicate<String, String> test) {
        for (Knowledge.StreetType own : types) {
            for (Knowledge.StreetType theirs : other.types) {
                if (test.test(own.language(), theirs.language())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** As Rue de la Loi and Wetstraat. */
    boolean mayTranslate(Street other, Knowledge knowledge) {
        return !sharesLanguageWith(other) && hasLanguages(other, knowledge::areUsedTogether);
    }

    Set<String> meanings() {
        return types.stream().map(Knowledge.StreetType::meaning).collect(toSet());
    }

    private Likeness compareNames(Street other) {
        int errors = joined.errors(other.joined);
        int shortest = Math.min(joined.length(), other.joined.length());
        int longest = Math.max(joined.length(), other.joined.length());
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
                && (joined.sound().contains(other.joined.sound())
                        || other.joined.sound().contains(joined.sound()));
        int writtenErrors =
                written.equals(joined) && other.written.equals(other.joined) ? errors : written.errors(other.written);
        boolean fewErrors = errors * 4 <= longest
                || (writtenErrors <= 1 && Math.min(written.length(), other.written.length()) >= SHORTEST_PART);
        if (partOfOther || fewErrors || isShortFor(other) || other.isShortFor(this)) {
            return Likeness.LIKELY;
        }
        boolean inDoubt = errors * 3 <= longest
                || (longest > SHORTEST_PART && Math.min(errors, writtenErrors) <= ERRORS_IN_DOUBT)
                || isMistyped(name.get(name.size() - 1), other.name.get(other.name.size() - 1))
                || sharesStemWith(other);
        return inDoubt ? Likeness.UNSURE : Likeness.DIFFERENT;
    }

    /** As "Garibaldi" is for "Giuseppe Garibaldi", and "Hr. Botev" for "Hristo Botev". */
    private boolean isShortFor(Street other) {
        return name.stream().anyMatch(word -> word.length() >= SHORTEST_WITH_ERROR)
                && name.stream()
                        .allMatch(word -> other.name.stream()
                                .anyMatch(full -> Words.isNumber(word.text())
                                        ? full.equals(word)
                                        : full.sound().startsWith(word.sound()) || isMistyped(word, full)));
    }

    /** As the formal "Ulica kralja Zvonimira" does with the everyday "Zvonimirova". */
    private boolean sharesStemWith(Street other) {
        String last = name.get(name.size() - 1).sound();
        return last.regionMatches(0, other.name.get(other.name.size() - 1).sound(), 0, SHORTEST_STEM);
    }

    private static boolean isMistyped(Name one, Name other) {
        return Math.max(one.length(), other.length()) >= SHORTEST_PART && one.isWithinOneErrorOf(other);
    }

    @Override
    public String toString() {
        return "Street[withheld]";
    }
}
