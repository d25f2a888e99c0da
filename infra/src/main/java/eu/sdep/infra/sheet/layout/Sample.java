package eu.sdep.infra.sheet.layout;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.typed.HouseNumber;
import eu.sdep.infra.sheet.typed.TypedBoolean;
import eu.sdep.infra.sheet.typed.TypedClock;
import eu.sdep.infra.sheet.typed.TypedCount;
import eu.sdep.infra.sheet.typed.TypedCountries;
import eu.sdep.infra.sheet.typed.TypedPeriod;
import eu.sdep.infra.sheet.typed.TypedStatus;
import eu.sdep.infra.sheet.typed.TypedTime;
import eu.sdep.infra.sheet.typed.TypedUrl;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The first rows below a header, which show what each column holds. */
record Sample(List<Table.Row> rows) {
    static final int ROWS = 300;
    static final int CHARACTERS = 1 << 20;
    private static final int LONGEST_COUNTER = 7;
    /** Most cells of a column of guests are below it. Prices and customers' numbers are not. */
    private static final int LARGEST_PARTY = 60;

    private static final Pattern AMOUNT = Pattern.compile("\\D{0,4}\\d++[.,]\\d\\d?\\D{0,4}");

    List<Cell> filled(int index) {
        return rows.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** True also for an empty column. */
    boolean mostly(int index, Predicate<Cell> test) {
        List<Cell> cells = filled(index);
        return cells.stream().filter(test).count() * 2 >= cells.size();
    }

    boolean fits(int index, Column column, SheetKind kind) {
        return mostly(index, cell -> fits(cell, column, kind));
    }

    boolean hasADateInEachRow(int index) {
        return rows.size() > 1
                && rows.stream().allMatch(row -> isDate(row.cell(index).text()));
    }

    long distinct(int index) {
        return filled(index).stream().map(Cell::text).distinct().count();
    }

    /** Empty unless the column holds whole numbers, each once. The label of a row of sums is passed over. */
    List<Long> numbers(int index) {
        List<String> texts = filled(index).stream()
                .map(cell -> cell.text().replaceFirst("^#|[.,]0++$|[.)]$", ""))
                .filter(text -> TypedStatus.parse(text, Set.of(TypedStatus.Meaning.TOTAL)) == null)
                .toList();
        boolean all = texts.stream().allMatch(text -> text.length() <= LONGEST_COUNTER && TypedCount.isDigits(text));
        return all && Set.copyOf(texts).size() == texts.size()
                ? texts.stream().map(Long::valueOf).toList()
                : List.of();
    }

    /** Whether the numbers go up or down the rows with few gaps. */
    boolean counts(int index) {
        List<Long> numbers = numbers(index);
        if (numbers.size() < 2) {
            return index == 0 && numbers.equals(List.of(1L));
        }
        long span = numbers.get(numbers.size() - 1) - numbers.get(0);
        return Math.abs(span) <= 2L * numbers.size()
                && IntStream.range(1, numbers.size())
                        .allMatch(at -> (numbers.get(at) > numbers.get(at - 1)) == (span > 0));
    }

    private static boolean fits(Cell cell, Column column, SheetKind kind) {
        String text = cell.text();
        boolean hasDigit = text.chars().anyMatch(Character::isDigit);
        return switch (column) {
            case START, END, STATUS_SINCE, VALID_FROM, VALID_UNTIL -> isDate(text);
            case PERIOD -> TypedPeriod.parse(text) != null;
            case START_TIME, END_TIME -> TypedClock.ofCell(text) != null;
            case NUMBER_OF_GUESTS, ADULTS, CHILDREN, INFANTS ->
                text.equals("-") || requireNonNullElse(GuestCount.parse(text), Integer.MAX_VALUE) <= LARGEST_PARTY;
            case NIGHTS, BED_PLACES -> TypedCount.parse(text) != null;
            case URL -> TypedUrl.of(cell) != null;
            case COUNTRY_OF_GUESTS -> TypedCountries.areKnown(text);
            case ACTIVITY_ID ->
                hasDigit
                        && !text.contains("@")
                        && !text.startsWith("+")
                        && !AMOUNT.matcher(text).matches()
                        && (TypedCount.isDigits(text) || !isDate(text));
            case REGISTRATION_NUMBER -> TypedCount.isDigits(text) || !isDate(text);
            case NUMBER ->
                Character.isDigit(HouseNumber.withoutLabel(text).charAt(0)) || HouseNumber.afterNone(text) != null;
            case POST_CODE -> hasDigit && text.length() > 2;
            case MUNICIPALITY, POST_CODE_AND_NAME -> hasDigit;
            case THOROUGHFARE, POST_NAME, FULL_ADDRESS ->
                text.chars().filter(Character::isLetter).count() > 1 && !text.contains("@") && !text.contains("://");
            case STATUS -> TypedStatus.parse(text, TypedStatus.Meaning.ofStatus(kind)) != null;
            case CANCELLED ->
                TypedBoolean.parseMark(text) != null
                        || isDate(text)
                        || TypedStatus.parse(text, TypedStatus.Meaning.OF_STAYS) != null;
            case MAIN_RESIDENCE -> TypedBoolean.parse(text) != null;
            default -> true;
        };
    }

    /** A workbook keeps a time of day as a time on a day in 1899. */
    private static boolean isDate(String text) {
        TypedTime time = TypedTime.parse(text);
        return time != null
                && time.year() > 1904
                && (time.date(true, Set.of()) != null
                        || time.date(false, Set.of()) != null
                        || time.hasDoubtfulMonth(Set.of()));
    }
}
