package eu.sdep.formats.sheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** Gives the dates and times of every kind of workbook one form. */
final class DateCells {
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final LocalDateTime DAY_ZERO_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);
    private static final double LAST_DAY = 2_950_000;
    private static final long MILLIS_IN_A_DAY = 86_400_000;
    private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);
    private static final LocalTime LAST_SECOND = LocalTime.of(23, 59, 59);

    private DateCells() {}

    static boolean isDay(double days) {
        return days >= 0 && days < LAST_DAY;
    }

    /** A time of day, up to 24:00, has no date. So it does not matter from when its workbook counts. */
    static Cell ofDays(double days, boolean from1904, boolean showsTime) {
        // A day's fraction, saved with 15 digits, is exact only to the millisecond.
        long millis = Math.round(days * MILLIS_IN_A_DAY);
        boolean timeOnly = millis <= MILLIS_IN_A_DAY;
        LocalDateTime zero = from1904 && !timeOnly ? DAY_ZERO_1904 : DAY_ZERO;
        return of(zero.plus(millis, ChronoUnit.MILLIS), showsTime || timeOnly);
    }

    /** Text with an offset, or that is no date, is passed on for the caller to judge. */
    static Cell ofIso(String text, boolean showsTime) {
        try {
            if (text.indexOf(':') < 0) {
                return of(LocalDate.parse(text).atStartOfDay(), true);
            }
            if (text.indexOf('T') <= 0) {
                return of(DAY_ZERO.with(LocalTime.parse(text.replace("T", ""))), true);
            }
            LocalDateTime time = LocalDateTime.parse(text).plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
            // Excel writes a time of day on 31 December, and LibreOffice on the day before.
            return time.getYear() == DAY_ZERO.getYear() && time.getDayOfYear() >= DAY_ZERO.getDayOfYear()
                    ? of(DAY_ZERO.with(time.toLocalTime()), true)
                    : of(time, showsTime);
        } catch (DateTimeException other) {
            return Cell.of(text, Cell.Kind.DATE);
        }
    }

    /** Libraries that convert through the time zone of 1899 save a date some seconds before its midnight. */
    private static Cell of(LocalDateTime saved, boolean showsTime) {
        LocalTime clock = saved.toLocalTime();
        boolean slipped = !showsTime && clock.isAfter(LAST_MINUTE) && !clock.equals(LAST_SECOND);
        LocalDateTime meant = slipped ? saved.toLocalDate().plusDays(1).atStartOfDay() : saved;
        return new Cell(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(meant), Cell.Kind.DATE);
    }
}
