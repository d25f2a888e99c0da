package eu.sdep.infra.sheet.typed;

import eu.sdep.events.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A spreadsheet takes {@code 1-3} or {@code 3/24} for a date, and saves it as {@code 01-mrt} or {@code Mar-24}. */
public final class ShortDate {
    private static final Pattern FORM =
            Pattern.compile("\\d\\d?(?:[-/]|\\. ?)(\\p{L}{3,6})\\.?(?:[-/.]\\d+)?|(\\p{L}{3,6})\\.?[-/ ]\\d\\d");

    private ShortDate() {}

    /** Whether the text is a short month of a language of the EU, with a day before it or a year after it. */
    public static boolean matches(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches() && MonthNames.isShort(Spelling.key(parts.group(parts.group(1) == null ? 2 : 1)));
    }
}
