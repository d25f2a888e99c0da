package eu.sdep.formats.sheet;

import java.util.regex.Pattern;

/**
 * Double quotes around text that the reader would otherwise tidy or distrust: empty text, outer spaces, a carriage
 * return, or what looks like a spreadsheet's damage. Quotes around any other text are part of it.
 */
public final class QuotedText {
    private static final Pattern DAMAGED =
            Pattern.compile("#(?:N/A|REF!|NAME\\?|VALUE!|DIV/0!|NUM!|NULL!)|\\d(?:[.,]\\d++)?E\\+\\d++");

    private QuotedText() {}

    public static String write(String text) {
        return needsQuotes(text) ? quote(text) : text;
    }

    public static String read(String cell) {
        if (isQuoted(cell) && needsQuotes(cell)) {
            return cell.substring(1, cell.length() - 1);
        }
        return cell.indexOf('\r') < 0 ? cell : cell.replace("\r\n", "\n").replace('\r', '\n');
    }

    public static String quote(String text) {
        return '"' + text + '"';
    }

    public static boolean isQuoted(String cell) {
        return cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
    }

    /** An error value, or a long number of which a spreadsheet kept only the first digits. */
    public static boolean isDamaged(String text) {
        return (text.startsWith("#") || text.contains("E+"))
                && DAMAGED.matcher(text).matches();
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Also other invisible characters: zero-width spaces, direction marks, a byte-order mark and the end-of-file mark of DOS. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == 0x200B
                || c == 0x200E
                || c == 0x200F
                || c == 0xFEFF
                || c == 0x1A;
    }

    private static boolean needsQuotes(String text) {
        int start = 0;
        int end = text.length();
        while (end - start >= 2 && text.charAt(start) == '"' && text.charAt(end - 1) == '"') {
            start++;
            end--;
        }
        String core = text.substring(start, end);
        return core.isEmpty() || core.indexOf('\r') >= 0 || trim(core).length() < core.length() || isDamaged(core);
    }
}
