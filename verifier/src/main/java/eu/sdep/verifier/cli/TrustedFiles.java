package eu.sdep.verifier.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.ProofFailure;
import eu.sdep.verifier.VerifierKey;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the key and the checkpoint that an auditor has kept. */
final class TrustedFiles {
    private static final int MAX_BYTES = 256 << 10;
    private static final Pattern KEY_TEXT = Pattern.compile("\\+[0-9a-f]{8}\\+");

    private TrustedFiles() {}

    /** Text that looks like a key is used as the key, so that a file with that name cannot replace it. */
    static VerifierKey key(String textOrFile) {
        if (KEY_TEXT.matcher(textOrFile).find()) {
            return VerifierKey.parse(textOrFile);
        }
        var file = new File(textOrFile);
        if (!file.exists()) {
            throw new ProofFailure("--key is neither a file nor a key of the form NAME+ID+KEY, as /log/key gives it.");
        }
        return VerifierKey.parse(text(file.toPath()));
    }

    static Checkpoint checkpoint(Path file, VerifierKey key) {
        String note = text(file);
        try {
            return key.open(note);
        } catch (ProofFailure unusable) {
            throw new ProofFailure("--since " + file + ": " + unusable.getMessage(), unusable);
        }
    }

    static ProofFailure unreadable(Path file, IOException failure) {
        return new ProofFailure("The file " + file + " is missing or cannot be read.", failure);
    }

    private static String text(Path file) {
        byte[] saved;
        try (InputStream in = new FileInputStream(file.toFile())) {
            saved = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
        if (saved.length > MAX_BYTES) {
            throw new ProofFailure("The file " + file + " is larger than 256 KiB, which no key or checkpoint is.");
        }
        // Windows PowerShell redirects output as UTF-16 with a byte-order mark. UTF-8 has neither of its bytes.
        boolean marked = saved.length > 0 && (saved[0] == (byte) 0xFF || saved[0] == (byte) 0xFE);
        return new String(saved, marked ? UTF_16 : UTF_8)
                .lines()
                .map(String::strip)
                .collect(Collectors.joining("\n"));
    }
}
