package eu.sdep.infra.sheet.layout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.events.Spelling;
import eu.sdep.formats.sheet.Reading;
import eu.sdep.formats.sheet.SheetLimits;
import eu.sdep.formats.sheet.Table;
import eu.sdep.formats.sheet.UnreadableSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one table of a file: its sheet or delimiter, its header and its columns.
 *
 * @param passedOver the names of the other sheets that have data
 */
public record FoundTable(Reading reading, Layout layout, List<String> passedOver) {
    private static final int MOST_NAMES = 12;

    /** A text file with all its delimiters stays below it. */
    private static final int MOST_HEADINGS = 110_000;

    private record Candidate(Reading reading, Header header, Sample sample) {}

    /** @throws UnreadableSheet if there is no such table, or more than one */
    public static FoundTable in(List<Reading> readings, SheetOptions options) {
        var wanted = new Wanted(options);
        List<Candidate> likely = new ArrayList<>();
        Candidate best = null;
        UnreadableSheet unreadable = null;
        var tried = new LongAdder();
        for (Reading reading : chosen(readings, options.sheet())) {
            try {
                Candidate found = search(reading, wanted, tried);
                if (found != null && found.header().isComplete() && reading.sheet() == null) {
                    return of(found, readings, wanted);
                } else if (found != null
                        && reading.sheet() != null
                        && !found.sample().rows().isEmpty()
                        && (found.header().isComplete() || found.header().isNearlyComplete())) {
                    // Only the first is read, so the others need not stay in memory.
                    likely.add(
                            likely.isEmpty() ? found : new Candidate(reading, found.header(), new Sample(List.of())));
                } else if (found != null && found.header().isBetterThan(best == null ? null : best.header())) {
                    best = found;
                }
            } catch (UnreadableSheet failure) {
                if (failure instanceof SheetFailure) {
                    throw failure;
                }
                // Quotes that are wrong with one delimiter may be right with the next, and a calendar on another sheet
                // may be too wide.
                unreadable = requireNonNullElse(unreadable, failure);
            }
        }
        if (likely.size() > 1) {
            throw new SheetFailure(
                    "several-sheets",
                    "The workbook has " + likely.size() + " sheets with "
                            + wanted.kind().templateName() + ": "
                            + names(likely.stream().map(Candidate::reading))
                            + ". Choose one with the option sheet, and import each in turn.",
                    List.of());
        }
        best = likely.isEmpty() ? best : likely.get(0);
        if (unreadable != null && (best == null || best.header().width() < 3)) {
            throw unreadable;
        }
        if (best == null) {
            throw UnreadableSheet.notATable(
                    readings.stream().allMatch(reading -> reading.sheet() == null)
                            ? "empty"
                            : "a workbook without data on a visible sheet");
        }
        return of(best, readings, wanted);
    }

    private static FoundTable of(Candidate table, List<Reading> all, Wanted wanted) {
        var choice = new ColumnChoice(table.header(), table.sample(), wanted);
        if (!table.header().isComplete()) {
            throw choice.missingColumns();
        }
        return new FoundTable(
                table.reading(),
                choice.layout(),
                all.stream()
                        .filter(other -> !other.equals(table.reading()))
                        .flatMap(other -> Stream.ofNullable(other.sheet()))
                        .toList());
    }

    private static List<Reading> chosen(List<Reading> readings, @Nullable String sheet) {
        if (sheet == null || readings.stream().allMatch(reading -> reading.sheet() == null)) {
            return readings.stream().filter(reading -> !reading.hidden()).toList();
        }
        return Stream.<Predicate<String>>of(
                        sheet::equals, name -> Spelling.decomposed(name).strip().equals(Spelling.decomposed(sheet)))
                .flatMap(fits -> readings.stream().filter(reading -> fits.test(requireNonNull(reading.sheet()))))
                .findFirst()
                .map(List::of)
                .orElseThrow(() -> new SheetFailure(
                        "unknown-sheet",
                        "No sheet with data has the name that the option sheet gives. The workbook has "
                                + names(readings.stream()) + ".",
                        List.of()));
    }

    /** The first complete header, or else the best one; null if there are no rows. */
    private static @Nullable Candidate search(Reading reading, Wanted wanted, LongAdder tried) {
        Header best = null;
        List<Table.Row> below = new ArrayList<>();
        long characters = 0;
        try (Table table = reading.rows().get()) {
            for (int seen = 0; characters < Sample.CHARACTERS && below.size() < Sample.ROWS; seen++) {
                boolean complete = best != null && best.isComplete();
                Table.Row row = complete || seen < SheetLimits.ROWS_TO_HEADER ? table.next() : null;
                if (row == null) {
                    break;
                }
                tried.add(complete ? 0 : row.cells().size());
                if (tried.sum() > MOST_HEADINGS) {
                    throw new SheetFailure(
                            UnreadableSheet.tooLarge(
                                    "The top of the workbook's sheets", MOST_HEADINGS, "cells that may be headings"),
                            List.of());
                }
                Header header = complete ? null : new Header(row, wanted);
                if (header != null && (header.isComplete() || header.isBetterThan(best))) {
                    best = header;
                    below.clear();
                    characters = 0;
                } else if (!requireNonNull(best).isRepeatedBy(row)) {
                    below.add(row);
                    characters += row.cells().stream()
                            .mapToInt(cell -> cell.text().length())
                            .sum();
                }
            }
        } catch (UnreadableSheet failure) {
            if (failure instanceof SheetFailure || (best != null && best.isComplete())) {
                throw new SheetFailure(failure, List.of());
            } else if (best == null || best.width() < 3) {
                throw failure;
            }
        }
        return best == null ? null : new Candidate(reading, best, new Sample(below));
    }

    private static String names(Stream<Reading> sheets) {
        return listed(sheets.map(reading -> requireNonNull(reading.sheet())).toList());
    }

    public static String listed(List<String> names) {
        return names.stream().limit(MOST_NAMES).map(SheetFailure::quoted).collect(joining(", "))
                + (names.size() > MOST_NAMES ? " and more" : "");
    }
}
