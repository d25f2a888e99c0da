package eu.sdep.infra.sheet;

import eu.sdep.api.sheet.Heading;
import eu.sdep.formats.sheet.UnreadableSheet;
import java.util.List;

/** A file that cannot be imported, with the headings that were found in it. */
public final class SheetFailure extends UnreadableSheet {
    private static final long serialVersionUID = 1L;

    private final transient List<Heading> headings;

    SheetFailure(String code, String message, List<Heading> headings) {
        super(code, message);
        this.headings = List.copyOf(headings);
    }

    SheetFailure(UnreadableSheet cause, List<Heading> headings) {
        this(cause.code(), cause.getMessage(), headings);
    }

    /** Empty when no header was found. */
    public List<Heading> headings() {
        return headings;
    }
}
