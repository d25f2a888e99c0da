package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Streams a table in constant memory. It never closes the stream, and throws its faults as {@link UncheckedIOException}. */
public final class SheetWriter {
    interface Sink {
        void row(List<? extends @Nullable Object> cells) throws IOException;

        void finish() throws IOException;
    }

    private final Sink sink;

    private SheetWriter(Sink sink) {
        this.sink = sink;
    }

    public static SheetWriter open(SheetFormat format, OutputStream out, List<String> headers) {
        return new SheetWriter(
                format == SheetFormat.CSV
                        ? Uncheck.get(() -> new CsvSink(out, headers))
                        : new XlsxSink(out, headers, XlsxSink.EXCEL_ROWS));
    }

    /** A number is written as a number, null as an empty cell, and all else as text. */
    public void row(List<? extends @Nullable Object> cells) {
        Uncheck.run(() -> sink.row(cells));
    }

    /** A workbook opens only after this call, so an interrupted one cannot be mistaken for a whole one. */
    public void finish() {
        Uncheck.run(sink::finish);
    }
}
