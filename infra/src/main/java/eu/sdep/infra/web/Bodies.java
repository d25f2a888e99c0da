package eu.sdep.infra.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;

/** Request bodies, each read under a limit. */
public final class Bodies {
    /** Above the largest valid batch, also when every character is escaped. */
    public static final long MAX_BATCH_BYTES = 64L << 20;

    public static final long MAX_SMALL_BYTES = 1L << 20;

    private Bodies() {}

    /** The stream throws {@link Refused} past the limit, or when the body breaks off. */
    public static InputStream open(HttpServletRequest request, long limit) {
        if (request.getContentLengthLong() > limit) {
            throw tooLarge(limit);
        }
        try {
            return new Limited(request.getInputStream(), limit);
        } catch (IOException failure) {
            throw brokenOff();
        }
    }

    public static QueryString form(HttpServletRequest request) {
        try {
            return QueryString.parse(new String(open(request, MAX_SMALL_BYTES).readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw brokenOff();
        }
    }

    private static Refused tooLarge(long limit) {
        return new Refused(Cause.TOO_LARGE, "The request body is larger than " + limit + " bytes");
    }

    private static Refused brokenOff() {
        return new Refused(Cause.BAD_REQUEST, "The request body broke off before its end");
    }

    private static final class Limited extends InputStream {
        private final InputStream source;
        private final long limit;
        private long total;

        Limited(InputStream source, long limit) {
            this.source = source;
            this.limit = limit;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            try {
                int count = source.read(buffer, offset, length);
                total += Math.max(count, 0);
                if (total > limit) {
                    throw tooLarge(limit);
                }
                return count;
            } catch (IOException failure) {
                throw brokenOff();
            }
        }
    }
}
