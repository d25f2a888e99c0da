package eu.sdep.infra.sheet;

import static java.util.stream.Collectors.joining;

import eu.sdep.api.input.TextRule;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.DateOrder;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.events.Digest;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.SheetLimits;
import eu.sdep.formats.sheet.Table;
import eu.sdep.formats.sheet.UnreadableSheet;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.typed.PostCodes;
import eu.sdep.infra.sheet.typed.TypedCount;
import eu.sdep.infra.sheet.typed.TypedStatus.Meaning;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A first pass over the whole file. It counts the records, and finds the file's {@link Conventions}. */
final class FileScan {
    private static final int ROWS_NAMED = 10;

    private final Layout layout;
    private final RowStatus status;
    private final List<Column> dateColumns;
    private final DateEvidence dates = new DateEvidence();
    private final Map<Meaning, List<Long>> firstSkipped = new EnumMap<>(Meaning.class);
    private final boolean allOneDwelling;
    private final Set<String> listings = new HashSet<>();

    /** A hash of each row's id; null once a row has none. */
    private LongStream.@Nullable Builder ids = LongStream.builder();

    private long rows;
    private long skipped;
    private long characters;
    private boolean fiveDigitPostCodes;
    private int municipalityDigits;

    FileScan(Layout layout, RowStatus status) {
        this.layout = layout;
        this.status = status;
        dateColumns = layout.kind().columns().stream()
                .filter(column -> column.isTime() || column.isDay())
                .toList();
        allOneDwelling =
                !layout.has(Column.REGISTRATION_NUMBER) && !layout.given().hasUnits();
    }

    void add(Table.Row row) {
        for (Cell cell : row.cells()) {
            characters += cell.text().length();
        }
        if (rows + skipped >= SheetLimits.ROWS) {
            throw UnreadableSheet.tooLarge("The file", SheetLimits.ROWS, "rows");
        }
        if (characters > SheetLimits.CHARACTERS) {
            throw UnreadableSheet.tooLarge("The file", SheetLimits.CHARACTERS, "characters");
        }
        Meaning passedOver = status.passedOver(row);
        if (passedOver != null) {
            skipped++;
            List<Long> numbers = firstSkipped.computeIfAbsent(passedOver, meaning -> new ArrayList<>());
            if (numbers.size() <= ROWS_NAMED) {
                numbers.add(row.number());
            }
            return;
        }
        rows++;
        noteId(text(row, Column.ACTIVITY_ID));
        dateColumns.forEach(column -> dates.note(layout.cell(row, column), row.number()));
        dates.noteNights(text(row, Column.START), text(row, Column.END), text(row, Column.NIGHTS));
        String municipality = text(row, Column.MUNICIPALITY);
        municipalityDigits =
                Math.max(municipalityDigits, TypedCount.isDigits(municipality) ? municipality.length() : 0);
        String postCode = text(row, Column.POST_CODE);
        fiveDigitPostCodes |= postCode.length() == 5 && TypedCount.isDigits(postCode) && !postCode.startsWith("0");
        if (allOneDwelling && listings.size() < 2) {
            layout.listings(row).stream().limit(1).forEach(listings::add);
        }
    }

    long rows() {
        return rows;
    }

    /** True only if every row has an id of its own. Ask once, after the last row. */
    boolean idsAreDistinct() {
        if (ids == null) {
            return false;
        }
        long[] sorted = ids.build().sorted().toArray();
        return IntStream.range(1, sorted.length).noneMatch(index -> sorted[index] == sorted[index - 1]);
    }

    long skipped() {
        return skipped;
    }

    Conventions conventions(SheetOptions options, boolean isExport) {
        boolean five = fiveDigitPostCodes || PostCodes.haveFiveDigits(options.zone(), layout.languages());
        return new Conventions(
                options.zone(),
                dates.order(DateOrder.named(options.dateOrder())),
                dates.languages(layout.languages()),
                isExport,
                five ? 5 : 4,
                municipalityDigits);
    }

    /** What a person should know about the rows, in words. */
    List<String> notes(Conventions file) {
        List<String> notes = new ArrayList<>();
        if (dates.hasOrder()) {
            notes.add("Dates are read with the " + (file.order() == DateOrder.DMY ? "day" : "month") + " first.");
        }
        firstSkipped.forEach((meaning, numbers) -> notes.add("Skipped as " + inWords(meaning) + ": "
                + (numbers.size() == 1 ? "row " : "rows ")
                + numbers.stream().limit(ROWS_NAMED).map(String::valueOf).collect(joining(", "))
                + (numbers.size() > ROWS_NAMED ? " and more." : ".")));
        if (listings.size() > 1) {
            notes.add(
                    "The file has more than one listing, and the option defaults makes them all one dwelling. If they are not, give the option units.");
        }
        return notes;
    }

    private void noteId(String id) {
        if (ids != null && TextRule.V1_ID.check("activityId", id) == null) {
            ids.add(Digest.shortOf(id));
        } else {
            ids = null;
        }
    }

    private String text(Table.Row row, Column column) {
        return layout.cell(row, column).text();
    }

    private static String inWords(Meaning meaning) {
        return switch (meaning) {
            case REQUEST -> "enquiries or requests that were not booked";
            case BLOCK -> "blocked nights or the owner's own use";
            case PAYMENT -> "payments";
            default -> "totals";
        };
    }
}
