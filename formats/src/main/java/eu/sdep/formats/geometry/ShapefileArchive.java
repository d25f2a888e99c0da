package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Finds the layers of a ZIP, in memory. An entry's name serves only to pair a .shp with its .prj. */
final class ShapefileArchive {
    /** Other methods are refused: with them, the file decides how much memory the decoder takes. */
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private ShapefileArchive() {}

    record Layer(ByteBuffer shp, @Nullable ByteBuffer prj) {}

    static List<Layer> layers(byte[] file, ReadingBudget budget) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .setCharset(ISO_8859_1)
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            budget.spend(ReadingBudget.Cost.ENTRIES, entries.size());
            List<Layer> layers = new ArrayList<>();
            for (ZipArchiveEntry entry : entries) {
                String name = name(entry);
                if (name.endsWith(".shp") && !isMacMetadata(name)) {
                    String prjName = name.substring(0, name.length() - "shp".length()) + "prj";
                    ZipArchiveEntry prj = entries.stream()
                            .filter(other -> name(other).equals(prjName))
                            .findFirst()
                            .orElse(null);
                    layers.add(new Layer(inflate(zip, entry, budget), prj == null ? null : inflate(zip, prj, budget)));
                }
            }
            return layers;
        } catch (UnusableShapefile unusable) {
            throw unusable;
        } catch (IOException | RuntimeException damaged) {
            throw new UnusableShapefile(
                    Fault.NOT_A_ZIP,
                    "The file is not a ZIP archive, or is damaged. Export the layer as an ESRI Shapefile and zip its"
                            + " .shp, .shx, .dbf and .prj.");
        }
    }

    private static String name(ZipArchiveEntry entry) {
        return entry.getName().toLowerCase(Locale.ROOT);
    }

    private static boolean isMacMetadata(String name) {
        return name.startsWith("._") || name.contains("/._");
    }

    private static ByteBuffer inflate(ZipFile zip, ZipArchiveEntry entry, ReadingBudget budget) throws IOException {
        if (!METHODS.contains(entry.getMethod()) || !zip.canReadEntryData(entry)) {
            throw new UnusableShapefile(
                    Fault.NOT_A_ZIP,
                    "The ZIP has a password or an unusual compression. Zip the files again with Deflate and no password.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) budget.left(ReadingBudget.Cost.BYTES) + 1);
            budget.spend(ReadingBudget.Cost.BYTES, content.length);
            var checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("The checksum differs");
            }
            return ByteBuffer.wrap(content);
        }
    }
}
