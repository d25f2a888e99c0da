package eu.sdep.api.sheet;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** What the rows of a file are. */
public enum SheetKind {
    ACTIVITIES("stays", List.copyOf(EnumSet.range(Column.ACTIVITY_ID, Column.COMPETENT_AUTHORITY_ID))),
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
                    Column.LET_AS));

    private final String templateName;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<Column> columns;

    SheetKind(String templateName, List<Column> columns) {
        this.templateName = templateName;
        this.columns = columns;
    }

    public String templateName() {
        return templateName;
    }

    /** In the order of a template. Refused rows are stored in this order, so a new column goes last. */
    public List<Column> columns() {
        return columns;
    }

    public List<String> keys() {
        return columns.stream().map(Column::key).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
