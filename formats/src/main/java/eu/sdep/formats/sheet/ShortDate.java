package eu.sdep.formats.sheet;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A spreadsheet takes {@code 1-3} or {@code 3/24} for a date, and saves it as {@code 01-mrt} or {@code Mar-24}. */
public final class ShortDate {
    private static final String LANGUAGES = "bg cs da de el en es et fi fr ga hr hu it lt lv mt nl pl pt ro sk sl sv";
    private static final Pattern FORM =
            Pattern.compile("\\d\\d?(?:[-/]|\\. ?)(\\p{L}{3,6})\\.?(?:[-/.]\\d+)?|(\\p{L}{3,6})\\.?[-/ ]\\d\\d");

    /** Windows shortens some months otherwise than Java does: to three letters, and the German March to Mrz. */
    private static final Set<String> MONTHS = Stream.concat(
                    Stream.of("mrz"),
                    Arrays.stream(LANGUAGES.split(" "))
                            .map(Locale::forLanguageTag)
                            .flatMap(language -> Arrays.stream(Month.values())
                                    .map(month -> month.getDisplayName(TextStyle.SHORT, language)))
                            .map(name -> name.toLowerCase(Locale.ROOT).replace(".", ""))
                            .flatMap(name -> Stream.of(name, name.substring(0, Math.min(3, name.length())))))
            .collect(Collectors.toUnmodifiableSet());

    private ShortDate() {}

    /** Whether the text is a short month of a language of the EU, with a day before it or a year after it. */
    public static boolean matches(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                && MONTHS.contains(parts.group(parts.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT));
    }
}
