package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Text is written inline, since a table of shared strings would have to stay in memory. */
final class XlsxSink implements SheetWriter {
    static final int EXCEL_ROWS = 1_048_576;

    private static final int ROWS_BETWEEN_FLUSHES = 200;
    private static final int COLUMN_WIDTH = 24;

    private final OutputStream out;
    private final Workbook book;
    private final List<String> headers;
    private final int rowsInASheet;
    private Worksheet sheet;
    private int sheets;
    private int next;

    XlsxSink(OutputStream out, List<String> headers, int rowsInASheet) {
        this.out = out;
        this.headers = headers;
        this.rowsInASheet = rowsInASheet;
        book = new Workbook(out, "SDEP", "1.0");
        book.setCompressionLevel(2);
        sheet = newSheet();
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        if (next == rowsInASheet) {
            sheet.finish();
            sheet = newSheet();
        }
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                sheet.value(next, column, number);
            } else if (cell != null && !cell.toString().isEmpty()) {
                sheet.inlineString(next, column, escape(cell.toString()));
            }
        }
        if (++next % ROWS_BETWEEN_FLUSHES == 0) {
            sheet.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        book.finish();
        out.flush();
    }

    private Worksheet newSheet() {
        Worksheet fresh = book.newWorksheet("Sheet" + ++sheets);
        fresh.freezePane(0, 1);
        for (int column = 0; column < headers.size(); column++) {
            fresh.width(column, COLUMN_WIDTH);
            fresh.inlineString(0, column, escape(headers.get(column)));
            fresh.style(0, column).bold().set();
        }
        next = 1;
        return fresh;
    }

    /** A character that XML cannot carry, or that a parser would change, is written as {@code _x000D_}. */
    private static String escape(String plain) {
        // The reader removes a FormulaGuard from workbooks too, so text that looks like one needs its own.
        String text = FormulaGuard.remove(plain).equals(plain) ? plain : FormulaGuard.add(plain);
        StringBuilder escaped = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if ((c < ' ' && c != '\n' && c != '\t') || c >= 0xFFFE || (c == '_' && looksEscaped(text, index))) {
                escaped.append(String.format("_x%04X_", (int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean looksEscaped(String text, int index) {
        return text.startsWith("_x", index)
                && index + 6 < text.length()
                && text.substring(index + 2, index + 6).chars().allMatch(HexFormat::isHexDigit);
    }
}
