package eu.sdep.api.sheet;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;

/** A file that cannot be read as a whole. The message outlives erasure, so it never quotes a cell. */
public final class SheetFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final transient List<Heading> headings;

    SheetFailure(String code, String message) {
        this(code, message, List.of());
    }

    SheetFailure(String code, String message, List<Heading> headings) {
        super(message, null, false, false);
        this.code = code;
        this.headings = List.copyOf(headings);
    }

    static SheetFailure tooLarge(String what, long limit, String unit) {
        return new SheetFailure(
                "too-large",
                String.format(
                        Locale.ROOT,
                        "%s has more than %,d %s. Split the file, or remove what is not needed.",
                        what,
                        limit,
                        unit));
    }

    static SheetFailure notATable(String what) {
        return new SheetFailure("not-a-table", "The file is " + what + ". Save the stays as CSV or XLSX.");
    }

    static SheetFailure damagedWorkbook() {
        return new SheetFailure("damaged-file", "The workbook is damaged or cut off. Save it again as XLSX.");
    }

    SheetFailure with(List<Heading> known) {
        return new SheetFailure(code, getMessage(), known);
    }

    public String code() {
        return code;
    }

    /** Empty when unknown. */
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
