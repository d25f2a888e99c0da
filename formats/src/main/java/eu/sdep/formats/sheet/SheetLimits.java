package eu.sdep.formats.sheet;

/** Stated in docs/file-formats.md. */
public final class SheetLimits {
    public static final int ROWS = 1_000_000;
    static final int ROWS_WITH_EMPTY_ONES = 4_000_000;
    public static final int ROWS_TO_HEADER = 100;
    static final int COLUMNS = 256;

    /** Excel's own limit. */
    static final int CELL_CHARACTERS = 32_767;

    static final int ROW_CHARACTERS = 250_000;
    public static final long CHARACTERS = 2_000_000_000L;
    static final int LINK_CHARACTERS = 8192;
    static final int VISIBLE_SHEETS = 100;
    static final int SHEETS = 1000;
    static final int STYLES = 100_000;
    static final int SHARED_STRINGS = 20_000_000;

    /** Links, and ranges that are merged over several rows. */
    static final int RANGES = 2_000_000;

    /** What one mapping of a temporary file can hold. */
    static final long STORED_BYTES = 2_000_000_000L;

    private static final long ALWAYS_INFLATED = 16 << 20;
    private static final int INFLATION = 200;
    private static final long INFLATED_BYTES = 4L << 30;

    private SheetLimits() {}

    static long mostInflated(long fileSize) {
        return Math.min(INFLATED_BYTES, ALWAYS_INFLATED + fileSize * INFLATION);
    }
}
