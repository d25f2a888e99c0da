package eu.sdep.infra.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.springframework.http.HttpHeaders;

/** Reads a request's body: within its size, at a fair pace, and when the server has room for it. */
public final class Bodies {
    /** Above the largest valid batch, also when every character is escaped. */
    public static final long MAX_BATCH_BYTES = 64L << 20;

    public static final long MAX_SMALL_BYTES = 1L << 20;

    static final String ATTRIBUTE = Bodies.class.getName();

    private static final long MIN_BYTES_PER_SECOND = 8 << 10;
    private static final Duration MAX_WAIT = Duration.ofMinutes(5);

    private final Admission.Permit permit;
    private final Duration timeout;

    /** @param timeout how long the client may be silent; the minimum pace also starts after this time */
    Bodies(Admission.Permit permit, Duration timeout) {
        this.permit = permit;
        this.timeout = timeout;
    }

    /**
     * The body, inflated if it came as gzip. The stream throws {@link Refused} past the limit, and when the body is
     * corrupt, too slow or broken off. Read it to its end before acting on it: that is where gzip has its checksum.
     */
    public static InputStream open(HttpServletRequest request, long limit) {
        requireAtMost(request, limit);
        boolean gzip = isGzip(request);
        Bodies bodies = of(request);
        bodies.permit.reserveMemory(request.getContentLengthLong());
        try {
            InputStream sent = bodies.new Limited(request.getInputStream(), limit, true);
            // Unlike the JDK's reader, this one never drops a later member or trailing bytes in silence.
            return gzip
                    ? bodies
                    .new Limited(
                            GzipCompressorInputStream.builder()
                                    .setInputStream(new BufferedInputStream(sent))
                                    .setDecompressConcatenated(true)
                                    .get(),
                            limit,
                            false)
                    : sent;
        } catch (IOException failure) {
            throw gzip ? notGzip() : brokenOff();
        }
    }

    public static QueryString form(HttpServletRequest request) {
        return QueryString.parse(new String(formBytes(request), UTF_8));
    }

    /** Anyone may send a form, so it must be small and never takes the place of a client's batch. */
    static byte[] formBytes(HttpServletRequest request) {
        try (Admission.Permit permit = of(request).permit) {
            permit.reserveForAnonymous();
            return open(request, Admission.SMALL_BYTES).readAllBytes();
        } catch (IOException failure) {
            throw brokenOff();
        }
    }

    /** For a body that goes to disk, and so needs no place in memory. */
    static void admitFile(HttpServletRequest request) {
        of(request).permit.reserveDisk();
    }

    static void requireAtMost(HttpServletRequest request, long limit) {
        if (request.getContentLengthLong() > limit) {
            throw tooLarge(limit);
        }
    }

    private static Bodies of(HttpServletRequest request) {
        return (Bodies) requireNonNull(request.getAttribute(ATTRIBUTE));
    }

    private static boolean isGzip(HttpServletRequest request) {
        String codings = String.join(",", Collections.list(request.getHeaders(HttpHeaders.CONTENT_ENCODING)));
        return switch (codings.strip().toLowerCase(Locale.ROOT)) {
            case "", "identity" -> false;
            case "gzip", "x-gzip" -> true;
            default -> throw new Refused(Cause.UNSUPPORTED_MEDIA, "Content-Encoding must be gzip, or be left out");
        };
    }

    private static Refused brokenOff() {
        return new Refused(Cause.BAD_REQUEST, "The request body broke off before its end");
    }

    private static Refused tooLarge(long limit) {
        return new Refused(Cause.TOO_LARGE, "The request body is larger than " + limit + " bytes");
    }

    private static Refused notGzip() {
        return new Refused(Cause.BAD_REQUEST, "The request body is not whole, valid gzip, as Content-Encoding says");
    }

    private Refused tooSlow() {
        return new Refused(
                Cause.TOO_SLOW,
                "The request body came too slowly: send at least %d bytes a second, pause less than %d s, and finish within %d minutes"
                        .formatted(MIN_BYTES_PER_SECOND, timeout.toSeconds(), MAX_WAIT.toMinutes()));
    }

    /** It fails with a {@link Refused}, which passes through any parser unchanged. */
    private final class Limited extends InputStream {
        private final InputStream source;
        private final long limit;
        private final boolean fromNetwork;
        private long total;

        /** Only the time spent waiting for the client counts against its pace. */
        private long waitedNanos;

        Limited(InputStream source, long limit, boolean fromNetwork) {
            this.source = source;
            this.limit = limit;
            this.fromNetwork = fromNetwork;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            long earnedNanos = Math.min(TimeUnit.SECONDS.toNanos(total) / MIN_BYTES_PER_SECOND, MAX_WAIT.toNanos());
            if (fromNetwork && waitedNanos > timeout.toNanos() + earnedNanos) {
                throw tooSlow();
            }
            long started = System.nanoTime();
            try {
                int count = source.read(buffer, offset, length);
                waitedNanos += System.nanoTime() - started;
                total += Math.max(count, 0);
                if (total > limit) {
                    throw tooLarge(limit);
                }
                permit.reserveMemory(total);
                return count;
            } catch (IOException failure) {
                if (failure instanceof SocketTimeoutException || failure.getCause() instanceof SocketTimeoutException) {
                    throw tooSlow();
                }
                throw fromNetwork ? brokenOff() : notGzip();
            }
        }
    }
}
