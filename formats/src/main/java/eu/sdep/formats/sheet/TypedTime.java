package eu.sdep.formats.sheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date with or without a time, as people type it.
 *
 * @param first the day, or the month when {@code ordered} is false and the file has months first
 * @param ordered whether the form itself says which is the day
 */
public record TypedTime(
        int year,
        int first,
        int second,
        boolean ordered,
        @Nullable LocalTime time,
        @Nullable ZoneOffset offset) {
    private static final int LONGEST = 64;
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.] ?(\\d\\d?)[-/.] ?(\\d\\d?)\\.?|(\\d\\d)(\\d\\d))(?!\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)(?![\\d:])\\.?");
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final Pattern DAY_AND_NAME = Pattern.compile(
            WEEKDAY + "(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?([a-z]{3,9})\\.?,?[-/ ]?(\\d{4}|\\d\\d)(?![\\d:])");
    private static final Pattern NAME_AND_DAY =
            Pattern.compile(WEEKDAY + "([a-z]{3,9})\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})(?!\\d)");
    private static final Pattern CLOCK = Pattern.compile(
            "(?:t|,? +(?:at )?)(\\d\\d?)(?:[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,](\\d{1,9}))?)?)? ?(?:([ap])\\.?m\\.?)? ?(z|utc|gmt)?([+-]\\d\\d(?::?\\d\\d)?)?");

    /** Null if the text is not a date. */
    public static @Nullable TypedTime parse(String typed) {
        if (typed.length() > LONGEST) {
            return null;
        }
        String text = typed.toLowerCase(Locale.ROOT).replace((char) 0xA0, ' ').replace((char) 0x202F, ' ');
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.lookingAt()) {
            int month = date.group(2) == null ? 4 : 2;
            return withClock(text, date, number(date, 1), number(date, month + 1), number(date, month), true);
        }
        if (date.usePattern(YEAR_LAST).lookingAt()) {
            return withClock(text, date, year(date), number(date, 1), number(date, 2), false);
        }
        if (date.usePattern(DAY_AND_NAME).lookingAt()) {
            return withClock(text, date, year(date), number(date, 1), month(date.group(2)), true);
        }
        if (date.usePattern(NAME_AND_DAY).lookingAt()) {
            return withClock(text, date, year(date), number(date, 2), month(date.group(1)), true);
        }
        return null;
    }

    /** Null when there is no such day. */
    public @Nullable LocalDate date(boolean fileHasDayFirst) {
        boolean dayFirst = ordered || fileHasDayFirst;
        int day = dayFirst ? first : second;
        int month = dayFirst ? second : first;
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(java.time.Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }

    /** Null for a time that the zone's clocks skip or show twice. */
    public @Nullable OffsetDateTime on(LocalDate date, ZoneId zone) {
        if (time == null) {
            return date.atStartOfDay(zone).toOffsetDateTime();
        }
        LocalDateTime local = date.atTime(time);
        List<ZoneOffset> offsets = offset == null ? zone.getRules().getValidOffsets(local) : List.of(offset);
        return offsets.size() == 1 ? local.atOffset(offsets.get(0)) : null;
    }

    /** The number of a month from its English name, or from the start of it. 0 if none fits. */
    private static int month(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(upper))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static @Nullable TypedTime withClock(
            String text, Matcher date, int year, int first, int second, boolean ordered) {
        if (date.end() == text.length()) {
            return new TypedTime(year, first, second, ordered, null, null);
        }
        Matcher clock = CLOCK.matcher(text).region(date.end(), text.length());
        if (!clock.matches() || (clock.group(2) == null && clock.group(5) == null)) {
            return null;
        }
        int hour = number(clock, 1);
        if (clock.group(5) != null) {
            if (hour < 1 || hour > 12) {
                return null;
            }
            hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
        }
        int nanos = clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9));
        try {
            ZoneOffset offset = clock.group(7) != null
                    ? ZoneOffset.of(clock.group(7))
                    : clock.group(6) != null ? ZoneOffset.UTC : null;
            return new TypedTime(
                    year,
                    first,
                    second,
                    ordered,
                    LocalTime.of(hour, number(clock, 2), number(clock, 3), nanos),
                    offset);
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    private static int year(Matcher date) {
        return number(date, 3) + (date.group(3).length() == 2 ? 2000 : 0);
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
