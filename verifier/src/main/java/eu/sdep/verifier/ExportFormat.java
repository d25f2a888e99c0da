package eu.sdep.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

/** What the writer and the reader of an export agree on. It is specified in docs/stored-format.md. */
public final class ExportFormat {
    static final String NAME = "sdep-audit-export";
    static final int REVISION = 1;
    static final int MAX_LINE_BYTES = 16 << 20;

    /** The length of a SHA-256 value in base64. */
    static final int HASH_LENGTH = 44;

    private ExportFormat() {}

    public static byte[] header(long size) {
        return (NAME + " " + REVISION + " " + size + "\n").getBytes(UTF_8);
    }
}
