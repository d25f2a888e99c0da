package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The ZIP around a workbook. What is inflated is counted, and checked against its checksum. */
final class XlsxArchive implements AutoCloseable {
    private static final int MOST_DIRECTORY_BYTES = 1 << 20;
    private static final long ALWAYS_ALLOWED = 16 << 20;

    private final ZipFile zip;
    private final long mostInflated;
    private long inflated;

    XlsxArchive(SeekableByteChannel file) {
        FileView view = new FileView(file);
        mostInflated = Math.min(SheetLimits.INFLATED_BYTES, ALWAYS_ALLOWED + view.size() * SheetLimits.INFLATION);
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
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    XmlPart open(String name) {
        ZipArchiveEntry entry = zip.getEntry(name);
        if (entry == null || (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED)) {
            throw UnreadableSheet.damagedWorkbook();
        }
        try {
            return new XmlPart(new Counted(zip.getInputStream(entry), entry.getCrc()));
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
