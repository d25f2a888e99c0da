package eu.sdep.api.sheet;

import static java.util.stream.Collectors.joining;

import eu.sdep.api.error.Refused;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The option {@code mapping}: which column a heading means, or that it is to be ignored. */
public final class Mapping {
    private static final String OPTION = "mapping";
    private static final int MAX_ENTRIES = 256;
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** An empty value ignores the column. */
    private final Map<String, Optional<Column>> mapped = new LinkedHashMap<>();

    public Mapping(SheetKind kind, @Nullable String json) {
        if (json == null) {
            return;
        }
        JsonNode object = SheetOptions.object(
                OPTION, json, "from the file's headings to column names, such as {\"Straat\":\"thoroughfare\"}");
        if (object.size() > MAX_ENTRIES) {
            throw refusal("must have at most " + MAX_ENTRIES + " entries");
        }
        boolean forward = object.valueStream()
                .allMatch(value -> value.isNull() || (value.isString() && kind.named(value.stringValue()) != null));
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            JsonNode value = entry.getValue();
            if (value.isNull()) {
                put(entry.getKey(), null);
            } else if (forward) {
                put(entry.getKey(), kind.named(value.stringValue()));
            } else if (value.isString() && kind.named(entry.getKey()) != null) {
                put(value.stringValue(), kind.named(entry.getKey()));
            } else {
                throw refusal("must map each heading to null or to one of "
                        + kind.readable().stream().map(Column::key).collect(joining(", ")));
            }
        }
    }

    /** By the place of each heading that it names. A name that a heading has exactly is not also taken for a similar one. */
    public Map<Integer, Optional<Column>> in(List<String> headings) {
        Map<Integer, Optional<Column>> places = new HashMap<>();
        List<String> folded = mapped.isEmpty()
                ? List.of()
                : headings.stream().map(Mapping::fold).toList();
        mapped.forEach((name, column) -> {
            boolean exact = headings.contains(name);
            String key = fold(name);
            for (int index = 0; index < headings.size(); index++) {
                if (exact
                        ? headings.get(index).equals(name)
                        : folded.get(index).equals(key) && !mapped.containsKey(headings.get(index))) {
                    places.put(index, column);
                }
            }
        });
        return places;
    }

    /** Equal for headings that differ only in case, spacing and punctuation. */
    public static String fold(String heading) {
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String letters = DECORATION.matcher(plain).replaceAll("");
        return letters.isEmpty() ? plain.strip() : letters;
    }

    private void put(String heading, @Nullable Column column) {
        Optional<Column> target = Optional.ofNullable(column);
        if (column != null && !column.repeats() && mapped.containsValue(target)) {
            throw refusal("must map only one heading to " + column.key());
        }
        if (mapped.put(heading.strip(), target) != null) {
            throw refusal("must name each heading only once");
        }
    }

    private static Refused refusal(String message) {
        return SheetOptions.refusal(OPTION, message);
    }
}
