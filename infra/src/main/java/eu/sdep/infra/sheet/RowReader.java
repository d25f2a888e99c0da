package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.Checked;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.DateOrder;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.events.Address;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.HouseNumber;
import eu.sdep.formats.sheet.QuotedText;
import eu.sdep.formats.sheet.ShortDate;
import eu.sdep.formats.sheet.Table;
import eu.sdep.formats.sheet.TypedBoolean;
import eu.sdep.formats.sheet.TypedCountries;
import eu.sdep.formats.sheet.TypedTime;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns the cells of a row into the JSON of a request, so that the request's reader holds the rules for files too. */
record RowReader<T>(
        RowForm<T> form, Header header, SheetOptions options, DateOrder order, Map<Column, Integer> fewestDigits) {
    private static final Pattern WITH_DECIMALS = Pattern.compile("\\d++[.,]0{1,2}");
    private static final Pattern WITH_SEPARATORS = Pattern.compile("\\d++(?:[.,]\\d++){1,3}");

    private static final String REFORMATTED =
            "looks as if a spreadsheet rewrote it as a date or a decimal; format the column as text and check it, or put it in double quotes if it is right";

    /** From here on, a year of two digits may as well be one of the last century. */
    private static final int FIRST_DOUBTFUL_YEAR = 2050;

    private static final Pattern POST_CODE_SPACING = Pattern.compile("[\\s\\p{Z}\\p{Pd}]");

    SheetRow<T> read(Table.Row row) {
        return new Draft(row).finish();
    }

    static boolean isDigits(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < '0' || text.charAt(index) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private final class Draft {
        private final Table.Row row;
        private final Map<Column, String> cells = new EnumMap<>(Column.class);
        private final Map<Column, String> values = new EnumMap<>(Column.class);
        private final Map<Column, String> faults = new EnumMap<>(Column.class);

        Draft(Table.Row row) {
            this.row = row;
        }

        SheetRow<T> finish() {
            List<Column> columns = form.kind().columns();
            columns.forEach(this::take);
            splitHouseNumber();
            Checked<T> item = form.reader().apply(json(), cells);
            List<FieldError> errors = errors(item);
            return new SheetRow<>(
                    row.number(),
                    errors.isEmpty() ? item : Checked.invalid(errors),
                    columns.stream()
                            .map(column -> cells.getOrDefault(column, ""))
                            .toList());
        }

        private void take(Column column) {
            Cell cell = header.cell(row, column);
            String text = column == Column.AREA_ID && cell.isEmpty() && options.areaId() != null
                    ? options.areaId()
                    : cell.text();
            cells.put(column, text);
            if (text.isEmpty()) {
                return;
            }
            if (QuotedText.isDamaged(text)) {
                faults.put(
                        column,
                        "holds a spreadsheet's error, a formula without a value, or a number that lost digits; type it as text");
            } else if (column.isTime() || column.isDay()) {
                takeTime(column, text);
            } else if (cell.kind() == Cell.Kind.DATE || (column == Column.NUMBER && HouseNumber.becameADate(text))) {
                faults.put(
                        column,
                        "was turned into a date by the spreadsheet; format the column as text and type it again");
            } else if (column == Column.POST_CODE) {
                takePostCode(cell);
            } else if (column == Column.MUNICIPALITY) {
                takeMunicipality(cell);
            } else if (column == Column.REGISTRATION_NUMBER && form.kind() == SheetKind.REGISTRATIONS) {
                takeRegisteredNumber(cell);
            } else if (column == Column.STATUS || column == Column.LET_AS) {
                values.put(column, text.toLowerCase(Locale.ROOT).replace("canceled", "cancelled"));
            } else {
                values.put(column, QuotedText.read(text));
            }
        }

        private void takeTime(Column column, String text) {
            TypedTime typed = TypedTime.parse(text);
            LocalDate date = typed == null ? null : typed.date(order == DateOrder.DMY);
            if (typed == null || date == null) {
                faults.put(
                        column,
                        typed == null || typed.ordered()
                                ? "must be a date that exists, "
                                        + (column.isDay()
                                                ? "such as 2026-05-04"
                                                : "with or without a time, such as 2026-05-04 15:00")
                                : "is no date in the file's order, " + order);
                return;
            }
            if (column.isDay()) {
                takeDay(column, text, typed, date);
                return;
            }
            OffsetDateTime time = typed.on(date, options.zone());
            if (time == null) {
                faults.put(
                        column,
                        "is a time that the clocks of " + options.zone()
                                + " skip or show twice; add its offset, such as +01:00");
                cells.put(column, date + "T" + typed.time());
                return;
            }
            String iso = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
            cells.put(column, iso);
            values.put(column, iso);
        }

        private void takeDay(Column column, String text, TypedTime typed, LocalDate date) {
            OffsetDateTime moment = typed.offset() == null ? null : typed.on(date, options.zone());
            if (date.getYear() >= FIRST_DOUBTFUL_YEAR && !text.contains(Integer.toString(date.getYear()))) {
                faults.put(column, "has a year that may be in this century or the last; write it with four digits");
            } else if (moment != null
                    && !moment.atZoneSameInstant(options.zone()).toLocalDate().equals(date)) {
                faults.put(column, "falls on another day in " + options.zone() + "; write the day without a time");
            } else {
                cells.put(column, date.toString());
                values.put(column, date.toString());
            }
        }

        /** A damaged number in a register would make a finding of every stay that has the right one. */
        private void takeRegisteredNumber(Cell cell) {
            String bare = unquoted(cell.text());
            if (!ShortDate.matches(bare) && !WITH_DECIMALS.matcher(bare).matches()) {
                values.put(Column.REGISTRATION_NUMBER, QuotedText.read(cell.text()));
            } else if (mayBeReformatted(cell)) {
                faults.put(Column.REGISTRATION_NUMBER, REFORMATTED);
            } else {
                values.put(Column.REGISTRATION_NUMBER, bare);
            }
        }

        private void takePostCode(Cell cell) {
            String text = cell.text();
            if (mayHaveLostAZero(cell) && text.length() < fewestDigits.getOrDefault(Column.POST_CODE, 0)) {
                faults.put(
                        Column.POST_CODE,
                        "seems to have lost a leading zero as a number; add the zero, or put the postcode in double quotes if it is right");
                return;
            }
            values.put(
                    Column.POST_CODE, POST_CODE_SPACING.matcher(unquoted(text)).replaceAll(""));
        }

        /** Most registers have one municipality, so no other row can vouch for the length of a workbook's number. */
        private void takeMunicipality(Cell cell) {
            if (mayHaveLostAZero(cell)
                    && (cell.kind() == Cell.Kind.NUMBER
                            || cell.text().length() < fewestDigits.getOrDefault(Column.MUNICIPALITY, 0))) {
                faults.put(
                        Column.MUNICIPALITY,
                        "may have lost a leading zero as a number; format the column as text and check it, or put the code in double quotes if it is right");
            } else if (WITH_SEPARATORS.matcher(cell.text()).matches() && mayBeReformatted(cell)) {
                faults.put(Column.MUNICIPALITY, REFORMATTED);
            } else {
                values.put(Column.MUNICIPALITY, unquoted(cell.text()));
            }
        }

        private void splitHouseNumber() {
            String typed = values.get(Column.NUMBER);
            HouseNumber parts = typed == null || isDigits(typed) ? null : HouseNumber.parse(typed);
            if (parts == null) {
                return;
            }
            StringBuilder designator = new StringBuilder(requireNonNull(typed));
            values.put(Column.NUMBER, parts.number());
            merge(Column.LETTER, parts.letter(), designator);
            merge(Column.ADDITION, parts.addition(), designator);
            Address asTyped = new Address(
                    values.getOrDefault(Column.THOROUGHFARE, ""),
                    null,
                    null,
                    designator.toString(),
                    values.getOrDefault(Column.POST_CODE, ""),
                    values.getOrDefault(Column.POST_NAME, ""),
                    null);
            values.putIfAbsent(Column.FULL_ADDRESS, asTyped.oneLine());
        }

        private void merge(Column column, @Nullable String part, StringBuilder designator) {
            String own = values.get(column);
            if (part == null) {
                if (own != null) {
                    designator.append(' ').append(own);
                }
            } else if (own == null) {
                values.put(column, part);
            } else if (!own.equalsIgnoreCase(part)) {
                faults.put(column, "differs from what follows the digits in " + Column.NUMBER.key() + "; give it once");
            }
        }

        private ObjectNode json() {
            ObjectNode request = JsonNodeFactory.instance.objectNode();
            for (Column column : form.kind().columns()) {
                String parent = column.parent();
                ObjectNode holder = parent == null ? request : request.withObjectProperty(parent);
                String value = values.get(column);
                if (value != null && column == Column.COUNTRY_OF_GUESTS) {
                    TypedCountries.codes(value).forEach(holder.putArray(column.key())::add);
                } else if (value != null && column == Column.MAIN_RESIDENCE && TypedBoolean.parse(value) != null) {
                    holder.put(column.key(), TypedBoolean.parse(value));
                } else if (value != null) {
                    holder.put(column.key(), value);
                }
            }
            return request;
        }

        private List<FieldError> errors(Checked<T> item) {
            int width = row.cells().size();
            if (width > header.width() && row.cell(width - 1).kind() == Cell.Kind.UNTYPED) {
                return List.of(new FieldError(
                        List.of(),
                        "value_error",
                        "the row has more cells than the header; put a cell that holds the delimiter in quotes"));
            }
            if (faults.isEmpty() && item.value() != null) {
                return List.of();
            }
            Map<String, FieldError> errors = new LinkedHashMap<>();
            faults.forEach(
                    (column, fault) -> errors.put(column.key(), FieldError.at(column.key(), "value_error", fault)));
            for (FieldError error : item.errors()) {
                String column = error.path().get(error.path().size() - 1);
                errors.putIfAbsent(column, FieldError.at(column, error.code(), error.message()));
            }
            return List.copyOf(errors.values());
        }
    }

    /** An export holds its values as they were stored. */
    private boolean mayBeReformatted(Cell cell) {
        return cell.kind() != Cell.Kind.TEXT && !QuotedText.isQuoted(cell.text()) && !header.isOfAnExport(form);
    }

    private static boolean mayHaveLostAZero(Cell cell) {
        return cell.kind() != Cell.Kind.TEXT
                && isDigits(cell.text())
                && !cell.text().startsWith("0");
    }

    private static String unquoted(String text) {
        return QuotedText.isQuoted(text) ? text.substring(1, text.length() - 1) : text;
    }
}
