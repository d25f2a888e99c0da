package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** RFC 4180 in UTF-8, with the byte-order mark that Excel needs to see that. */
final class CsvSink implements SheetWriter {
    private final Writer out;
    private final StringBuilder line = new StringBuilder();
    private final CSVPrinter printer = new CSVPrinter(line, CSVFormat.RFC4180);

    CsvSink(OutputStream stream, List<String> headers) throws IOException {
        out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
        out.write(0xFEFF);
        row(headers);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        for (Object cell : cells) {
            printer.print(cell == null || cell instanceof Number ? cell : FormulaGuard.add(cell.toString()));
        }
        printer.println();
        out.append(line);
        line.setLength(0);
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
