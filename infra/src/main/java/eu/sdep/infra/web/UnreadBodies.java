package eu.sdep.infra.web;

import eu.sdep.api.error.Cause;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.springframework.http.HttpHeaders;

/**
 * A client that is still sending cannot read a refusal, so the rest of its body is read and dropped. Tomcat would do
 * so without a deadline, and a trickle could then hold a thread for ever.
 */
final class UnreadBodies extends ValveBase {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final int MAX_AT_ONCE = 40;

    private final Semaphore draining = new Semaphore(MAX_AT_ONCE);

    UnreadBodies() {
        super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        getNext().invoke(request, response);
        var wire = request.getCoyoteRequest();
        boolean unread = wire.getContentLengthLong() > 0
                ? wire.getBytesRead() < wire.getContentLengthLong()
                : wire.getHeader(HttpHeaders.TRANSFER_ENCODING) != null && !wire.isFinished();
        if (unread && !request.isAsync() && !drained(request, response)) {
            wire.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
    }

    private boolean drained(Request request, Response response) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        var dropped = new Dropped();
        if (!draining.tryAcquire()) {
            return false;
        }
        try {
            response.finishResponse();
            while (response.getStatus() != Cause.TOO_SLOW.status() && System.nanoTime() - deadline < 0) {
                if (request.getCoyoteRequest().doRead(dropped) < 0) {
                    return true;
                }
            }
            return false;
        } catch (IOException gone) {
            return false;
        } finally {
            draining.release();
        }
    }

    /** Tomcat lends its own buffer for each read. */
    private static final class Dropped implements ApplicationBufferHandler {
        private ByteBuffer lent = EMPTY_BUFFER;

        @Override
        public void setByteBuffer(ByteBuffer buffer) {
            lent = buffer;
        }

        @Override
        public ByteBuffer getByteBuffer() {
            return lent;
        }

        @Override
        public void expand(int size) {
            // Nothing is kept, so no room is needed.
        }
    }
}
