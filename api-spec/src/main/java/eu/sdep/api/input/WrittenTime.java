package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A timestamp as a client wrote it, in the years 1 to 9999 and cut to microseconds.
 *
 * <p>Read in one pass by hand: the JDK's formatters take other forms than the contract does, and refuse by throwing.
 *
 * @param offsetSeconds null when none was written, which counts as UTC
 * @param epoch the whole part of the number, if it was written as seconds or milliseconds since 1970
 */
record WrittenTime(
        Instant instant,
        @Nullable Integer offsetSeconds,
        @Nullable Long epoch) {
    private static final long FIRST_SECOND =
            Instant.parse("0001-01-01T00:00:00Z").getEpochSecond();
    private static final long LAST_SECOND =
            Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();
    private static final int DATE_END = "2026-05-01".length();
    private static final int MINUTE_END = "2026-05-01T10:00".length();
    private static final int LONGEST_EPOCH = 40;
    private static final int MICROS = 1_000_000;

    /** As seconds this is the year 2603, so a larger epoch number is taken for milliseconds. */
    private static final double MOST_EPOCH_SECONDS = 2e10;

    /** Such as 202603, 20260306, 20260306150000 and 06032026. Never 10 or 13 digits, as the epoch numbers of our time have. */
    private static final Pattern DATE_DIGITS =
            Pattern.compile("20\\d\\d([01]\\d([0-3]\\d(\\d{4}|\\d{6})?)?)?|[1-3]?\\d[0-3]\\d20\\d\\d");

    private static final int FIRST_LIKELY_YEAR = 1980;

    /** Uses the local date as it was written, not the date in UTC. */
    boolean isBeforeYear(int year) {
        long localSecond = instant.getEpochSecond() + (offsetSeconds == null ? 0 : offsetSeconds);
        return LocalDate.ofEpochDay(Math.floorDiv(localSecond, 86_400)).getYear() < year;
    }

    boolean isUtc() {
        return offsetSeconds != null && offsetSeconds == 0;
    }

    /** Whether it was read as an epoch number, though its digits spell a date. */
    boolean spellsADate() {
        return epoch != null && DATE_DIGITS.matcher(epoch.toString()).matches();
    }

    /** Such as 20260306, or a spreadsheet's count of days. Fourteen digits pass, and make an implausible stay. */
    boolean isMistakenNumber() {
        return epoch != null && isBeforeYear(FIRST_LIKELY_YEAR);
    }

    static FieldError mistakenNumber(String field) {
        return FieldError.at(
                field,
                "value_error",
                "must have the form YYYY-MM-DDThh:mm:ssZ, such as 2026-05-01T10:00:00Z; digits alone count the time since 1970");
    }

    static FieldError unreadable(String field) {
        return FieldError.at(
                field,
                "datetime_from_date_parsing",
                "must be a timestamp of the form YYYY-MM-DDThh:mm:ssZ, no later than the year 9999");
    }

    static FieldError notUtc(String field) {
        return FieldError.at(field, "value_error", "must be in UTC, ending in Z or +00:00");
    }

    static @Nullable WrittenTime parse(String text) {
        if (charAt(text, 4) == '-') {
            return parseIso(text);
        }
        return isDecimal(text) ? ofEpoch(Double.parseDouble(text)) : null;
    }

    static @Nullable WrittenTime ofEpoch(double number) {
        if (!Double.isFinite(number) || Math.abs(number) > (LAST_SECOND + 1) * 1000.0) {
            return null;
        }
        int microsPerUnit = Math.abs(number) > MOST_EPOCH_SECONDS ? 1000 : MICROS;
        double whole = Math.floor(number);
        long micros = ((long) whole) * microsPerUnit + Math.round((number - whole) * microsPerUnit);
        WrittenTime time = of(Math.floorDiv(micros, MICROS), Math.floorMod(micros, MICROS), 0);
        return time == null ? null : new WrittenTime(time.instant, 0, (long) whole);
    }

    private static @Nullable WrittenTime parseIso(String text) {
        int year = number(text, 0, 4, 9999);
        int month = number(text, 5, 2, 12);
        int day = number(text, 8, 2, 31);
        if (year < 1 || month < 1 || day < 1 || charAt(text, 7) != '-') {
            return null;
        }
        if (day > Month.of(month).length(Year.isLeap(year))) {
            return null;
        }
        long midnight = LocalDate.of(year, month, day).toEpochDay() * 86_400;
        if (text.length() == DATE_END) {
            return of(midnight, 0, null);
        }
        int hour = number(text, 11, 2, 23);
        int minute = number(text, 14, 2, 59);
        if ("Tt ".indexOf(text.charAt(DATE_END)) < 0 || hour < 0 || minute < 0 || charAt(text, 13) != ':') {
            return null;
        }
        return parseSeconds(text, midnight + hour * 3600L + minute * 60L);
    }

    private static @Nullable WrittenTime parseSeconds(String text, long minuteStart) {
        if (charAt(text, MINUTE_END) != ':') {
            return parseOffset(text, MINUTE_END, minuteStart, 0);
        }
        int second = number(text, MINUTE_END + 1, 2, 59);
        if (second < 0) {
            return null;
        }
        int index = MINUTE_END + 3;
        int micros = 0;
        if (".,".indexOf(charAt(text, index)) >= 0 && Integers.isDigit(charAt(text, index + 1))) {
            index++;
            for (int place = MICROS / 10; Integers.isDigit(charAt(text, index)); place /= 10) {
                micros += (text.charAt(index++) - '0') * place;
            }
        }
        return parseOffset(text, index, minuteStart + second, micros);
    }

    private static @Nullable WrittenTime parseOffset(String text, int from, long localSecond, int micros) {
        int length = text.length() - from;
        char sign = charAt(text, from);
        if (length == 0) {
            return of(localSecond, micros, null);
        }
        if (length == 1 && (sign == 'Z' || sign == 'z')) {
            return of(localSecond, micros, 0);
        }
        boolean shaped = length == 5 || (length == 6 && text.charAt(from + 3) == ':');
        int hours = number(text, from + 1, 2, 23);
        int minutes = number(text, text.length() - 2, 2, 59);
        if (!shaped || (sign != '+' && sign != '-') || hours < 0 || minutes < 0) {
            return null;
        }
        int offset = (sign == '-' ? -60 : 60) * (hours * 60 + minutes);
        return of(localSecond - offset, micros, offset);
    }

    private static @Nullable WrittenTime of(long second, int micros, @Nullable Integer offset) {
        if (second < FIRST_SECOND || second > LAST_SECOND) {
            return null;
        }
        return new WrittenTime(Instant.ofEpochSecond(second, micros * 1000L), offset, null);
    }

    /** The number that these digits spell, or -1 if they are no digits or spell more than {@code max}. */
    private static int number(String text, int from, int digits, int max) {
        int value = 0;
        for (int index = from; index < from + digits; index++) {
            if (!Integers.isDigit(charAt(text, index))) {
                return -1;
            }
            value = value * 10 + text.charAt(index) - '0';
        }
        return value > max ? -1 : value;
    }

    private static boolean isDecimal(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        if (text.length() > LONGEST_EPOCH || !Integers.isDigit(charAt(text, start))) {
            return false;
        }
        int point = text.indexOf('.');
        for (int index = start; index < text.length(); index++) {
            if (index != point && !Integers.isDigit(text.charAt(index))) {
                return false;
            }
        }
        return true;
    }

    private static char charAt(String text, int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
