package eu.sdep.api.sheet;

import static java.util.stream.Collectors.joining;

import eu.sdep.api.input.TextRule;
import java.text.Normalizer;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The options {@code defaults} and {@code units}: the cells that a file lacks, for all rows and for each listing. */
public final class GivenCells {
    public static final int MAX_UNITS = 5000;
    private static final int LONGEST_VALUE = 2048;

    /** @param number a JSON number, which may have lost a leading zero */
    public record Value(String text, boolean number) {
        @Override
        public String toString() {
            return "Value[withheld]";
        }
    }

    private final Map<Column, Value> defaults;
    private final Map<String, Map<Column, Value>> units = new HashMap<>();

    /** Empty where two names differ only in spelling. */
    private final Map<String, Optional<Map<Column, Value>>> bySpelling = new HashMap<>();

    private final Set<Column> columns = EnumSet.noneOf(Column.class);

    public GivenCells(SheetKind kind, @Nullable String defaults, @Nullable String units) {
        this.defaults = defaults == null
                ? Map.of()
                : cells(
                        kind,
                        "defaults",
                        SheetOptions.object(
                                "defaults", defaults, "from column names to values, such as {\"postName\":\"Delft\"}"));
        if (units == null) {
            return;
        }
        JsonNode object = SheetOptions.object(
                "units",
                units,
                "from each listing's name to its cells, such as {\"Loft\":{\"registrationNumber\":\"R-1\"}}");
        if (kind != SheetKind.ACTIVITIES) {
            throw SheetOptions.refusal("units", "is no option for " + kind);
        }
        if (object.size() > MAX_UNITS) {
            throw SheetOptions.refusal("units", "must have at most " + MAX_UNITS + " listings");
        }
        for (Map.Entry<String, JsonNode> unit : object.properties()) {
            Map<Column, Value> cells = cells(kind, "units", unit.getValue());
            if (unit.getKey().isBlank() || this.units.put(unit.getKey().strip(), cells) != null) {
                throw SheetOptions.refusal("units", "must name each listing once, and none with an empty name");
            }
            bySpelling.merge(spelling(unit.getKey()), Optional.of(cells), (first, second) -> Optional.empty());
        }
    }

    public Map<Column, Value> defaults() {
        return defaults;
    }

    public boolean hasUnits() {
        return !units.isEmpty();
    }

    /** Null if no listing has that name. Case and spaces count only where they tell two listings apart. */
    public @Nullable Map<Column, Value> unit(String name) {
        Map<Column, Value> exact = units.get(name);
        return exact != null || units.isEmpty()
                ? exact
                : bySpelling.getOrDefault(spelling(name), Optional.empty()).orElse(null);
    }

    /** Those that the defaults or any listing give. */
    public Set<Column> columns() {
        return Collections.unmodifiableSet(columns);
    }

    private Map<Column, Value> cells(SheetKind kind, String option, JsonNode object) {
        if (!object.isObject()) {
            throw SheetOptions.refusal(option, "must give each listing a JSON object from column names to values");
        }
        Map<Column, Value> cells = new EnumMap<>(Column.class);
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            Column column = kind.named(entry.getKey());
            if (column == null || !mayBeGiven(kind, column)) {
                throw SheetOptions.refusal(
                        option,
                        "may give only "
                                + kind.columns().stream()
                                        .filter(each -> mayBeGiven(kind, each))
                                        .map(Column::key)
                                        .collect(joining(", ")));
            }
            JsonNode value = entry.getValue();
            String text =
                    value.isValueNode() && !value.isNull() ? value.asString().strip() : "";
            if (value.isContainer() || text.length() > LONGEST_VALUE || !TextRule.isStorable(text)) {
                throw SheetOptions.refusal(
                        option,
                        "must give " + column.key() + " as a number, or a text of at most " + LONGEST_VALUE
                                + " characters");
            }
            if (cells.put(column, new Value(text, value.isNumber())) != null) {
                throw SheetOptions.refusal(option, "must give " + column.key() + " only once");
            }
            if (!text.isEmpty()) {
                columns.add(column);
            }
        }
        return cells;
    }

    /** What tells one record from the next must come from the file. */
    private static boolean mayBeGiven(SheetKind kind, Column column) {
        Column identity = kind == SheetKind.ACTIVITIES ? Column.ACTIVITY_ID : Column.REGISTRATION_NUMBER;
        return kind.columns().contains(column) && column != identity && !column.isTime();
    }

    private static String spelling(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('’', '\'')
                .replaceAll("\\p{Pd}", "-")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip();
    }
}
