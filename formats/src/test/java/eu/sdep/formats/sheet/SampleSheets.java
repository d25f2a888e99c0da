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
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Makes and reads small files. */
final class SampleSheets {
    static final String SHEET = "xl/worksheets/sheet1.xml";

    private SampleSheets() {}

    /** A text file is read with commas. */
    static List<List<String>> rows(byte[] file, String encoding) {
        List<List<String>> rows = new ArrayList<>();
        try (Table table = FileTypeDetector.readings(new SeekableInMemoryByteChannel(file), encoding)
                .get(0)
                .rows()
                .get()) {
            for (Table.Row row = table.next(); row != null; row = table.next()) {
                rows.add(row.texts());
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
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
