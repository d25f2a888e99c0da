package eu.sdep.app.support;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

public final class Gzip {
    private Gzip() {}

    /** Each part becomes a gzip member of its own. */
    public static byte[] of(byte[]... parts) throws IOException {
        var all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            try (var member = new GZIPOutputStream(all)) {
                member.write(part);
            }
        }
        return all.toByteArray();
    }

    public static byte[] inflate(byte[] gzip) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(gzip)).readAllBytes();
    }
}
