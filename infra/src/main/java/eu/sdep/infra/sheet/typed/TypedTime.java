package eu.sdep.infra.sheet.typed;

import static java.util.stream.Collectors.toSet;

import eu.sdep.events.Spelling;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date with or without a time, as people type it in the languages of the EU.
 *
 * @param first the day, or the month when {@code ordered} is false and the file has months first
 * @param second 0 if the month has a name
 * @param months the month that its name means in each language; empty if it is a number
 * @param ordered whether the form itself says which is the day
 */
public record TypedTime(
        int year,
        int first,
        int second,
        Map<String, Integer> months,
        boolean ordered,
        @Nullable LocalTime time,
        @Nullable ZoneOffset offset) {
    private static final int LONGEST = 64;
    private static final Set<String> FILLERS = WordFile.keys("values", "dates", "filler");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.] ?(\\d\\d?)[-/.] ?(\\d\\d?)\\.?|(\\d\\d)(\\d\\d))(?!\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)(?![\\d:])\\.?");

    private static final String DAY = "(?<day>\\d\\d?)(?!\\d)";
    private static final String NAME = "(?<name>\\p{L}++(?: \\p{L}++)?)";
    private static final String YEAR = "(?<year>\\d{4})(?!\\d)";
    private static final String GAP = "[-/., ]*+";
    private static final List<Pattern> WITH_NAME = Stream.of(
                    DAY + GAP + NAME + GAP + "(?<year>\\d{4}|\\d\\d)(?![\\d:])",
                    NAME + GAP + DAY + GAP + YEAR,
                    YEAR + GAP + NAME + GAP + DAY,
                    YEAR + GAP + DAY + GAP + NAME)
            .map(Pattern::compile)
            .toList();
    private static final Pattern WORD = Pattern.compile("(?<!\\p{L})(?:[ap]\\. ?m\\.|(\\p{L}++)[.'’]?)");
    private static final Pattern WEEKDAY = Pattern.compile("\\(?((?:de |i?[lst]-)?\\p{L}++(?:-feira)?)\\.?\\)?");
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final Pattern EDGES = Pattern.compile("^[ ,.]++|[ ,.]++$");
    private static final Pattern BEFORE_CLOCK = Pattern.compile("t|[.,-]*+ [-, ]*+");

    /** Null if the text is not a date. */
    public static @Nullable TypedTime parse(String typed) {
        if (typed.length() > LONGEST || typed.length() < 6) {
            return null;
        }
        String text = WordFile.plain(typed);
        TypedTime plain = inDigits(text);
        if (plain != null
                || text.chars().noneMatch(Character::isLetter)
                || text.chars().noneMatch(Character::isDigit)) {
            return plain;
        }
        // "mar" is both March and Tuesday, so a weekday is dropped only if the text is no date with it.
        TypedTime worded = inWords(withoutFillers(text));
        return worded != null ? worded : inWords(withoutFillers(withoutWeekday(text)));
    }

    /** Null when there is no such day, or the month's name means two months in these languages. */
    public @Nullable LocalDate date(boolean fileHasDayFirst, Set<String> languages) {
        boolean dayFirst = ordered || fileHasDayFirst;
        int day = dayFirst ? first : second;
        int month = months.isEmpty() ? (dayFirst ? second : first) : month(languages);
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }

    /** As Polish "listopad" is November, and Croatian "listopad" October. */
    public boolean hasDoubtfulMonth(Set<String> languages) {
        return !months.isEmpty() && month(languages) == 0;
    }

    public TypedTime at(TypedClock clock) {
        return new TypedTime(year, first, second, months, ordered, clock.time(), clock.offset());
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

    private int month(Set<String> languages) {
        boolean known = months.keySet().stream().anyMatch(languages::contains);
        Set<Integer> possible = months.entrySet().stream()
                .filter(entry -> !known || languages.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .collect(toSet());
        return possible.size() == 1 ? possible.iterator().next() : 0;
    }

    private static @Nullable TypedTime inDigits(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.lookingAt()) {
            int month = date.group(2) == null ? 4 : 2;
            return withClock(
                    text,
                    date,
                    new TypedTime(
                            number(date, 1), number(date, month + 1), number(date, month), Map.of(), true, null, null));
        }
        return date.usePattern(YEAR_LAST).lookingAt()
                ? withClock(
                        text,
                        date,
                        new TypedTime(
                                year(date.group(3)), number(date, 1), number(date, 2), Map.of(), false, null, null))
                : null;
    }

    private static @Nullable TypedTime inWords(String text) {
        for (Pattern form : WITH_NAME) {
            Matcher date = form.matcher(text);
            Map<String, Integer> months = date.lookingAt() ? MonthNames.of(Spelling.key(date.group("name"))) : Map.of();
            if (!months.isEmpty()) {
                return withClock(
                        text,
                        date,
                        new TypedTime(
                                year(date.group("year")),
                                Integer.parseInt(date.group("day")),
                                0,
                                months,
                                true,
                                null,
                                null));
            }
        }
        return inDigits(text);
    }

    /** Drops words such as the "de" of "15 de enero". A "v" between a day and a year is the Roman month. */
    static String withoutFillers(String text) {
        String bare = WORD.matcher(text).replaceAll(word -> {
            String letters = word.group(1);
            if (letters == null) {
                return word.group().charAt(0) + "m";
            }
            boolean roman = letters.equals("v") && text.substring(word.end()).matches("[-/ ]*+\\d{4}.*");
            boolean inClock = letters.equals("u") && text.substring(word.end()).matches("\\d\\d");
            boolean month = letters.equals("ag") && text.substring(word.end()).matches(" (?:del? )?\\d{4}.*");
            return FILLERS.contains(letters) && !roman && !inClock && !month ? " " : word.group();
        });
        return EDGES.matcher(SPACES.matcher(bare).replaceAll(" ")).replaceAll("");
    }

    /** Drops the first word that is a weekday, with the brackets around it. */
    private static String withoutWeekday(String text) {
        Matcher word = WEEKDAY.matcher(text);
        while (word.find()) {
            boolean inside = word.start() > 0 && !MonthNames.of(word.group(1)).isEmpty() && word.end() < text.length();
            if (MonthNames.isWeekday(Spelling.key(word.group(1))) && !inside && !FILLERS.contains(word.group(1))) {
                return text.substring(0, word.start()) + " " + text.substring(word.end());
            }
        }
        return text;
    }

    private static @Nullable TypedTime withClock(String text, Matcher date, TypedTime day) {
        if (date.end() == text.length()) {
            return day;
        }
        Matcher gap = BEFORE_CLOCK.matcher(text).region(date.end(), text.length());
        TypedClock clock = !gap.lookingAt()
                ? null
                : gap.group().equals("t")
                        ? TypedClock.parse(text.substring(gap.end()))
                        : TypedClock.afterDate(text.substring(gap.end()));
        return clock == null ? null : day.at(clock);
    }

    private static int year(String digits) {
        return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }

    static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
