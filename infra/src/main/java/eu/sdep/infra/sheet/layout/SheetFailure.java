package eu.sdep.infra.sheet.layout;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.formats.sheet.UnreadableSheet;
import java.util.List;

/** A file that cannot be imported, with the headings that were found in it. */
public final class SheetFailure extends UnreadableSheet {
    /** Their messages have names from the file, which may be a dwelling's. */
    public static final List<String> QUOTING = List.of("several-sheets", "unknown-sheet", "unclear-column");

    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 100;

    private final transient List<Heading> headings;

    private final boolean onlyThisFile;

    public SheetFailure(String code, String message, List<Heading> headings) {
        this(new UnreadableSheet(code, message), headings, false);
    }

    public SheetFailure(UnreadableSheet cause, List<Heading> headings) {
        this(cause, headings, false);
    }

    /** @param onlyThisFile whether the answer must be given for this very file */
    public SheetFailure(UnreadableSheet cause, List<Heading> headings, boolean onlyThisFile) {
        super(cause.code(), cause.getMessage());
        this.headings = List.copyOf(headings);
        this.onlyThisFile = onlyThisFile;
    }

    /** Saved defaults would give one number to all the addresses of a file in which only a heading is misspelt. */
    public boolean mayBeMendedBy(SheetOptions saved) {
        boolean hasDwellings = headings.stream()
                .map(Heading::column)
                .anyMatch(column -> column != null && (column.isOfAddress() || column == Column.REGISTRATION_NUMBER));
        return !onlyThisFile && !(code().equals("missing-columns") && hasDwellings && saved.units() == null);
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
