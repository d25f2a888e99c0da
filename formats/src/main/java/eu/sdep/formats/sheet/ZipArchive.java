package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The ZIP around a workbook. What is inflated is counted, and checked against its checksum. */
final class ZipArchive implements AutoCloseable {
    private static final int MOST_DIRECTORY_BYTES = 1 << 20;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> byLooseName = new HashMap<>();
    private final long mostInflated;
    private long inflated;

    ZipArchive(SeekableByteChannel file) {
        FileView view = new FileView(file);
        mostInflated = SheetLimits.mostInflated(view.size());
        view.limitTo(MOST_DIRECTORY_BYTES);
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(view)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | IllegalArgumentException unreadable) {
            throw UnreadableSheet.damagedWorkbook();
        }
        view.limitTo(Long.MAX_VALUE);
        Collections.list(zip.getEntries()).forEach(entry -> byLooseName.putIfAbsent(loose(entry.getName()), entry));
    }

    /** The path without backslashes, a leading slash, {@code .} and {@code ..}. */
    static String resolve(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.replace('\\', '/').split("/")) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** As in Excel, the case of a part's name does not matter. */
    private static String loose(String name) {
        return resolve(name).toLowerCase(Locale.ROOT).replace("%20", " ");
    }

    boolean has(String name) {
        return byLooseName.containsKey(loose(name));
    }

    XmlPart open(String name) {
        return open(name, false);
    }

    /** OpenOffice names a DTD in the list of its parts. It is never loaded. */
    XmlPart openIgnoringDtd(String name) {
        return open(name, true);
    }

    private XmlPart open(String name, boolean dtdIgnored) {
        ZipArchiveEntry entry = zip.getEntry(name) != null ? zip.getEntry(name) : byLooseName.get(loose(name));
        if (entry == null || (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED)) {
            throw UnreadableSheet.damagedWorkbook();
        }
        try {
            return new XmlPart(
                    new Counted(zip.getInputStream(entry), entry.getCrc()), StandardCharsets.UTF_8, dtdIgnored);
        } catch (IOException | IllegalArgumentException unreadable) {
            throw UnreadableSheet.damagedWorkbook();
        }
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }

    private final class Counted extends CheckedInputStream {
        private final long expected;

        Counted(InputStream part, long expected) {
            super(part, new CRC32());
            this.expected = expected;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count < 0 && getChecksum().getValue() != expected) {
                throw UnreadableSheet.damagedWorkbook();
            }
            inflated += Math.max(count, 0);
            if (inflated > mostInflated) {
                throw UnreadableSheet.tooLarge("The workbook", mostInflated, "bytes once inflated");
            }
            return count;
        }
    }
}
