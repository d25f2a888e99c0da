package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams a table in constant memory. It never closes the stream. */
public interface SheetWriter {
    static SheetWriter open(SheetFormat format, OutputStream out, List<String> headers) throws IOException {
        return format == SheetFormat.CSV ? new CsvSink(out, headers) : new XlsxSink(out, headers, XlsxSink.EXCEL_ROWS);
    }

    /** A number is written as a number, null as an empty cell, and all else as text. */
    void row(List<? extends @Nullable Object> cells) throws IOException;

    /** A workbook opens only after this call, so an interrupted one cannot be mistaken for a whole one. */
    void finish() throws IOException;
}
