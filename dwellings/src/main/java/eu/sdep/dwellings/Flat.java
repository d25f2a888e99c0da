package eu.sdep.dwellings;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What follows the house number, without words such as "floor" and "apartment".
 *
 * @param named which kinds of those words it had, in their order
 */
record Flat(List<String> parts, List<Knowledge.Kind> named) {
    private static final Set<String> ORDINAL_ENDINGS =
            Set.of("st", "nd", "rd", "th", "er", "ere", "eme", "ste", "de", "os");

    static Flat of(List<String> words, Knowledge knowledge) {
        List<String> parts = new ArrayList<>();
        List<Knowledge.Kind> named = new ArrayList<>();
        for (String word : words) {
            Optional<Knowledge.Kind> kind = kindOf(word, knowledge);
            kind.ifPresent(named::add);
            if (kind.isEmpty() && !knowledge.is(Knowledge.Kind.HOUSE, word) && !ORDINAL_ENDINGS.contains(word)) {
                parts.add(Words.withoutZeros(knowledge.usualForm(word)));
            }
        }
        if (parts.size() == 2 && named.equals(List.of(Knowledge.Kind.DOOR, Knowledge.Kind.FLOOR))) {
            // "Apartment 5, floor 2" is "floor 2, apartment 5".
            Collections.reverse(parts);
            Collections.reverse(named);
        }
        return new Flat(List.copyOf(parts), List.copyOf(named));
    }

    static Optional<Knowledge.Kind> kindOf(String word, Knowledge knowledge) {
        return Stream.of(Knowledge.Kind.STAIRS, Knowledge.Kind.FLOOR, Knowledge.Kind.DOOR, Knowledge.Kind.ROOM)
                .filter(kind -> knowledge.is(kind, word))
                .findFirst();
    }

    /** Two flats differ for sure only if they are written in the same way: "floor 2" may be "apartment 5". */
    Likeness compare(Flat other) {
        if (parts.equals(other.parts)) {
            return named.containsAll(other.named) || other.named.containsAll(named) ? Likeness.SAME : Likeness.LIKELY;
        }
        if (isPartOf(other) || other.isPartOf(this) || withRomanOne().equals(other.withRomanOne())) {
            return Likeness.LIKELY;
        }
        // The rooms of one dwelling rightly share its number.
        return named.equals(other.named)
                        && !named.contains(Knowledge.Kind.ROOM)
                        && shape().equals(other.shape())
                        && !shape().contains("?")
                ? Likeness.DIFFERENT
                : Likeness.UNSURE;
    }

    /** Numbers keep their order, because 2-1 is not 1-2. */
    private boolean isPartOf(Flat other) {
        return other.parts.containsAll(parts) && Collections.indexOfSubList(other.numbers(), numbers()) >= 0;
    }

    /** A lone I is the first floor, or else a letter. */
    private List<String> withRomanOne() {
        return parts.stream().map(part -> part.equals("i") ? "1" : part).toList();
    }

    List<String> numbers() {
        return parts.stream().filter(Words::isNumber).toList();
    }

    private String shape() {
        return parts.stream()
                .map(part ->
                        Words.isNumber(part) ? "9" : part.length() == 1 ? "a" : part.matches("left|right") ? "<" : "?")
                .collect(joining());
    }

    @Override
    public String toString() {
        return "Flat[withheld]";
    }
}
