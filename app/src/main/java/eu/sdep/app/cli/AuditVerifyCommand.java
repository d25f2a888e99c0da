package eu.sdep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.query.export.ExportVerifier;
import eu.sdep.query.export.Holdings;
import eu.sdep.query.merkle.Checkpoint;
import eu.sdep.query.merkle.ProofFailure;
import eu.sdep.query.merkle.Receipt;
import eu.sdep.query.merkle.VerifierKey;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Verifies an export or a receipt, without a server or a database.")
final class AuditVerifyCommand implements Runnable {
    private static final int PEEK_BYTES = 1024;
    private static final Pattern JSON_START = Pattern.compile("[\\s\\x00\\uFEFF\\uFFFD]*[{\\[]");

    private final Shell shell;

    @Parameters(paramLabel = "FILE", description = "An export, or a platform's receipt.")
    private Path file = Path.of("");

    @Option(
            names = "--key",
            required = true,
            paramLabel = "KEY",
            description = "The log's verifier key, or a file that holds it.")
    private String key = "";

    @Option(
            names = "--since",
            paramLabel = "CHECKPOINT",
            description = "A file with an earlier checkpoint: also proves that nothing before it was rewritten.")
    private @Nullable Path since;

    AuditVerifyCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        VerifierKey trusted = AuditInputs.key(key);
        Checkpoint earlier = since == null ? null : AuditInputs.checkpoint(since, trusted);
        try (var in = new PushbackInputStream(new FileInputStream(file.toFile()), PEEK_BYTES)) {
            byte[] start = in.readNBytes(PEEK_BYTES);
            in.unread(start);
            if (JSON_START.matcher(new String(start, UTF_8)).lookingAt()) {
                verifyReceipt(in, trusted);
            } else {
                verifyExport(in, trusted, earlier);
            }
        } catch (IOException failure) {
            throw AuditInputs.unreadable(file, failure);
        }
    }

    private void verifyReceipt(InputStream in, VerifierKey trusted) throws IOException {
        if (since != null) {
            throw new ProofFailure("--since needs an export: a receipt holds too little of the log to compare.");
        }
        Receipt.parse(in.readNBytes(Receipt.MAX_BYTES + 1)).verify(trusted).forEach(shell.out()::println);
        shell.out().println("Verified: the receipt is genuine.");
    }

    private void verifyExport(InputStream in, VerifierKey trusted, @Nullable Checkpoint earlier) throws IOException {
        Holdings holdings;
        try (var display = shell.progress("Verifying")) {
            holdings = ExportVerifier.verify(in, trusted, earlier, display::show);
        }
        holdings.lines().forEach(shell.out()::println);
        shell.out().println("Verified: these are the events that the log's key signed.");
        if (earlier != null) {
            shell.out().println("Nothing was rewritten since the checkpoint at " + earlier.size() + " events.");
        }
    }
}
