package eu.sdep.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 value in lower-case hexadecimal. */
public record Digest(String hex) {
    private static final int HEX_LENGTH = 64;
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(Digest::newSha256);

    public Digest {
        if (hex.length() != HEX_LENGTH) {
            throw new IllegalArgumentException("A SHA-256 value has 64 hexadecimal digits");
        }
    }

    /** The digest of the parts, one after the other. */
    public static Digest of(byte[]... parts) {
        return new Digest(HexFormat.of().formatHex(sha256(parts)));
    }

    /** The first 64 bits of a text's digest, as a key that need not resist an attack. */
    public static long shortOf(String text) {
        return ByteBuffer.wrap(sha256(text.getBytes(UTF_8))).getLong();
    }

    public static byte[] sha256(byte[]... parts) {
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

    @Override
    public String toString() {
        return hex;
    }
}
