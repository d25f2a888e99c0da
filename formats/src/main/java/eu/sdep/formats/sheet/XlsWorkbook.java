package eu.sdep.formats.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CodepageRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * Parses an .xls workbook. POI opens the container and splits it into records. Its event reader is not used, because
 * that keeps all the workbook's texts on the heap.
 */
final class XlsWorkbook {
    private static final int MOST_DIRECTORY_BYTES = 1 << 20;
    private static final int MACRO_MODULE = 6;

    private record Sheet(int position, boolean hidden, String name) {}

    private final XlsRecords records;
    private final StoredWorkbook book;
    private final SharedStrings strings;
    private final NumberStyles styles = new NumberStyles();
    private final List<Sheet> sheets = new ArrayList<>();
    private XlsFormulas.Writer writer = XlsFormulas.Writer.UNKNOWN;

    private XlsWorkbook(InputStream stream, StoredWorkbook book) {
        this.book = book;
        records = new XlsRecords(stream);
        strings = new SharedStrings(book);
    }

    static void read(SeekableByteChannel file, StoredWorkbook book) {
        FileView view = new FileView(file);
        // POI holds the directory, and the table of blocks, which takes a 128th of the file.
        view.limitTo(MOST_DIRECTORY_BYTES + view.size() / 100);
        try (POIFSFileSystem container = new POIFSFileSystem(new FileChannelView(view), true, false)) {
            view.limitTo(Long.MAX_VALUE);
            try (InputStream stream = container.createDocumentInputStream(workbookName(container.getRoot()))) {
                new XlsWorkbook(stream, book).read();
            }
        } catch (UnreadableSheet | UncheckedIOException understood) {
            throw understood;
        } catch (IOException | RuntimeException unreadable) {
            // POI reports a damaged file with many kinds of exception.
            throw UnreadableSheet.damagedWorkbook();
        }
    }

    private static String workbookName(DirectoryNode root) {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw UnreadableSheet.password();
        }
        return Stream.of("Workbook", "Book")
                .filter(root::hasEntryCaseInsensitive)
                .findFirst()
                .orElseThrow(() -> UnreadableSheet.notATable("an Office document, not a workbook"));
    }

    private void read() throws IOException {
        for (int type = records.next(); type != EOFRecord.sid; type = records.next()) {
            describe(type, records.fields());
        }
        IdentityHashMap<Sheet, StoredSheet> stored = new IdentityHashMap<>();
        for (Sheet sheet :
                sheets.stream().sorted(Comparator.comparingInt(Sheet::position)).toList()) {
            stored.put(sheet, nextSheet());
        }
        sheets.forEach(sheet -> book.addIfFilled(sheet.name(), sheet.hidden(), requireNonNull(stored.get(sheet))));
    }

    private void describe(int type, RecordInputStream in) throws IOException {
        switch (type) {
            case FilePassRecord.sid -> throw UnreadableSheet.password();
            case CodepageRecord.sid -> records.useCodePage(in.readUShort());
            case DateWindow1904Record.sid -> styles.countDaysFrom1904(in.readUShort() == 1);
            case FormatRecord.sid ->
                styles.addFormat(in.readUShort(), records.text(records.isBiff8() ? in.readUShort() : in.readUByte()));
            case ExtendedFormatRecord.sid -> styles.addStyle(records.rest().getChar(2));
            case BoundSheetRecord.sid -> addSheet(in);
            case SSTRecord.sid -> {
                int count = (int) (in.readLong() >>> 32);
                for (int index = 0; index < count && records.hasMore(); index++) {
                    strings.add(records.sharedText());
                }
            }
            case WriteAccessRecord.sid -> {
                if (new String(in.readRemainder(), StandardCharsets.ISO_8859_1).startsWith("\4\0\0Calc")) {
                    writer = XlsFormulas.Writer.LIBRE_OFFICE;
                }
            }
            case RecalcIdRecord.sid -> {
                if (writer == XlsFormulas.Writer.UNKNOWN && records.rest().getInt(4) != 0) {
                    writer = XlsFormulas.Writer.EXCEL;
                }
            }
            default -> {}
        }
    }

    private void addSheet(RecordInputStream in) {
        int position = in.readInt();
        boolean hidden = (in.readUByte() & 3) != 0;
        if (in.readUByte() != MACRO_MODULE) {
            sheets.add(new Sheet(position, hidden, records.text(in.readUByte())));
        }
        if (sheets.size() > SheetLimits.SHEETS) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHEETS, "sheets");
        }
    }

    private StoredSheet nextSheet() {
        while (records.next() != BOFRecord.sid) {
            // Some programs leave padding between the sheets.
        }
        StoredSheet sheet = book.newSheet();
        if (records.rest().getChar(2) != BOFRecord.TYPE_WORKSHEET) {
            records.skipPart();
            return sheet;
        }
        try (Scratch scratch = book.shortLivedScratch()) {
            new XlsSheet(records, strings, styles, new XlsFormulas(styles, writer), new UnorderedCells(scratch), sheet)
                    .read();
        }
        return sheet;
    }
}
