package eu.sdep.app.backup;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** A folder as a {@code .tar.xz}. The databases of a PostgreSQL cluster are so alike that it shrinks to a twentieth. */
public final class FolderArchive {
    /** The highest that fits the heap of the tests. */
    private static final int COMPRESSION = 8;

    private FolderArchive() {}

    /** @param wanted is given each path relative to the folder */
    public static void pack(Path folder, Predicate<Path> wanted, Path archive) throws IOException {
        try (Stream<Path> files = Files.walk(folder);
                var tar = new TarArchiveOutputStream(
                        new XZCompressorOutputStream(Files.newOutputStream(archive), COMPRESSION))) {
            for (Path name : files.skip(1)
                    .map(folder::relativize)
                    .filter(wanted)
                    .sorted()
                    .toList()) {
                Path file = folder.resolve(name);
                tar.putArchiveEntry(new TarArchiveEntry(file, name.toString()));
                if (Files.isRegularFile(file)) {
                    Files.copy(file, tar);
                }
                tar.closeArchiveEntry();
            }
        }
    }

    static void unpack(Path archive, Path folder) throws IOException {
        try (var tar = new TarArchiveInputStream(
                new XZCompressorInputStream(new BufferedInputStream(Files.newInputStream(archive))))) {
            new Expander().expand(tar, folder);
        }
    }
}
