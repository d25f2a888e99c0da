package eu.sdep.formats.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What the numbers of a workbook stand for: a date, a code with leading zeros, or a plain number. */
final class NumberStyles {
    private static final int MOST_STYLES = 100_000;
    private static final int LONGEST_FORMAT = 255;
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final double LAST_DAY = 2_950_000;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");
    private static final Pattern ZEROS = Pattern.compile("0[0 -]{1,30}");

    /** @param mask such as {@code 00-000}; empty for none */
    private record Style(boolean date, String mask) {
        static final Style PLAIN = new Style(false, "");
        static final Style DATE = new Style(true, "");
    }

    private final List<Style> styles = new ArrayList<>();
    private final LocalDateTime dayZero;

    NumberStyles(boolean from1904) {
        dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    void load(XmlPart xml) {
        Map<Integer, Style> custom = new HashMap<>();
        while (xml.nextWithin(0)) {
            if (!xml.is("numFmts") && !xml.is("cellXfs")) {
                continue;
            }
            for (int list = xml.depth(); xml.nextWithin(list); ) {
                String format = xml.attribute("numFmtId");
                int id = format.isEmpty() ? 0 : XmlPart.wholeNumber(format);
                if (xml.is("numFmt")) {
                    custom.put(id, custom(xml.attribute("formatCode")));
                } else if (xml.is("xf")) {
                    styles.add(custom.getOrDefault(id, isBuiltInDate(id) ? Style.DATE : Style.PLAIN));
                }
                if (custom.size() + styles.size() > MOST_STYLES) {
                    throw UnreadableSheet.tooLarge("The workbook", MOST_STYLES, "styles");
                }
            }
        }
    }

    Cell cell(String value, int styleIndex) {
        double number;
        try {
            number = Double.parseDouble(value);
        } catch (NumberFormatException notANumber) {
            throw UnreadableSheet.damagedWorkbook();
        }
        Style style = styleIndex < styles.size() ? styles.get(styleIndex) : Style.PLAIN;
        if (style.date() && number >= 0 && number < LAST_DAY) {
            // A day's fraction, saved with 15 digits, is exact only to the millisecond.
            LocalDateTime time = dayZero.plus(Duration.ofMillis(Math.round(number * 86_400_000)));
            return new Cell(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time), Cell.Kind.DATE);
        }
        return new Cell(text(number, style.mask()), Cell.Kind.NUMBER);
    }

    private static String text(double number, String mask) {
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
        char[] shown = mask.toCharArray();
        int left = digits.length();
        for (int index = shown.length - 1; index >= 0 && left > 0; index--) {
            if (shown[index] == '0') {
                shown[index] = digits.charAt(--left);
            }
        }
        return (digits.substring(0, left) + new String(shown)).strip();
    }

    private static Style custom(String format) {
        if (format.length() > LONGEST_FORMAT) {
            return Style.PLAIN;
        }
        if (DATE_PART.matcher(LITERALS.matcher(format).replaceAll("")).find()) {
            return Style.DATE;
        }
        String mask = format.replace("\\", "").replace("\"", "");
        return ZEROS.matcher(mask).matches() ? new Style(false, mask) : Style.PLAIN;
    }

    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }
}
