package eu.sdep.dwellings;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import eu.sdep.events.Address;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The words under which an address is found, and those that a typed text asks for. */
public final class SearchWords {
    /** No real word has both digits and letters, so these marks meet none. */
    private static final String TYPE = "0";

    private static final String NO_TYPE = "0none";
    private static final String SOUND = "1";

    private static final int SHORTEST_BEFORE_ENDING = 4;

    /**
     * One thing that an address must have, unless it is not {@code required}.
     *
     * @param exact words that match best
     * @param alike words that mean or sound the same
     * @param mistyped texts that may have a typing error, or be a part of a word
     */
    public record Term(Set<String> exact, Set<String> alike, Set<String> mistyped, boolean required) {
        @Override
        public String toString() {
            return "Term[withheld]";
        }
    }

    private SearchWords() {}

    public static SortedSet<String> of(Address address, Knowledge knowledge) {
        Street street = new ParsedAddress(address, knowledge).street();
        String text = Stream.of(
                        address.street(),
                        address.number(),
                        address.letter(),
                        address.addition(),
                        address.postCode(),
                        address.town(),
                        address.full())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(joining(" "));
        SortedSet<String> words = new TreeSet<>(Words.of(text));
        words.addAll(knowledge.withWholeTypes(Words.of(text)));
        street.name().forEach(word -> words.add(word.text()));
        if (street.numbers().isEmpty()) {
            words.addAll(Words.runs(street.joined().text()));
        }
        ParsedAddress.namesOf(address.town(), knowledge).forEach(name -> words.addAll(Words.runs(name)));
        List.copyOf(words).stream()
                .filter(word -> !Words.isNumber(word) && !sound(word).equals(word))
                .forEach(word -> words.add(SOUND + sound(word)));
        street.meanings().forEach(meaning -> words.add(TYPE + meaning));
        if (street.types().isEmpty()) {
            words.add(NO_TYPE);
        }
        return words;
    }

    public static List<Term> terms(List<String> words, Knowledge knowledge) {
        List<String> typed = knowledge.withWholeTypes(words);
        List<String> names = typed.stream()
                .map(word ->
                        knowledge.typesOf(word).isEmpty() ? word.substring(0, knowledge.startOfEnding(word)) : word)
                .toList();
        Predicate<String> minor =
                word -> knowledge.is(Knowledge.Kind.FILLER, word) || knowledge.is(Knowledge.Kind.HOUSE, word);
        boolean hasName = typed.stream()
                .anyMatch(word -> !minor.test(word)
                        && !Words.isNumber(word)
                        && knowledge.typesOf(word).isEmpty());
        List<Term> terms = new ArrayList<>();
        for (int at = 0; at < typed.size(); at++) {
            String word = typed.get(at);
            String name = names.get(at);
            // A postcode, a street or a town may be typed in more parts than it was written in.
            Set<String> exact = new HashSet<>(Set.of(word));
            Set<String> alike = new HashSet<>(List.of(name, knowledge.usualForm(name)));
            // As "Kerkln" for Kerklaan.
            int shortEnding = knowledge.startOfEnding(word, 1);
            if (shortEnding >= SHORTEST_BEFORE_ENDING) {
                alike.add(word.substring(0, shortEnding));
            }
            if (at > 0) {
                exact.add(typed.get(at - 1) + word);
                alike.add(typed.get(at - 1) + name);
            }
            if (at + 1 < typed.size()) {
                exact.add(word + typed.get(at + 1));
                alike.add(word + names.get(at + 1));
            }
            List.copyOf(alike).stream()
                    .filter(each -> !Words.isNumber(each))
                    .map(SearchWords::sound)
                    .forEach(sound -> alike.addAll(List.of(sound, SOUND + sound)));
            if (hasName) {
                alike.addAll(types(word, knowledge));
            }
            Set<String> mistyped = word.length() < 3 || Words.isNumber(word)
                    ? Set.of()
                    : Set.copyOf(List.of(word, name.length() < 3 ? word : name));
            terms.add(new Term(exact, alike, mistyped, !(hasName && minor.test(word))));
            if (!name.equals(word)) {
                terms.add(new Term(exact, types(word.substring(name.length()), knowledge), Set.of(word), true));
            }
        }
        return terms;
    }

    /** Also equal for the ways to write Greek pairs of letters. That is too loose to join dwellings, but not to search. */
    private static String sound(String word) {
        return Words.sound(Words.sound(word)
                .replace("mp", "b")
                .replace("mb", "b")
                .replace("nt", "d")
                .replace("nd", "d")
                .replace("gc", "g")
                .replaceAll("(?<=[ae])[uf]", "v")
                .replaceAll("[eo]i", "i"));
    }

    private static Set<String> types(String word, Knowledge knowledge) {
        return knowledge.typesOf(word).stream()
                .flatMap(type -> Stream.of(TYPE + type.meaning(), NO_TYPE))
                .collect(toSet());
    }
}
