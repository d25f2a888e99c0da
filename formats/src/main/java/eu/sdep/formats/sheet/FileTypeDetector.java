package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from its content what a file is. Its name and media type are not trusted. */
public final class FileTypeDetector {
    private static final int SNIFFED = 4096;
    private static final Pattern OLD_EXCEL = Pattern.compile("\t[\0\2\4\10][\4\6\10\20]\0");
    private static final Pattern XML = Pattern.compile("\\s*+<(?:\\?xml|\\?mso|(?:\\w++:)?Workbook|office:document)");
    private static final Pattern HTML = Pattern.compile(
            "(?is)\\s*+(?:<\\?xml.*?)?<(?:!doctype html|!--|(?:html|head|body|meta|style|table|div)[\\s>])|MIME-Version:");
    private static final Pattern OTHER_MARKUP =
            Pattern.compile("(?i)\\s*+(?:<\\?xml|<!doctype|\\{\\s*+\"|\\[\\s*+\\{)");
    private static final Pattern DECLARED = Pattern.compile("\\s*+<\\?xml[^>]*encoding=[\"'](\\w[\\w-]*+)");

    private FileTypeDetector() {}

    /** The ways to read the file: one for each sheet with data, or for text one for each delimiter. */
    public static Readings readings(SeekableByteChannel file, @Nullable String encoding) throws IOException {
        byte[] bytes = FileView.stream(file).readNBytes(SNIFFED);
        String start = new String(bytes, StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return StoredWorkbook.read(file.size(), book -> readZip(file, book));
        }
        if (start.startsWith("\320\317\21\340")) {
            return StoredWorkbook.read(file.size(), book -> XlsWorkbook.read(file, book));
        }
        Charset marked = CharsetDetector.marked(start);
        String text = marked == null ? start : new String(bytes, marked).replace("\uFEFF", "");
        if (XML.matcher(text).lookingAt()) {
            boolean excel = text.contains("urn:schemas-microsoft-com:office:spreadsheet") && text.contains("Workbook");
            if ((excel && !text.contains("<html")) || text.contains("<office:document")) {
                return readXml(file, text, marked != null, excel);
            }
        }
        refuseOtherFormats(text);
        if (file.size() > SheetLimits.CHARACTERS) {
            throw UnreadableSheet.tooLarge("The file", SheetLimits.CHARACTERS, "bytes");
        }
        Charset charset = CharsetDetector.of(file, start, encoding);
        return new Readings(
                Stream.of(',', ';', '\t', '|')
                        .map(delimiter -> new Reading(null, false, () -> new CsvTable(file, charset, delimiter)))
                        .toList(),
                () -> {});
    }

    private static void readZip(SeekableByteChannel file, StoredWorkbook book) {
        ZipArchive archive = new ZipArchive(file);
        book.onRelease(archive::close);
        if (archive.has("xl/workbook.bin")) {
            throw UnreadableSheet.notATable("a binary workbook (.xlsb)");
        }
        if (archive.has("Index/Document.iwa")) {
            throw UnreadableSheet.notATable("a document of Apple Numbers");
        }
        if (archive.has("content.xml") || archive.has("encrypted-package")) {
            OdsWorkbook.read(archive, book);
        } else {
            new XlsxWorkbook(archive, book).read();
        }
    }

    private static Readings readXml(SeekableByteChannel file, String start, boolean marked, boolean excel)
            throws IOException {
        Matcher declared = DECLARED.matcher(start);
        Charset charset = declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : StandardCharsets.UTF_8;
        InputStream bytes = FileView.stream(file);
        // Web applications often write an empty line first, which XML does not allow.
        bytes.skipNBytes(marked ? 0 : start.indexOf('<'));
        try (XmlPart xml = new XmlPart(bytes, charset, false)) {
            return StoredWorkbook.read(file.size(), book -> {
                if (excel) {
                    new Excel2003Workbook(xml, book).read();
                } else {
                    new OdsWorkbook(xml, book).read();
                }
            });
        }
    }

    private static void refuseOtherFormats(String start) {
        if (start.startsWith("%PDF")) {
            throw UnreadableSheet.notATable("a PDF document");
        }
        if (start.startsWith("\37\213")) {
            throw UnreadableSheet.notATable("compressed with gzip");
        }
        if (OLD_EXCEL.matcher(start).lookingAt()) {
            throw UnreadableSheet.notATable("a workbook of Excel 4 or older");
        }
        if (HTML.matcher(start).lookingAt()) {
            throw new UnreadableSheet(
                    "not-a-table",
                    "The file is a web page (HTML), even if its name ends in .xls. Open it in Excel or LibreOffice, and save it as XLSX.");
        }
        if (OTHER_MARKUP.matcher(start).lookingAt()) {
            throw UnreadableSheet.notATable("XML or JSON");
        }
    }
}
