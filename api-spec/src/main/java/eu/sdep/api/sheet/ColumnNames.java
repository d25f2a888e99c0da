package eu.sdep.api.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.JsonBodies;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Which column a heading means: by the given mapping, else by our name, else by a usual one. */
public final class ColumnNames {
    /** From the strongest claim on a column to the weakest. */
    public enum Claim {
        MAPPED,
        OWN_NAME,
        USUAL_NAME
    }

    public record Match(Column column, Claim claim) {}

    private static final int MAX_ENTRIES = 256;
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Map<SheetKind, Map<String, Match>> KNOWN =
            Stream.of(SheetKind.values()).collect(toMap(kind -> kind, ColumnNames::known));

    private final SheetKind kind;
    private final Map<String, Match> known;

    /** An empty value ignores the column. */
    private final Map<String, Optional<Column>> mapped = new HashMap<>();

    public ColumnNames(SheetKind kind, @Nullable String mapping) {
        this.kind = kind;
        this.known = requireNonNull(KNOWN.get(kind));
        if (mapping != null) {
            read(mapping);
        }
    }

    public SheetKind kind() {
        return kind;
    }

    static void check(SheetKind kind, @Nullable String mapping) {
        new ColumnNames(kind, null).read(mapping == null ? "{}" : mapping);
    }

    public @Nullable Match match(String heading) {
        String name = fold(heading);
        Optional<Column> chosen = mapped.get(name);
        return chosen == null
                ? known.get(name)
                : chosen.map(column -> new Match(column, Claim.MAPPED)).orElse(null);
    }

    private void read(String mapping) {
        JsonNode object;
        try {
            object = JsonBodies.readObject(new ByteArrayInputStream(mapping.getBytes(StandardCharsets.UTF_8)));
        } catch (Refused notAnObject) {
            throw refusal(
                    "must be a JSON object from the file's headings to column names, such as {\"Straat\":\"thoroughfare\"}");
        }
        if (object.size() > MAX_ENTRIES) {
            throw refusal("must have at most " + MAX_ENTRIES + " entries");
        }
        boolean forward = object.valueStream()
                .allMatch(value -> value.isNull() || (value.isString() && own(value.stringValue()) != null));
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            JsonNode value = entry.getValue();
            if (value.isNull()) {
                put(entry.getKey(), null);
            } else if (forward) {
                put(entry.getKey(), own(value.stringValue()));
            } else if (value.isString() && own(entry.getKey()) != null) {
                put(value.stringValue(), own(entry.getKey()));
            } else {
                throw refusal("must map each heading to null or to one of " + String.join(", ", kind.keys()));
            }
        }
    }

    private void put(String heading, @Nullable Column column) {
        Optional<Column> target = Optional.ofNullable(column);
        if (column != null && mapped.containsValue(target)) {
            throw refusal("must map only one heading to " + column.key());
        }
        if (mapped.put(fold(heading), target) != null) {
            throw refusal("must name each heading only once");
        }
    }

    private @Nullable Column own(String name) {
        Match match = known.get(fold(name));
        return match != null && match.claim() == Claim.OWN_NAME ? match.column() : null;
    }

    private static String fold(String heading) {
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String letters = DECORATION.matcher(plain).replaceAll("");
        return letters.isEmpty() ? plain.strip() : letters;
    }

    private static Map<String, Match> known(SheetKind kind) {
        Map<String, Match> names = new HashMap<>();
        for (Column column : kind.columns()) {
            column.otherNames().forEach(name -> names.put(fold(name), new Match(column, Claim.USUAL_NAME)));
            names.put(fold(column.key()), new Match(column, Claim.OWN_NAME));
            if (column.parent() != null) {
                names.put(fold(column.parent() + column.key()), new Match(column, Claim.OWN_NAME));
            }
        }
        return Map.copyOf(names);
    }

    private static Refused refusal(String message) {
        return Refused.body(FieldError.at("mapping", "value_error", message));
    }
}
