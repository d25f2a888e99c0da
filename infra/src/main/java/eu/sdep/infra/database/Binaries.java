package eu.sdep.infra.database;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that ship in the jar. They are unpacked into the data folder and run from there. */
record Binaries(Path home, Path folder, List<String> launcher) {
    private static final String OS = System.getProperty("os.name", "");
    static final boolean WINDOWS = OS.startsWith("Windows");
    static final boolean MAC = OS.startsWith("Mac");
    static final String USE_EXTERNAL = "set SDEP_DATABASE_URL to use a PostgreSQL of your own";

    private static final String OUTPUT = "last-command.log";

    /** The name of the folder holds the archive's checksum, so a new release unpacks its own programs. */
    static Binaries in(Path home) throws IOException {
        try (CheckedInputStream archive = new CheckedInputStream(archive(), new CRC32())) {
            archive.transferTo(OutputStream.nullOutputStream());
            String name = "programs-" + Long.toHexString(archive.getChecksum().getValue());
            return new Binaries(home, home.resolve(name), launcher(home));
        }
    }

    boolean areUnpacked() {
        return Files.isDirectory(folder);
    }

    /** Call only while no server runs: this removes other releases' programs and half-unpacked ones. */
    void unpackIfMissing() throws IOException {
        if (areUnpacked()) return;
        try (DirectoryStream<Path> others = Files.newDirectoryStream(home, "programs-*")) {
            for (Path other : others) FileSystemUtils.deleteRecursively(other);
        }
        Path draft = home.resolve("programs-new");
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (!entry.isDirectory()) extract(tar, entry, entry.resolveIn(draft));
            }
        }
        OwnerOnly.publish(draft, folder);
    }

    private static void extract(InputStream tar, TarArchiveEntry entry, Path target) throws IOException {
        Files.createDirectories(target.getParent());
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
            return;
        }
        Files.write(target, tar.readAllBytes(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        OwnerOnly.permit(target, "rwx------");
    }

    /** Runs a program in the server's folder and tells whether it succeeded. */
    boolean run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(folder.resolve("bin")
                .resolve(WINDOWS ? program + ".exe" : program)
                .toString());
        command.addAll(List.of(arguments));
        return succeeds(command, home);
    }

    /** What the last program printed. */
    Path output() {
        return home.resolve(OUTPUT);
    }

    private static boolean succeeds(List<String> command, Path home) throws IOException {
        // A file, because the server would inherit a pipe and hold it open.
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(OUTPUT).toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("SDEP_"));
        builder.environment().put("LC_ALL", "C");
        return builder.start().onExit().join().exitValue() == 0;
    }

    /** PostgreSQL refuses to run as root. In a user namespace of its own it no longer is. */
    private static List<String> launcher(Path home) throws IOException {
        if (WINDOWS || !"root".equals(System.getProperty("user.name"))) return List.of();
        String owner = Files.getOwner(home).getName();
        if (!owner.equals("root")) {
            throw new StartupFailure("The database in %s belongs to %s; run SDEP as that user.".formatted(home, owner));
        }
        String refusal = "PostgreSQL does not run as root, and `unshare -U` is not available here to work around that;"
                + " run SDEP as an ordinary user, or " + USE_EXTERNAL + ".";
        try {
            if (succeeds(List.of("unshare", "-U", "true"), home)) return List.of("unshare", "-U");
        } catch (IOException e) {
            throw new StartupFailure(refusal, e);
        }
        throw new StartupFailure(refusal);
    }

    private static InputStream archive() {
        String system = WINDOWS ? "windows" : MAC ? "darwin" : OS.toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch", "");
        String architecture = switch (processor) {
            case "amd64" -> "x86_64";
            case "aarch64" -> "arm_64";
            default -> processor;
        };
        InputStream archive = Binaries.class.getResourceAsStream("/postgres-" + system + "-" + architecture + ".txz");
        if (archive == null) {
            throw new StartupFailure(
                    "There is no embedded database for %s on %s; %s.".formatted(OS, processor, USE_EXTERNAL));
        }
        return archive;
    }
}
