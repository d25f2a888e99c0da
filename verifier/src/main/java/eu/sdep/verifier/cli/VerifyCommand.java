package eu.sdep.verifier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.DossierVerifier;
import eu.sdep.verifier.ExportVerifier;
import eu.sdep.verifier.ProofFailure;
import eu.sdep.verifier.ReceiptVerifier;
import eu.sdep.verifier.VerifierKey;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The whole of the verifier's jar, and also {@code sdep audit verify}. */
@Command(
        name = "verify",
        mixinStandardHelpOptions = true,
        versionProvider = JarVersion.class,
        description = "Verifies an export, a receipt or a dossier, without a server or a database.")
public final class VerifyCommand implements Callable<Integer> {
    private static final int PEEK_BYTES = 1024;
    private static final Pattern JSON_START = Pattern.compile("[\\s\\x00\\uFEFF\\uFFFD]*[{\\[]");

    private static final String ZIP_START = "PK\3\4";

    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(paramLabel = "FILE", description = "An export, the receipt of a stay or an order, or a case's dossier.")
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

    public VerifyCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** Exits with 0 if the file is genuine, with 1 if it is not, and with 2 if the arguments are wrong. */
    public static void main(String[] args) {
        var out = new PrintWriter(System.out, true, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        System.exit(new CommandLine(new VerifyCommand(out, err))
                .setCommandName("java -jar sdep-verifier.jar")
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .execute(args));
    }

    @Override
    public Integer call() {
        try {
            verify();
            return ExitCode.OK;
        } catch (ProofFailure failure) {
            err.println(failure.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    private void verify() {
        VerifierKey trusted = TrustedFiles.key(key);
        Checkpoint earlier = since == null ? null : TrustedFiles.checkpoint(since, trusted);
        try (var in = new PushbackInputStream(new FileInputStream(file.toFile()), PEEK_BYTES)) {
            byte[] start = in.readNBytes(PEEK_BYTES);
            in.unread(start);
            if (JSON_START.matcher(new String(start, UTF_8)).lookingAt()) {
                verifyReceipt(in, trusted);
            } else if (new String(start, UTF_8).startsWith(ZIP_START)) {
                verifyDossier(trusted);
            } else {
                verifyExport(in, trusted, earlier);
            }
        } catch (IOException failure) {
            throw TrustedFiles.unreadable(file, failure);
        }
    }

    private void verifyReceipt(InputStream in, VerifierKey trusted) throws IOException {
        if (since != null) {
            throw new ProofFailure("--since needs an export: a receipt holds too little of the log to compare.");
        }
        ReceiptVerifier.verify(in.readNBytes(ReceiptVerifier.MAX_BYTES + 1), trusted)
                .forEach(out::println);
        out.println("Verified: the receipt is genuine.");
    }

    private void verifyDossier(VerifierKey trusted) throws IOException {
        if (since != null) {
            throw new ProofFailure("--since needs an export: a dossier holds too little of the log to compare.");
        }
        try {
            DossierVerifier.verify(file.toFile(), trusted).forEach(out::println);
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw new ProofFailure("The ZIP file is damaged or cut short.", damaged);
        }
        out.println("Verified: the dossier is whole, and its proofs are genuine.");
    }

    private void verifyExport(InputStream in, VerifierKey trusted, @Nullable Checkpoint earlier) throws IOException {
        List<String> summary;
        try (var display = new ProgressDisplay("Verifying", err)) {
            summary = ExportVerifier.verify(in, trusted, earlier, display::show);
        }
        summary.forEach(out::println);
        out.println("Verified: these are the events that the log's key signed.");
        if (earlier != null) {
            out.println("Nothing was rewritten since the checkpoint at " + earlier.size() + " events.");
        }
    }
}
