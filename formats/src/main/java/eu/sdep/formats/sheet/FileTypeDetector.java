package eu.sdep.formats.sheet;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from its content what a file is. Its name and media type are not trusted. */
public final class FileTypeDetector {
    private static final int SNIFFED = 4096;
    private static final Pattern MARKUP =
            Pattern.compile("(?i)(?:\357\273\277)?\\s*+(?:<\\?xml|<!doctype|<html|<table|\\{\\s*+\"|\\[\\s*+\\{)");

    private FileTypeDetector() {}

    /** The ways to read the file: one for a workbook, and one for each delimiter for text. */
    public static Readings readings(SeekableByteChannel file, @Nullable String encoding) throws IOException {
        String start = new String(FileView.stream(file).readNBytes(SNIFFED), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return new Readings(List.of(new Reading("", false, () -> XlsxTable.open(file))), () -> {});
        }
        if (start.startsWith("\320\317\21\340")) {
            throw UnreadableSheet.notATable("an old Excel workbook (.xls) or one with a password");
        }
        if (start.startsWith("%PDF")) {
            throw UnreadableSheet.notATable("a PDF document");
        }
        if (start.startsWith("\37\213")) {
            throw UnreadableSheet.notATable("compressed with gzip");
        }
        if (MARKUP.matcher(start).lookingAt()) {
            throw UnreadableSheet.notATable("HTML, XML or JSON");
        }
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
}
