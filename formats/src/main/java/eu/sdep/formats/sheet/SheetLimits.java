package eu.sdep.formats.sheet;

/** Stated in docs/spreadsheets.md. */
public final class SheetLimits {
    public static final int ROWS = 1_000_000;
    static final int ROWS_WITH_EMPTY_ONES = 4_000_000;
    public static final int ROWS_TO_HEADER = 100;
    static final int COLUMNS = 256;

    /** Excel's own limit. */
    static final int CELL_CHARACTERS = 32_767;

    static final int ROW_CHARACTERS = 250_000;
    public static final long CHARACTERS = 2_000_000_000L;
    static final long INFLATED_BYTES = 4L << 30;
    static final int INFLATION = 200;
    static final int SHEETS = 100;
    static final int SHARED_STRINGS = 20_000_000;
    static final int SHARED_BYTES = 1 << 30;

    private SheetLimits() {}
}
