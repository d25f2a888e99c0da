package eu.sdep.formats.sheet;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/** A file that cannot be read as a whole. The message never quotes a cell, which may hold personal data. */
public class UnreadableSheet extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    public UnreadableSheet(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    public static UnreadableSheet tooLarge(String what, long limit, String unit) {
        return new UnreadableSheet(
                "too-large",
                String.format(
                        Locale.ROOT,
                        "%s has more than %,d %s. Split the file, or remove what is not needed.",
                        what,
                        limit,
                        unit));
    }

    public static UnreadableSheet notATable(String what) {
        return new UnreadableSheet("not-a-table", "The file is " + what + ". Save the table as CSV or XLSX.");
    }

    static UnreadableSheet tooManyRows() {
        return tooLarge("The file", SheetLimits.ROWS_WITH_EMPTY_ONES, "rows, counting empty ones");
    }

    static UnreadableSheet password() {
        return new UnreadableSheet(
                "not-a-table", "The workbook is protected with a password. Save a copy without the password.");
    }

    static UnreadableSheet damagedWorkbook() {
        return new UnreadableSheet("damaged-file", "The workbook is damaged or cut off. Save it again as XLSX.");
    }

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
