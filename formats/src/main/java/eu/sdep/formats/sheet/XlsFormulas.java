package eu.sdep.formats.sheet;

import java.nio.ByteBuffer;
import org.apache.poi.ss.formula.ptg.ExpPtg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** The saved results of the formulas on one .xls sheet, and whether anything calculated them. */
final class XlsFormulas {
    enum Writer {
        EXCEL,
        LIBRE_OFFICE,
        UNKNOWN
    }

    // Places in a formula's record, after its row and column.
    private static final int RESULT = 2, RESULT_CODE = 4, NOT_A_NUMBER = 8, OPTIONS = 10, TOKENS = 16;
    private static final int TEXT = 0, BOOLEAN = 1, EMPTY_TEXT = 3;
    private static final int CALCULATE_ON_LOAD = 2;

    // Places in a shared formula's record.
    private static final int FIRST_COLUMN = 4, LAST_COLUMN = 5, SHARED_TOKENS = 8;

    private record Shared(
            int firstRow, int lastRow, @Nullable LinkFormula link) {}

    private final NumberStyles styles;
    private final Writer writer;
    private final @Nullable Shared[] shared = new Shared[SheetLimits.COLUMNS];
    private boolean calculated;

    XlsFormulas(NumberStyles styles, Writer writer) {
        this.styles = styles;
        this.writer = writer;
    }

    static Cell error(byte code) {
        return FormulaError.isValidCode(code)
                ? Cell.error(FormulaError.forInt(code).getString())
                : Cell.ERROR;
    }

    /** The format has no mark for this. A library that calculates nothing saves a blank for every formula. */
    boolean wereCalculated() {
        return calculated;
    }

    /** Takes a formula that was filled down, which its cells only point to. */
    void share(ByteBuffer record) {
        Shared formula = new Shared(record.getChar(0), record.getChar(2), XlsLinks.formula(record, SHARED_TOKENS));
        int last = Byte.toUnsignedInt(record.get(LAST_COLUMN));
        for (int column = Byte.toUnsignedInt(record.get(FIRST_COLUMN)); column <= last; column++) {
            shared[column] = formula;
        }
    }

    /** @param text the text result, which is saved in a record of its own */
    SavedCell cell(ByteBuffer record, @Nullable String text, int column, boolean biff8) {
        boolean isNumber = record.getShort(NOT_A_NUMBER) != -1;
        Cell result = isNumber ? styles.cell(record.getDouble(RESULT), record.getChar(0)) : otherResult(record, text);
        boolean blank = isNumber ? record.getDouble(RESULT) == 0 : result.isEmpty();
        // LibreOffice asks to calculate on load even though it saves true results.
        boolean trusted = writer == Writer.LIBRE_OFFICE
                || (writer == Writer.EXCEL && (record.getChar(OPTIONS) & CALCULATE_ON_LOAD) == 0);
        calculated |= !trusted && !blank;
        return SavedCell.ofFormula(result, blank && !trusted, biff8 ? link(record, column) : null);
    }

    private static Cell otherResult(ByteBuffer record, @Nullable String text) {
        return switch (record.get(RESULT)) {
            case TEXT -> text == null ? Cell.ERROR : Cell.of(text, Cell.Kind.TEXT);
            case BOOLEAN -> Cell.of(record.get(RESULT_CODE) != 0);
            case EMPTY_TEXT -> Cell.EMPTY;
            default -> error(record.get(RESULT_CODE));
        };
    }

    private @Nullable LinkFormula link(ByteBuffer record, int column) {
        int first = TOKENS + Character.BYTES;
        if (record.limit() <= first + Character.BYTES || record.get(first) != ExpPtg.sid) {
            return XlsLinks.formula(record, TOKENS);
        }
        Shared formula = column < shared.length ? shared[column] : null;
        int row = record.getChar(first + 1);
        return formula != null && row >= formula.firstRow() && row <= formula.lastRow() ? formula.link() : null;
    }
}
