package eu.sdep.formats.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A house number with more than digits: {@code 27-C}, {@code 14 bis}, {@code 110 - 116}, {@code 8a-2}. */
public record HouseNumber(
        String number, @Nullable String letter, @Nullable String addition) {
    private static final Pattern PARTS = Pattern.compile(
            "(\\d++)(?![.,]\\d)[\\p{Z}\\-–/,]*+(?:(\\p{L}{1,10}+)(?![^\\p{Z}\\-–/,\\d]))?[\\p{Z}\\-–/,]*+(.++)?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}.*");

    /** Null for a plain number, and for text that is not a house number. */
    public static @Nullable HouseNumber parse(String typed) {
        Matcher parts = PARTS.matcher(typed);
        if (!parts.matches() || (parts.group(2) == null && parts.group(3) == null)) {
            return null;
        }
        return new HouseNumber(parts.group(1), parts.group(2), parts.group(3));
    }

    /** A spreadsheet turns a house number such as {@code 1-3} into a date. */
    public static boolean becameADate(String typed) {
        return DATE.matcher(typed).matches() || ShortDate.matches(typed);
    }
}
