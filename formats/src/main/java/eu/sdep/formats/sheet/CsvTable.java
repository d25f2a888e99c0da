package eu.sdep.formats.sheet;

import static java.util.Objects.requireNonNull;

import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

final class CsvTable implements Table {
    /** How exporters stop a spreadsheet from dropping leading zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"((?:[^\"]++|\"\")*+)\"");

    /** A first line that tells Excel the delimiter. */
    private static final Pattern HINT = Pattern.compile("(?i)sep=.?");

    private final Charset charset;
    private final Iterator<CSVRecord> records;
    private long number;
    private long rowCharacters;

    CsvTable(SeekableByteChannel file, Charset charset, char delimiter) {
        this.charset = charset;
        try {
            PushbackReader text = new PushbackReader(CharsetDetector.strictReader(file, charset));
            int first = text.read();
            if (first >= 0 && first != 0xFEFF) {
                text.unread(first);
            }
            records = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(new Bounded(text))
                    .iterator();
        } catch (IOException unreadable) {
            throw failure(unreadable);
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            while (records.hasNext()) {
                rowCharacters = 0;
                String[] values = records.next().values();
                List<Cell> cells = new ArrayList<>(values.length);
                for (String value : values) {
                    cells.add(cell(value));
                }
                Row row = Row.of(++number, cells);
                if (row != null && !isHint(row)) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException unreadable) {
            throw failure(requireNonNull(unreadable.getCause()));
        }
    }

    @Override
    public void close() {}

    private static boolean isHint(Row row) {
        return row.number() == 1
                && row.cells().size() == 1
                && HINT.matcher(row.cell(0).text()).matches();
    }

    /** In our own exports an apostrophe stands before the equals sign, so their text is never taken for a formula. */
    private static Cell cell(String saved) {
        Cell cell = Cell.of(saved, Cell.Kind.UNTYPED);
        if (!saved.startsWith("=")) {
            return cell;
        }
        Matcher text = TEXT_FORMULA.matcher(cell.text());
        if (text.matches()) {
            return new Cell(QuotedText.trim(text.group(1).replace("\"\"", "\"")), Cell.Kind.TEXT);
        }
        LinkFormula link = LinkFormula.parse(saved);
        return link == null ? cell : link.cell(Cell.ERROR);
    }

    private RuntimeException failure(IOException cause) {
        if (cause instanceof CharacterCodingException) {
            return new UnreadableSheet(
                    "wrong-encoding",
                    "The file is not valid " + charset.name()
                            + ". Save it as CSV UTF-8 or XLSX, or give its real encoding as the option encoding.");
        }
        if (cause instanceof CSVException) {
            return new UnreadableSheet(
                    "damaged-file",
                    "Row " + (number + 1)
                            + " has a quote that is not closed, or text after a closing quote. Put the whole cell in quotes, and double the quotes within it.");
        }
        return new UncheckedIOException(cause);
    }

    /** After a quote that is never closed, the parser would read the rest of the file into memory. */
    private final class Bounded extends FilterReader {
        Bounded(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (rowCharacters > SheetLimits.ROW_CHARACTERS) {
                throw UnreadableSheet.tooLarge(
                        "Row " + (number + 1) + ", which may have a quote that is not closed,",
                        SheetLimits.ROW_CHARACTERS,
                        "characters");
            }
            int count = super.read(into, offset, length);
            rowCharacters += count;
            return count;
        }
    }
}
