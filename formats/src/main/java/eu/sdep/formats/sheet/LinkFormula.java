package eu.sdep.formats.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The formula {@code HYPERLINK} with a literal URL.
 *
 * @param label what the cell shows; null if that has to be calculated
 */
record LinkFormula(String url, @Nullable String label) {
    private static final String LITERAL = "\"((?:[^\"]++|\"\")*+)\"\\s*+";
    private static final Pattern CALL = Pattern.compile("(?is)(?:[a-z]{1,8}:)?=?\\s*+\\+?HYPERLINK\\(\\s*+" + LITERAL
            + "(?:[,;]\\s*+(?:" + LITERAL + "|(.*)))?\\)\\s*+");

    LinkFormula {
        url = url.strip();
        label = label == null ? null : QuotedText.trim(label);
    }

    /** Null for any other formula. */
    static @Nullable LinkFormula parse(String formula) {
        Matcher call = formula.indexOf('"') < 0 || formula.length() > SheetLimits.CELL_CHARACTERS
                ? null
                : CALL.matcher(formula);
        if (call == null || !call.matches()) {
            return null;
        }
        String url = call.group(1).replace("\"\"", "\"");
        if (call.group(3) != null) {
            return new LinkFormula(url, null);
        }
        return new LinkFormula(url, call.group(2) == null ? url : call.group(2).replace("\"\"", "\""));
    }

    /** With a literal label, it does not matter whether the formula was ever calculated. */
    Cell cell(Cell savedResult) {
        return (label == null ? savedResult : new Cell(label, Cell.Kind.TEXT)).linkedTo(url);
    }
}
