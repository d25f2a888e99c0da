package eu.sdep.formats.sheet;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Makes and reads small files. */
final class SampleSheets {
    static final String SHEET = "xl/worksheets/sheet1.xml";

    private SampleSheets() {}

    static Readings readings(byte[] file, String encoding) {
        try {
            return FileTypeDetector.readings(new SeekableInMemoryByteChannel(file), encoding);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The first sheet. A text file is read with commas. */
    static List<List<String>> rows(byte[] file, String encoding) {
        try (Readings readings = readings(file, encoding)) {
            return rows(readings.get(0)).stream().map(Table.Row::texts).toList();
        }
    }

    static List<String> cells(byte[] file) {
        try (Readings readings = readings(file, null)) {
            return cells(readings.get(0));
        }
    }

    /** Each row as {@code 1: text|NUMBER 2|View <link>}. */
    static List<String> cells(Reading reading) {
        return rows(reading).stream()
                .map(row -> row.number() + ": "
                        + row.cells().stream().map(SampleSheets::describe).collect(Collectors.joining("|")))
                .toList();
    }

    private static String describe(Cell cell) {
        return (cell.kind() == Cell.Kind.TEXT ? "" : cell.kind() + " ")
                + cell.text()
                + (cell.link() == null ? "" : " <" + cell.link() + ">");
    }

    private static List<Table.Row> rows(Reading reading) {
        List<Table.Row> rows = new ArrayList<>();
        try (Table table = reading.rows().get()) {
            for (Table.Row row = table.next(); row != null; row = table.next()) {
                rows.add(row);
            }
        }
        return rows;
    }

    static UnreadableSheet failure(byte[] file) {
        return assertThrows(UnreadableSheet.class, () -> rows(file, null));
    }

    static byte[] sample(String name) {
        try (InputStream in = requireNonNull(SampleSheets.class.getResourceAsStream("/sheets/" + name))) {
            return in.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Map<String, String> unzip(byte[] file) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(utf8(part.getValue()));
            }
        }
        return out.toByteArray();
    }

    /** LibreOffice's workbook with the first match in one part replaced. */
    static byte[] edited(String part, String regex, String replacement) throws IOException {
        Map<String, String> parts = unzip(sample("libreoffice.xlsx"));
        String before = requireNonNull(parts.get(part));
        parts.put(part, before.replaceFirst(regex, replacement));
        assertThat(parts.get(part)).isNotEqualTo(before);
        return zip(parts);
    }
}
