package eu.sdep.verifier;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** A SHA-256 value, in the form that checkpoints and exports show. */
public record Hash(String base64) {
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(Hash::newSha256);

    public static Hash of(byte[] value) {
        return new Hash(TextForms.base64(value));
    }

    public byte[] bytes() {
        return Base64.getDecoder().decode(base64);
    }

    /** Hashes the parts, one after the other. */
    static byte[] sha256(byte[]... parts) {
        MessageDigest digest = SHA_256.get();
        for (byte[] part : parts) {
            digest.update(part);
        }
        return digest.digest();
    }

    private static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java runtime has SHA-256", impossible);
        }
    }
}
