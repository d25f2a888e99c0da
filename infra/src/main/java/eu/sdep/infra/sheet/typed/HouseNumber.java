package eu.sdep.infra.sheet.typed;

import eu.sdep.events.Spelling;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A house number with more than digits: {@code 27-C}, {@code 14 bis}, {@code 110 - 116}, {@code 8a-2}. */
public record HouseNumber(
        String number, @Nullable String letter, @Nullable String addition) {
    private static final Pattern PARTS = Pattern.compile(
            "(\\d++)(?![.,]\\d)[\\p{Z}\\-–/,]*+(?:(\\p{L}{1,10}+)(?![^\\p{Z}\\-–/,\\d]))?[\\p{Z}\\-–/,]*+(.++)?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}.*");

    private static final Set<String> NONE = WordFile.keys("values", "house", "none");
    private static final int LONGEST_NONE = 3;
    static final String LABEL = "(?iu:n\\.?[º°o]|nr|n|num|núm|№|č|br|št|#)\\.?";
    private static final Pattern FIRST_LABEL = Pattern.compile("^" + LABEL + " ?(?=\\d)");
    private static final Pattern WORD = Pattern.compile("[^\\s,]++");

    /** What follows words such as {@code s/n} that say that the house has no number. Null if the text starts otherwise. */
    public static @Nullable String afterNone(String typed) {
        if (typed.length() == 1 && "-–—/".contains(typed)) {
            return "";
        }
        Matcher word = WORD.matcher(typed);
        int end = -1;
        for (int count = 0; count < LONGEST_NONE && word.find(); count++) {
            end = NONE.contains(Spelling.key(typed.substring(0, word.end()))) ? word.end() : end;
        }
        return end < 0 ? null : typed.substring(end).replaceFirst("^[\\s,-]++", "");
    }

    /** Where such words begin in a street's line, at its end or before a comma; -1 if it has none. */
    static int startOfNone(String line) {
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            String rest = line.substring(word.start());
            if (word.start() > 0 && "".equals(afterNone(rest.split(",", 2)[0]))) {
                return word.start();
            }
        }
        return -1;
    }

    /** As {@code 12} for {@code nº 12}. */
    public static String withoutLabel(String typed) {
        return FIRST_LABEL.matcher(typed).replaceFirst("");
    }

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
