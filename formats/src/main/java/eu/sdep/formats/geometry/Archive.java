package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.BoundedInputStream;

/** A ZIP in memory. An entry's name serves only to tell its kind, and to pair the files of one layer. */
final class Archive implements AutoCloseable {
    /** Other methods are refused: with them, the file decides how much memory the decoder takes. */
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    /** A ZIP's directory is loaded before its entries can be counted, and takes many times its size in memory. */
    private static final int MAX_BYTES = 1 << 20;

    private final ZipFile zip;
    private final ReadingBudget budget;
    private final List<Entry> entries;

    private Archive(ZipFile zip, ReadingBudget budget) {
        this.zip = zip;
        this.budget = budget;
        List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
        budget.spend(ReadingBudget.Cost.ENTRIES, all.size());
        entries = all.stream().map(Entry::new).filter(Entry::isContent).toList();
    }

    /** Empty if the bytes are not a ZIP, or are more than an uploaded ZIP may have. */
    static Optional<Archive> open(byte[] file, ReadingBudget budget) {
        if (file.length > MAX_BYTES) {
            return Optional.empty();
        }
        ZipFile zip;
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                    .setCharset(ISO_8859_1)
                    .get();
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
        return Optional.of(new Archive(zip, budget));
    }

    List<Entry> endingIn(String... extensions) {
        return entries.stream()
                .filter(entry -> Stream.of(extensions).anyMatch(entry.name::endsWith))
                .toList();
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }

    static UnusableBoundary damaged() {
        return new UnusableBoundary(
                Fault.NOT_A_ZIP,
                "The file is not a ZIP archive, or is damaged. Export the layer as an ESRI Shapefile and zip its"
                        + " .shp, .shx, .dbf and .prj.");
    }

    final class Entry {
        private final ZipArchiveEntry entry;
        private final String name;

        private Entry(ZipArchiveEntry entry) {
            this.entry = entry;
            name = entry.getName().toLowerCase(Locale.ROOT);
        }

        /** macOS adds a file of metadata for each. */
        private boolean isContent() {
            return !name.startsWith("._") && !name.contains("/._");
        }

        /** The file of the same name with this extension. */
        Optional<Entry> sibling(String extension) {
            String wanted = name.substring(0, name.lastIndexOf('.')) + extension;
            return entries.stream().filter(other -> other.name.equals(wanted)).findFirst();
        }

        byte[] content() {
            return stream(ReadingBudget.Cost.BYTES, InputStream::readAllBytes);
        }

        /** For the reader, the entry ends where the budget does. */
        <T> T stream(ReadingBudget.Cost cost, IOFunction<InputStream, T> reader) {
            if (!METHODS.contains(entry.getMethod()) || !zip.canReadEntryData(entry)) {
                throw new UnusableBoundary(
                        Fault.NOT_A_ZIP,
                        "The ZIP has a password or an unusual compression. Zip the files again with Deflate and no password.");
            }
            var checksum = new CRC32();
            T result;
            long size;
            try (BoundedInputStream in = BoundedInputStream.builder()
                    .setInputStream(new CheckedInputStream(zip.getInputStream(entry), checksum))
                    .setMaxCount(budget.left(cost) + 1)
                    .get()) {
                result = reader.apply(new BufferedInputStream(in));
                in.transferTo(OutputStream.nullOutputStream());
                size = in.getCount();
            } catch (IOException | RuntimeException unreadable) {
                throw damaged();
            }
            budget.spend(cost, size);
            if (checksum.getValue() != entry.getCrc()) {
                throw damaged();
            }
            return result;
        }
    }
}
