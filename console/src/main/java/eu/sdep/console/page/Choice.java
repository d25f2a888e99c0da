package eu.sdep.console.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One option of a list to choose from. */
public record Choice(String value, String label) {
    /** Each labelled by the message {@code prefix.value}; the empty one by {@code prefix.any}. */
    public static List<Choice> of(Visit visit, String prefix, String... values) {
        return Arrays.stream(values)
                .map(value -> new Choice(value, visit.t(prefix + "." + (value.isEmpty() ? "any" : value))))
                .toList();
    }

    /** The empty choice, and then these. */
    public static List<Choice> anyOr(Visit visit, String prefix, Stream<Choice> choices) {
        return Stream.concat(of(visit, prefix, "").stream(), choices).toList();
    }
}
