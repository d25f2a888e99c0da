package eu.sdep.verifier;

import java.util.List;
import java.util.regex.Pattern;

/** What a C2SP {@code tlog-checkpoint} says: the log named {@code origin} had this root at this size. */
public record Checkpoint(String origin, long size, Hash root) {
    private static final Pattern SIZE = Pattern.compile("0|[1-9][0-9]{0,17}");

    /** Lines after the third are extensions, which mean nothing to us. */
    static Checkpoint parse(String text) {
        List<String> lines = text.lines().toList();
        if (lines.size() < 3
                || lines.contains("")
                || !SIZE.matcher(lines.get(1)).matches()) {
            throw new ProofFailure("The note is no checkpoint: it must give an origin, a size and a root, one a line.");
        }
        byte[] root = TextForms.fromBase64(lines.get(2), "The checkpoint's root");
        if (root.length != Merkle.HASH_BYTES) {
            throw new ProofFailure("The checkpoint's root is no SHA-256 value.");
        }
        return new Checkpoint(lines.get(0), Long.parseLong(lines.get(1)), Hash.of(root));
    }

    /** What a note claims, whoever signed it. To trust it, use {@link VerifierKey#open}. */
    public static Checkpoint claimedBy(String signedNote) {
        return parse(Note.parse(signedNote).text());
    }

    String text() {
        return origin + "\n" + size + "\n" + root.base64() + "\n";
    }
}
