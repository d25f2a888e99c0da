package eu.sdep.app.cli;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.app.Installation;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.ProofFailure;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "audit", description = "Exports the log with its proof, and verifies exports and receipts offline.")
record AuditCommand(Shell shell) {
    @Command(description = "Checks the database and writes the log with a signed checkpoint, without dwelling details.")
    void export(
            @Parameters(
                            paramLabel = "FILE",
                            description = "Where to write. A file there is replaced once the export is whole.")
                    Path file,
            @Mixin DataOption data) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refused(Cause.INVALID, file + " is a folder, a link or a device. Name a file.");
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new Refused(Cause.INVALID, "The folder " + folder + " is missing or cannot be written to.");
        }
        try {
            Path draft = Files.createTempFile(folder, ".sdep-export-", ".part");
            // Ctrl-C runs no finally block.
            draft.toFile().deleteOnExit();
            try {
                write(draft, file, data);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new Refused(Cause.UNAVAILABLE, "Could not write " + file + ": " + failure.getMessage());
        }
    }

    private void write(Path draft, Path file, DataOption data) throws IOException {
        try (Installation installation = data.open(shell)) {
            Checkpoint signed;
            try (var out = new FileOutputStream(draft.toFile());
                    var display = shell.progress("Exporting")) {
                signed = installation.logExport().write(installation.checkpoints(), out, display::show);
                out.getFD().sync();
            } catch (ProofFailure fault) {
                throw new ProofFailure(fault.getMessage() + " Nothing was exported.", fault);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            shell.out().println("Checked and exported " + signed.size() + " events to " + file + ".");
            shell.out().println("Key: " + installation.checkpoints().key());
        }
    }
}
