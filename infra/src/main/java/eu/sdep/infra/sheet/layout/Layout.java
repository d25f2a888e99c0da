package eu.sdep.infra.sheet.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.GivenCells;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.typed.TypedPeriod;
import eu.sdep.infra.sheet.typed.TypedStatus;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which column of a file holds what. */
public final class Layout {
    private final Header header;
    private final Wanted wanted;
    private final Map<Column, List<Claim>> claims;
    private final List<Heading> headings;
    private final List<Integer> listingColumns;
    private final List<Integer> bookingColumns;

    Layout(
            Header header,
            Wanted wanted,
            List<Claim> chosen,
            List<Heading> headings,
            List<Integer> listingColumns,
            List<Integer> bookingColumns) {
        this.bookingColumns = bookingColumns;
        this.header = header;
        this.wanted = wanted;
        this.claims = chosen.stream().collect(groupingBy(Claim::column, () -> new EnumMap<>(Column.class), toList()));
        this.headings = headings;
        this.listingColumns = listingColumns;
    }

    /** Of a row that has our own names, in their order. */
    public static Layout ofTemplate(SheetOptions options) {
        var wanted = new Wanted(options);
        var names = new Table.Row(
                1,
                options.kind().keys().stream()
                        .map(key -> new Cell(key, Cell.Kind.TEXT))
                        .toList());
        return new ColumnChoice(new Header(names, wanted), new Sample(List.of()), wanted).layout();
    }

    /** Whether a word in a cell, as in "2 adults", would mean that column as a heading. */
    public static boolean means(String word, Column column) {
        return HeadingWords.of(word).stream()
                .flatMap(phrase -> HeadingRules.ofWords(SheetKind.ACTIVITIES, 0, phrase.words(), false))
                .anyMatch(claim -> claim.column() == column);
    }

    public SheetKind kind() {
        return wanted.kind();
    }

    public GivenCells given() {
        return wanted.given();
    }

    public List<Heading> headings() {
        return headings;
    }

    public boolean has(Column column) {
        return claims.containsKey(column);
    }

    public Cell cell(Table.Row row, Column column) {
        List<Claim> places = claims.get(column);
        if (column.isTime() && has(Column.PERIOD) && !has(Column.START) && !has(Column.END)) {
            Cell both = cell(row, Column.PERIOD);
            TypedPeriod period = TypedPeriod.parse(both.text());
            return period == null
                    ? both
                    : new Cell(column == Column.START ? period.start() : period.end(), Cell.Kind.TEXT);
        }
        return row.cell(places == null ? -1 : places.get(0).index());
    }

    /** For a column that {@linkplain Column#repeats repeats}. */
    public List<Cell> cells(Table.Row row, Column column) {
        List<Claim> places = claims.get(column);
        return places == null
                ? List.of()
                : places.stream().map(claim -> row.cell(claim.index())).toList();
    }

    /** The names and numbers that the row has for its listing. */
    public List<String> listings(Table.Row row) {
        return listingColumns.stream()
                .map(index -> row.cell(index).text())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Whether a column that calls the stays "Reservation" or the like calls this row something else. */
    public boolean isOfAnotherKind(Table.Row row) {
        return bookingColumns.stream()
                .map(index -> row.cell(index).text())
                .anyMatch(text -> !text.isEmpty()
                        && !saysBooking(text)
                        && TypedStatus.parse(text, Set.of(TypedStatus.Meaning.STAY, TypedStatus.Meaning.CANCELLED))
                                == null);
    }

    static boolean saysBooking(String text) {
        return HeadingWords.of(text).stream().anyMatch(phrase -> phrase.words().matches("booking|guest|booking guest"));
    }

    /** Whether its heading is our own name, and so promises our own rules. */
    public boolean hasOwnName(Column column) {
        return is(column, claim -> claim.source() == Claim.Source.OWN_NAME);
    }

    /** Whether its heading was understood by its words or cells, which the first release could not do. */
    public boolean isInferred(Column column) {
        return is(column, claim -> !claim.isFromFirstRelease());
    }

    public boolean isBelowHeader(Table.Row row) {
        return row.number() > headerRow() && !header.isRepeatedBy(row);
    }

    public long headerRow() {
        return header.row().number();
    }

    /** Those that the headings may be in. */
    public Set<String> languages() {
        return header.languages();
    }

    public @Nullable String bookingSystem() {
        BookingSystem system = header.system();
        return system == null ? null : system.name();
    }

    private boolean is(Column column, Predicate<Claim> test) {
        List<Claim> places = claims.get(column);
        return places != null && test.test(places.get(0));
    }
}
