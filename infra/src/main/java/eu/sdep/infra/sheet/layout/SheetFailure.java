package eu.sdep.infra.sheet.layout;

import eu.sdep.api.sheet.Heading;
import eu.sdep.formats.sheet.UnreadableSheet;
import java.util.List;

/** A file that cannot be imported, with the headings that were found in it. */
public final class SheetFailure extends UnreadableSheet {
    /** Their messages have names from the file, which may be a dwelling's. */
    public static final List<String> QUOTING = List.of("several-sheets", "unknown-sheet", "unclear-column");

    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 100;

    private final transient List<Heading> headings;

    public SheetFailure(String code, String message, List<Heading> headings) {
        super(code, message);
        this.headings = List.copyOf(headings);
    }

    public SheetFailure(UnreadableSheet cause, List<Heading> headings) {
        this(cause.code(), cause.getMessage(), headings);
    }

    /** Empty when no header was found. */
    public List<Heading> headings() {
        return headings;
    }

    /** A name from the file, fit for a message. */
    public static String quoted(String name) {
        return name.codePoints()
                        .map(each -> Character.isISOControl(each) || Character.getType(each) == Character.SURROGATE
                                ? ' '
                                : each)
                        .limit(LONGEST_QUOTE)
                        .collect(() -> new StringBuilder("\""), StringBuilder::appendCodePoint, StringBuilder::append)
                + "\"";
    }
}
