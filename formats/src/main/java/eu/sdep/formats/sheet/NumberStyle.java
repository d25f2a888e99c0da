package eu.sdep.formats.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a number in a workbook stands for: a date, a code with leading zeros, or a plain number.
 *
 * @param prefix such as the {@code NL-} of {@code "NL-"0000}
 * @param mask such as {@code 00-000}; empty for none
 */
record NumberStyle(boolean date, boolean showsTime, String prefix, String mask) {
    static final NumberStyle PLAIN = new NumberStyle(false, false, "", "");
    static final NumberStyle DATE = new NumberStyle(true, false, "", "");
    static final NumberStyle TIME = new NumberStyle(true, true, "", "");

    private static final int LONGEST_FORMAT = 255;
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_PART = Pattern.compile("[dmyDMY]");
    private static final Pattern TIME_PART = Pattern.compile("[hsHS]");
    private static final Pattern LANGUAGE_OR_TEXT_SECTION = Pattern.compile("^\\[\\$-[^\\]]*]|;@$");
    private static final Pattern CODE = Pattern.compile("(\\p{L}[\\p{L}/.-]{0,15}(?=00))?(0[0 /-]{1,30})");

    /** @param format a format code of Excel */
    static NumberStyle of(String format) {
        if (format.length() > LONGEST_FORMAT) {
            return PLAIN;
        }
        String placeholders = LITERALS.matcher(format).replaceAll("");
        if (TIME_PART.matcher(placeholders).find()) {
            return TIME;
        }
        if (DATE_PART.matcher(placeholders).find()) {
            return DATE;
        }
        // A slash outside quotes makes a fraction.
        return placeholders.contains("/")
                ? PLAIN
                : masked(LANGUAGE_OR_TEXT_SECTION
                        .matcher(format)
                        .replaceAll("")
                        .replace("\\", "")
                        .replace("\"", ""));
    }

    static NumberStyle builtIn(int id) {
        if ((id >= 18 && id <= 22) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
            return TIME;
        }
        return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DATE : PLAIN;
    }

    /** @param zeros how the number 0 is shown */
    static NumberStyle masked(String zeros) {
        Matcher code = CODE.matcher(zeros);
        return code.matches()
                ? new NumberStyle(false, false, code.group(1) == null ? "" : code.group(1), code.group(2))
                : PLAIN;
    }

    Cell cell(double number, boolean from1904) {
        return date && DateCells.isDay(number)
                ? DateCells.ofDays(number, from1904, showsTime)
                : new Cell(text(number), Cell.Kind.NUMBER);
    }

    private String text(double number) {
        if (!(Math.abs(number) < 1e15) || (number != 0 && Math.abs(number) < 1e-15)) {
            return Double.isFinite(number) && number > 1 ? String.format(Locale.ROOT, "%.14E", number) : "#NUM!";
        }
        if (number != Math.rint(number) || number < 0) {
            return BigDecimal.valueOf(number)
                    .round(EXCEL_DIGITS)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        String digits = Long.toString((long) number);
        if (mask.isEmpty()) {
            return digits;
        }
        char[] shown = mask.toCharArray();
        int left = digits.length();
        for (int index = shown.length - 1; index >= 0 && left > 0; index--) {
            if (shown[index] == '0') {
                shown[index] = digits.charAt(--left);
            }
        }
        return (prefix + digits.substring(0, left) + new String(shown)).strip();
    }
}
