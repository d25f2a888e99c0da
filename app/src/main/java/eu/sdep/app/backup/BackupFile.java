package eu.sdep.app.backup;

import eu.sdep.infra.database.StartupFailure;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads a backup, which may be anything: a ZIP with a manifest, and each table in PostgreSQL's binary COPY format. */
final class BackupFile implements AutoCloseable {
    static final String MANIFEST = "sdep-backup.json";
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(SerializationFeature.INDENT_OUTPUT)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .build();
    private static final int MAX_MANIFEST_BYTES = 1 << 20;

    private final ZipFile zip;

    private BackupFile(ZipFile zip) {
        this.zip = zip;
    }

    static String entryOf(String table) {
        return "tables/" + table + ".copy";
    }

    static BackupFile open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new StartupFailure("There is no file " + file + ".");
        }
        try {
            return new BackupFile(new ZipFile(file.toFile()));
        } catch (ZipException | EOFException unreadable) {
            throw new StartupFailure(
                    file + " is no backup, or is cut off or damaged: it is not a whole ZIP file.", unreadable);
        } catch (IOException failure) {
            throw new StartupFailure(file + " cannot be read (" + Refusals.reason(failure) + ").", failure);
        }
    }

    Manifest manifest() {
        ZipEntry entry = find(MANIFEST);
        if (entry == null) {
            throw new StartupFailure("The file is no backup: it is a ZIP file without " + MANIFEST + " at its top.");
        }
        if (entry.getSize() > MAX_MANIFEST_BYTES) {
            throw Refusals.damaged("its manifest is larger than 1 MiB");
        }
        requireIntact(MANIFEST);
        try (InputStream content = read(MANIFEST)) {
            JsonNode json = JSON.readTree(content);
            int format = json.path("format").asInt(0);
            if (format > Manifest.FORMAT) {
                throw Refusals.newer("its format is " + format);
            }
            if (format != Manifest.FORMAT) {
                throw Refusals.damaged("its manifest names no format");
            }
            return JSON.treeToValue(json, Manifest.class);
        } catch (JacksonException | IOException unreadable) {
            throw Refusals.damaged("its manifest is malformed or incomplete");
        }
    }

    /** {@link ZipFile} leaves the checksum to its caller. */
    void requireIntact(String name) {
        try (var content = new CheckedInputStream(read(name), new CRC32())) {
            content.transferTo(OutputStream.nullOutputStream());
            if (content.getChecksum().getValue() != entry(name).getCrc()) {
                throw Refusals.damaged(Refusals.printable(name) + " does not match its checksum");
            }
        } catch (IOException unreadable) {
            throw Refusals.damaged(
                    Refusals.printable(name) + " cannot be unpacked (" + Refusals.reason(unreadable) + ")");
        }
    }

    /** Never gives more than the size that the ZIP declares. */
    InputStream read(String name) throws IOException {
        ZipEntry entry = entry(name);
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get();
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = find(name);
        if (entry == null) {
            throw Refusals.damaged(Refusals.printable(name) + " is missing");
        }
        return entry;
    }

    /** Java 17 decodes an entry's comment only here, and a damaged length makes other bytes a comment. */
    private @Nullable ZipEntry find(String name) {
        try {
            return zip.getEntry(name);
        } catch (IllegalArgumentException undecodable) {
            throw Refusals.damaged("its list of files cannot be read");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
