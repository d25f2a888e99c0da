package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The public half of a log's Ed25519 key, written as a C2SP verifier key: {@code name+id+key}. */
public final class VerifierKey {
    static final String ALGORITHM = "Ed25519";

    private static final byte ED25519_TYPE = 1;
    private static final int KEY_BYTES = 32;
    private static final int ID_BYTES = 4;
    private static final Pattern NAME = Pattern.compile("[^+\\p{Z}\\p{C}]+");
    private static final Pattern FORM = Pattern.compile("([^+]+)\\+([0-9a-f]{8})\\+(\\S+)");

    /** What precedes the key in the X.509 form, which the JDK reads and writes (RFC 8410). */
    private static final byte[] X509_PREFIX = HexFormat.of().parseHex("302a300506032b6570032100");

    private final String name;
    private final byte[] typedKey;
    private final byte[] id;

    private VerifierKey(String name, byte[] typedKey) {
        if (!NAME.matcher(name).matches()) {
            throw new ProofFailure(
                    "The name of a log cannot be empty, or hold a space, a plus or a control character.");
        }
        this.name = name;
        this.typedKey = typedKey;
        this.id = Arrays.copyOf(Hash.sha256((name + "\n").getBytes(UTF_8), typedKey), ID_BYTES);
    }

    static VerifierKey of(String name, PublicKey key) {
        return new VerifierKey(
                name,
                ByteBuffer.allocate(1 + KEY_BYTES)
                        .put(ED25519_TYPE)
                        .put(key.getEncoded(), X509_PREFIX.length, KEY_BYTES)
                        .array());
    }

    /** @throws ProofFailure if the text is no Ed25519 verifier key */
    public static VerifierKey parse(String text) {
        Matcher parts = FORM.matcher(TextForms.asServed(text, "The key"));
        if (!parts.matches()) {
            throw new ProofFailure("The key is not of the form NAME+ID+KEY, as /log/key gives it.");
        }
        byte[] typedKey = TextForms.fromBase64(parts.group(3), "The last part of the key");
        if (typedKey.length != 1 + KEY_BYTES || typedKey[0] != ED25519_TYPE) {
            throw new ProofFailure("The key is no whole Ed25519 key.");
        }
        var key = new VerifierKey(parts.group(1), typedKey);
        if (!HexFormat.of().formatHex(key.id).equals(parts.group(2))) {
            throw new ProofFailure("The key is damaged: its id does not match its name and content.");
        }
        return key;
    }

    /** Also the origin of the log's checkpoints. */
    public String name() {
        return name;
    }

    /** @throws ProofFailure unless the note is a checkpoint of this log, signed with this key */
    public Checkpoint open(String signedNote) {
        Checkpoint checkpoint = Checkpoint.parse(verifiedText(signedNote));
        if (!checkpoint.origin().equals(name)) {
            throw new ProofFailure(
                    "The checkpoint is of the log " + TextForms.printable(checkpoint.origin()) + ", not " + name + ".");
        }
        return checkpoint;
    }

    /** Signatures of other keys, such as witnesses', are ignored. */
    private String verifiedText(String signedNote) {
        Note note = Note.parse(signedNote);
        List<byte[]> ours = note.signatures().stream()
                .filter(line -> line.keyName().equals(name))
                .map(line -> TextForms.fromBase64(line.base64(), "The checkpoint's signature"))
                .filter(signed -> signed.length > ID_BYTES && Arrays.equals(signed, 0, ID_BYTES, id, 0, ID_BYTES))
                .toList();
        if (ours.isEmpty()) {
            throw new ProofFailure("The checkpoint is not signed with the key of " + name + " that was given.");
        }
        if (!ours.stream().allMatch(signed -> verifies(note.text(), signed))) {
            throw new ProofFailure("The checkpoint's signature is false: the text or the signature was changed.");
        }
        return note.text();
    }

    VerifierKey named(String other) {
        return new VerifierKey(other, typedKey);
    }

    Note.Line line(byte[] signature) {
        return new Note.Line(
                name,
                TextForms.base64(ByteBuffer.allocate(ID_BYTES + signature.length)
                        .put(id)
                        .put(signature)
                        .array()));
    }

    private boolean verifies(String text, byte[] signed) {
        byte[] x509 = ByteBuffer.allocate(X509_PREFIX.length + KEY_BYTES)
                .put(X509_PREFIX)
                .put(typedKey, 1, KEY_BYTES)
                .array();
        try {
            Signature check = Signature.getInstance(ALGORITHM);
            check.initVerify(KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(x509)));
            check.update(text.getBytes(UTF_8));
            return check.verify(signed, ID_BYTES, signed.length - ID_BYTES);
        } catch (GeneralSecurityException malformed) {
            return false;
        }
    }

    @Override
    public String toString() {
        return name + "+" + HexFormat.of().formatHex(id) + "+" + TextForms.base64(typedKey);
    }
}
