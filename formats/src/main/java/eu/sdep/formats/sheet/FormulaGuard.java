package eu.sdep.formats.sheet;

import java.util.regex.Pattern;

/**
 * An apostrophe before CSV text that a spreadsheet would run as a formula, or turn into another number or a date. Text
 * such as {@code 's-Hertogenbosch} keeps its apostrophe, because what follows it is harmless.
 */
final class FormulaGuard {
    private static final Pattern AT_RISK = Pattern.compile(
            "'*+(?:[\\s\\p{Z}]*+[=+\\-@＝＋－＠]|[\\t\\r\\n]|(?:0\\d++|\\d{12,}+|\\d++[eE][+-]?\\d++|\\d++[-/.,:]\\d++(?:[-/.:]\\d++)?)\\z)");

    /** Excel set to semicolons ignores the quotes of a comma file, and starts a cell after each of these. */
    private static final Pattern INNER_RISK = Pattern.compile("(?<=[;\\r\\n])(?='*+\"*+[=+\\-@])");

    private static final Pattern INNER_GUARD = Pattern.compile("(?<=[;\\r\\n])'(?='*+\"*+[=+\\-@])");

    private FormulaGuard() {}

    static String add(String text) {
        boolean breaks = text.indexOf(';') >= 0 || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
        String inner = breaks ? INNER_RISK.matcher(text).replaceAll("'") : text;
        return AT_RISK.matcher(text).lookingAt() ? "'" + inner : inner;
    }

    static String remove(String saved) {
        if (saved.indexOf('\'') < 0) {
            return saved;
        }
        String text = INNER_GUARD.matcher(saved).replaceAll("");
        return text.startsWith("'") && AT_RISK.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
