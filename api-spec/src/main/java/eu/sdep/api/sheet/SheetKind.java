package eu.sdep.api.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rows of a file are. */
public enum SheetKind {
    ACTIVITIES(
            "stays",
            List.copyOf(EnumSet.range(Column.ACTIVITY_ID, Column.COMPETENT_AUTHORITY_ID)),
            EnumSet.range(Column.ADULTS, Column.POST_CODE_AND_NAME)),
    REGISTRATIONS(
            "registrations",
            List.of(
                    Column.REGISTRATION_NUMBER,
                    Column.THOROUGHFARE,
                    Column.NUMBER,
                    Column.LETTER,
                    Column.ADDITION,
                    Column.POST_CODE,
                    Column.POST_NAME,
                    Column.FULL_ADDRESS,
                    Column.STATUS,
                    Column.STATUS_SINCE,
                    Column.VALID_FROM,
                    Column.VALID_UNTIL,
                    Column.MUNICIPALITY,
                    Column.BED_PLACES,
                    Column.MAIN_RESIDENCE,
                    Column.LET_AS),
            Set.of(Column.POST_CODE_AND_NAME));

    private final String templateName;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<Column> columns;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<Column> readable;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable map.
    private final Map<String, Column> byName;

    SheetKind(String templateName, List<Column> columns, Set<Column> notStored) {
        this.templateName = templateName;
        this.columns = columns;
        this.readable = Stream.concat(columns.stream(), notStored.stream()).toList();
        Map<String, Column> names = new HashMap<>();
        for (Column column : readable) {
            names.put(Mapping.fold(column.key()), column);
            names.put(Mapping.fold(requireNonNullElse(column.parent(), "") + column.key()), column);
        }
        this.byName = Map.copyOf(names);
    }

    public String templateName() {
        return templateName;
    }

    /** In the order of a template. Refused rows are stored in this order, so a new column goes last. */
    public List<Column> columns() {
        return columns;
    }

    /** Also those that are not stored. */
    public List<Column> readable() {
        return readable;
    }

    /** The column that has this as its own name, whatever the case, spacing and punctuation. */
    public @Nullable Column named(String name) {
        return byName.get(Mapping.fold(name));
    }

    public List<String> keys() {
        return columns.stream().map(Column::key).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
