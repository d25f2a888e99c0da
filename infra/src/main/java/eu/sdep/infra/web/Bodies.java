package eu.sdep.infra.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Refused;
import jakarta.servlet.http.HttpServletRequest;
import java.io.InputStream;

/** Request bodies, each read under a limit. */
public final class Bodies {
    /** Above the largest valid batch, also when every character is escaped. */
    public static final long MAX_BATCH_BYTES = 64L << 20;

    public static final long MAX_SMALL_BYTES = 1L << 20;

    private Bodies() {}

    /**
     * The body, inflated if it came as gzip. The stream throws {@link Refused} past the limit, and when the body is
     * corrupt, too slow or broken off. Read it to its end before acting on it: that is where gzip has its checksum.
     */
    public static InputStream open(HttpServletRequest request, long limit) {
        return intake(request).open(request, limit);
    }

    /** Anyone may send a form, so it must be small and never takes the place of a client's batch. */
    public static QueryString form(HttpServletRequest request) {
        return QueryString.parse(new String(intake(request).readAnonymous(request), UTF_8));
    }

    /** For a body that goes to disk, and so needs no place in memory. */
    static void admitFile(HttpServletRequest request) {
        intake(request).admitFile();
    }

    private static Intake intake(HttpServletRequest request) {
        return (Intake) requireNonNull(request.getAttribute(Intake.ATTRIBUTE));
    }
}
