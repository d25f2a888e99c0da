package eu.sdep.infra.sheet;

import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.DateOrder;
import eu.sdep.events.Stay;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.typed.TypedClock;
import eu.sdep.infra.sheet.typed.TypedCount;
import eu.sdep.infra.sheet.typed.TypedTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Reads the days and times of a row. */
record TimeCells(Layout layout, Conventions file, Instant now) {
    /** From here on, a year of two digits may as well be one of the last century. */
    private static final int FIRST_DOUBTFUL_YEAR = 2050;

    void takeStay(Table.Row row, Draft draft) {
        OffsetDateTime start = takeTime(row, draft, Column.START, Column.START_TIME);
        String nights = layout.cell(row, Column.NIGHTS).text();
        if (draft.cell(Column.END).isEmpty() && start != null && !nights.isEmpty()) {
            Integer count = TypedCount.parse(nights);
            if (count == null
                    || count == 0
                    || nights.chars().anyMatch(Character::isLetter)
                            && !Layout.means(nights.replaceFirst("^[\\d.,]++", ""), Column.NIGHTS)) {
                draft.refuse(Column.END, "is missing, and the nights are no whole number above 0");
                return;
            }
            draft.fill(Column.END, start.toLocalDate().plusDays(count).toString());
        }
        OffsetDateTime end = takeTime(row, draft, Column.END, Column.END_TIME);
        if (!file.asStored()
                && start != null
                && end != null
                && start.getYear() >= ActivityReader.FIRST_YEAR
                && start.isBefore(end)
                && !new Stay(start.toInstant(), end.toInstant()).isPlausible(now, file.zone())) {
            draft.refuse(
                    Column.END,
                    "is more than " + Stay.MOST_NIGHTS + " nights after the check-in, or more than "
                            + Stay.MOST_YEARS_AHEAD + " years ahead; check the year");
        }
    }

    void takeDay(Draft draft, Column column) {
        String text = draft.text(column);
        TypedTime typed = TypedTime.parse(text);
        LocalDate date = date(draft, column, typed);
        if (typed == null || date == null) {
            return;
        }
        OffsetDateTime moment = typed.offset() == null ? null : typed.on(date, file.zone());
        if (date.getYear() >= FIRST_DOUBTFUL_YEAR && !text.contains(Integer.toString(date.getYear()))) {
            draft.refuse(column, "has a year that may be in this century or the last; write it with four digits");
        } else if (moment != null
                && !moment.atZoneSameInstant(file.zone()).toLocalDate().equals(date)) {
            draft.refuse(column, "falls on another day in " + file.zone() + "; write the day without a time");
        } else {
            draft.settle(column, date.toString());
        }
    }

    private @Nullable OffsetDateTime takeTime(Table.Row row, Draft draft, Column column, Column clockColumn) {
        if (draft.cell(column).isEmpty()) {
            return null;
        }
        TypedTime typed = TypedTime.parse(draft.text(column));
        LocalDate date = date(draft, column, typed);
        if (typed == null || date == null) {
            return null;
        }
        boolean onlyDay =
                typed.offset() == null && (typed.time() == null || typed.time().equals(LocalTime.MIDNIGHT));
        if (onlyDay && layout.has(clockColumn) && !layout.hasOwnName(column)) {
            // A cell such as "evening" leaves the day as it is.
            TypedClock clock = TypedClock.ofCell(layout.cell(row, clockColumn).text());
            typed = clock == null ? typed : typed.at(clock);
        }
        OffsetDateTime time = typed.on(date, file.zone());
        if (time == null) {
            draft.refuse(
                    column,
                    "is a time that the clocks of " + file.zone()
                            + " skip or show twice; add its offset, such as +01:00");
            draft.show(column, date + "T" + typed.time());
        } else {
            draft.settle(column, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
        }
        return time;
    }

    private @Nullable LocalDate date(Draft draft, Column column, @Nullable TypedTime typed) {
        LocalDate date = typed == null ? null : typed.date(file.order() == DateOrder.DMY, file.languages());
        if (date != null) {
            return date;
        }
        if (typed != null && typed.hasDoubtfulMonth(file.languages())) {
            draft.refuse(column, "has a word that can mean two different months; write the month as a number");
        } else if (typed != null && !typed.ordered()) {
            draft.refuse(column, "is no date in the file's order, " + file.order());
        } else {
            draft.refuse(
                    column,
                    "must be a date that exists, "
                            + (column.isDay()
                                    ? "such as 2026-05-04"
                                    : "with or without a time, such as 2026-05-04 15:00"));
        }
        return null;
    }
}
