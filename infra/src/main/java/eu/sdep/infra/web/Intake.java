package eu.sdep.infra.web;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.limits.Admission;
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

/** Lets one request's body in: within its size, at a fair pace, and when there is room for it. */
final class Intake implements AutoCloseable {
    static final String ATTRIBUTE = Intake.class.getName();

    private static final long MIN_BYTES_PER_SECOND = 8 << 10;
    private static final Duration MAX_WAIT = Duration.ofMinutes(5);

    private final Admission.Ticket ticket;
    private final Duration grace;

    Intake(Admission.Ticket ticket, Duration grace) {
        this.ticket = ticket;
        this.grace = grace;
    }

    InputStream open(HttpServletRequest request, long limit) {
        requireAtMost(request, limit);
        boolean gzip = isGzip(request);
        ticket.cover(request.getContentLengthLong());
        try {
            var sent = new Sent(request.getInputStream(), limit);
            return gzip ? inflate(sent, limit) : sent;
        } catch (IOException failure) {
            throw brokenOff();
        }
    }

    void admitFile() {
        ticket.coverFile();
    }

    byte[] readAnonymous(HttpServletRequest request) {
        ticket.coverAnonymous();
        try (ticket) {
            return open(request, Admission.SMALL_BYTES).readAllBytes();
        } catch (IOException failure) {
            throw brokenOff();
        }
    }

    private InputStream inflate(InputStream sent, long limit) {
        try {
            // Unlike the JDK's reader, this one never drops a later member or trailing bytes in silence.
            var inflating = GzipCompressorInputStream.builder()
                    .setInputStream(new BufferedInputStream(sent))
                    .setDecompressConcatenated(true)
                    .get();
            return new Inflated(inflating, limit);
        } catch (IOException corrupt) {
            throw notGzip();
        }
    }

    private static boolean isGzip(HttpServletRequest request) {
        if (request.getHeader(HttpHeaders.CONTENT_ENCODING) == null) {
            return false;
        }
        String codings = String.join(",", Collections.list(request.getHeaders(HttpHeaders.CONTENT_ENCODING)));
        return switch (codings.strip().toLowerCase(Locale.ROOT)) {
            case "", "identity" -> false;
            case "gzip", "x-gzip" -> true;
            default -> throw new Refused(Cause.UNSUPPORTED_MEDIA, "Content-Encoding must be gzip, or be left out");
        };
    }

    @Override
    public void close() {
        ticket.close();
    }

    private static Refused brokenOff() {
        return new Refused(Cause.BAD_REQUEST, "The request body broke off before its end");
    }

    static void requireAtMost(HttpServletRequest request, long limit) {
        if (request.getContentLengthLong() > limit) {
            throw tooLarge(limit);
        }
    }

    private static Refused tooLarge(long limit) {
        return new Refused(Cause.TOO_LARGE, "The request body is larger than " + limit + " bytes");
    }

    private static Refused notGzip() {
        return new Refused(Cause.BAD_REQUEST, "The request body is not whole, valid gzip, as Content-Encoding says");
    }

    /** Its failures are refusals, which pass through any parser unchanged. */
    private abstract class Limited extends InputStream {
        private final long limit;
        long total;

        Limited(long limit) {
            this.limit = limit;
        }

        abstract int fetch(byte[] buffer, int offset, int length);

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            int count = fetch(buffer, offset, length);
            total += Math.max(count, 0);
            if (total > limit) {
                throw tooLarge(limit);
            }
            ticket.cover(total);
            return count;
        }
    }

    private final class Sent extends Limited {
        private final InputStream source;

        /** Only time spent waiting for the client counts against it. */
        private long waitedNanos;

        Sent(InputStream source, long limit) {
            super(limit);
            this.source = source;
        }

        @Override
        int fetch(byte[] buffer, int offset, int length) {
            long earned = grace.toNanos() + TimeUnit.SECONDS.toNanos(total) / MIN_BYTES_PER_SECOND;
            if (waitedNanos > Math.min(earned, grace.toNanos() + MAX_WAIT.toNanos())) {
                throw tooSlow();
            }
            long started = System.nanoTime();
            try {
                return source.read(buffer, offset, length);
            } catch (IOException failure) {
                boolean silent = failure instanceof SocketTimeoutException
                        || failure.getCause() instanceof SocketTimeoutException;
                throw silent ? tooSlow() : brokenOff();
            } finally {
                waitedNanos += System.nanoTime() - started;
            }
        }

        private Refused tooSlow() {
            return new Refused(
                    Cause.TOO_SLOW,
                    "The request body came too slowly: send at least %d bytes a second, pause less than %d s, and finish within %d minutes"
                            .formatted(MIN_BYTES_PER_SECOND, grace.toSeconds(), MAX_WAIT.toMinutes()));
        }
    }

    private final class Inflated extends Limited {
        private final InputStream source;

        Inflated(InputStream source, long limit) {
            super(limit);
            this.source = source;
        }

        @Override
        int fetch(byte[] buffer, int offset, int length) {
            try {
                return source.read(buffer, offset, length);
            } catch (IOException corrupt) {
                throw notGzip();
            }
        }
    }
}
