package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import eu.sdep.api.sheet.DateOrder;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.UnreadableSheet;
import eu.sdep.infra.sheet.typed.TypedCount;
import eu.sdep.infra.sheet.typed.TypedTime;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the dates of a file say about their order and their language. */
final class DateEvidence {
    /** Only a person who has checked this file can answer it, and no order that was saved for all files. */
    static final class SwappedDates extends UnreadableSheet {
        private static final long serialVersionUID = 1L;

        SwappedDates(String message) {
            super("ambiguous-dates", message);
        }
    }

    private long dayFirstRow;
    private long monthFirstRow;
    private long eitherRow;
    private boolean swappableDateCell;
    private boolean fixedDateCell;
    private long nightsForDayFirst;
    private long nightsForMonthFirst;

    /** Those that have every month's name so far; null until there is one. */
    private @Nullable Set<String> languages;

    void note(Cell cell, long row) {
        String text = cell.text();
        if (cell.kind() == Cell.Kind.DATE && !fixedDateCell) {
            TypedTime real = TypedTime.parse(text);
            fixedDateCell = real != null && real.first() > 12;
            swappableDateCell |= real != null && real.first() != real.second();
        }
        boolean iso = text.length() > 5
                && text.charAt(4) == '-'
                && TypedCount.isDigits(text.substring(0, 4) + text.charAt(5));
        TypedTime time = iso ? null : TypedTime.parse(text);
        if (time != null && !time.months().isEmpty()) {
            languages = languages == null ? new HashSet<>(time.months().keySet()) : languages;
            languages.retainAll(time.months().keySet());
        }
        if (time == null || time.ordered() || time.first() == time.second()) {
            return;
        }
        boolean dayFirst = time.date(true, Set.of()) != null;
        boolean monthFirst = time.date(false, Set.of()) != null;
        if (dayFirst && monthFirst) {
            eitherRow = eitherRow == 0 ? row : eitherRow;
        } else if (dayFirst && dayFirstRow == 0) {
            dayFirstRow = row;
        } else if (monthFirst && monthFirstRow == 0) {
            monthFirstRow = row;
        }
    }

    /** From 3/4 to 6/4 is three nights only with the day first. */
    void noteNights(String checkIn, String checkOut, String nights) {
        if (eitherRow == 0 || dayFirstRow + monthFirstRow > 0) {
            return;
        }
        TypedTime start = TypedTime.parse(checkIn);
        TypedTime end = TypedTime.parse(checkOut);
        Integer count = TypedCount.parse(nights);
        if (start == null || end == null || count == null) {
            return;
        }
        boolean dayFirst = fits(start, end, count, true);
        boolean monthFirst = fits(start, end, count, false);
        nightsForDayFirst += dayFirst && !monthFirst ? 1 : 0;
        nightsForMonthFirst += monthFirst && !dayFirst ? 1 : 0;
    }

    /** Whether the order matters for any date. */
    boolean hasOrder() {
        return eitherRow + dayFirstRow + monthFirstRow > 0;
    }

    DateOrder order(@Nullable DateOrder given) {
        if (given != null) {
            return given;
        }
        if (dayFirstRow > 0 && monthFirstRow > 0) {
            throw doubt("Row " + dayFirstRow + " has a date with the day first, and row " + monthFirstRow
                    + " one with the month first.");
        }
        if (dayFirstRow == 0 && monthFirstRow == 0 && eitherRow > 0) {
            if ((nightsForDayFirst > 0) != (nightsForMonthFirst > 0)) {
                return nightsForDayFirst > 0 ? DateOrder.DMY : DateOrder.MDY;
            }
            throw doubt("A date in row " + eitherRow
                    + " can be read with the day or the month first, and no date in the file settles which.");
        }
        // A spreadsheet set to the other order swaps the dates that it can read, and leaves the rest as text.
        if (dayFirstRow + monthFirstRow > 0 && eitherRow == 0 && swappableDateCell && !fixedDateCell) {
            throw new SwappedDates(
                    "Dates after the 12th are text, as in row " + (dayFirstRow + monthFirstRow)
                            + ", and the others are real dates, so the spreadsheet may have swapped their day and month. Check them; if they are right, give the option dateOrder (dmy or mdy) for the text.");
        }
        return monthFirstRow > 0 ? DateOrder.MDY : DateOrder.DMY;
    }

    /** The languages of the months. Those of the headings decide where the months leave a choice. */
    Set<String> languages(Set<String> ofHeadings) {
        Set<String> ofMonths = requireNonNullElse(languages, Set.of());
        Set<String> both = ofMonths.stream().filter(ofHeadings::contains).collect(toSet());
        return both.isEmpty() ? ofMonths : both;
    }

    private static boolean fits(TypedTime start, TypedTime end, int nights, boolean dayFirst) {
        LocalDate first = start.date(dayFirst, Set.of());
        return first != null && first.plusDays(nights).equals(end.date(dayFirst, Set.of()));
    }

    private static UnreadableSheet doubt(String cause) {
        return new UnreadableSheet(
                "ambiguous-dates", cause + " Give the option dateOrder (dmy or mdy), or write dates as 2026-05-04.");
    }
}
