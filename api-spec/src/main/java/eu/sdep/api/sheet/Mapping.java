package eu.sdep.api.sheet;

import static java.util.stream.Collectors.joining;

import eu.sdep.api.error.Refused;
import java.text.Normalizer;
import java.util.HashMap;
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
    private final Map<String, Optional<Column>> mapped = new HashMap<>();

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

    public boolean names(String heading) {
        return !mapped.isEmpty() && mapped.containsKey(fold(heading));
    }

    /** Null if the heading is not named, or is to be ignored. */
    public @Nullable Column of(String heading) {
        return mapped.getOrDefault(fold(heading), Optional.empty()).orElse(null);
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
        if (mapped.put(fold(heading), target) != null) {
            throw refusal("must name each heading only once");
        }
    }

    private static Refused refusal(String message) {
        return SheetOptions.refusal(OPTION, message);
    }
}
