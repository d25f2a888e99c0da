package eu.sdep.query.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.error.Refused;
import eu.sdep.query.readmodel.Queries;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;
import tools.jackson.databind.json.JsonMapper;

/** One stream of server-sent events. It writes only when the connection has room, so a slow reader holds no thread. */
final class Listener implements WriteListener, AsyncListener {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
    private static final int PAGE = 200;

    /** Keeps proxies from closing the connection, and is how we learn that a reader has left. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    /** @param tokenCheck throws once the reader's token is no longer good */
    record Reader(String clientId, Changes.Reader follows, Runnable tokenCheck) {}

    private final Reader reader;
    private final Queries queries;
    private final Executor workers;
    private final AsyncContext connection;
    private final ServletOutputStream out;
    private final AtomicBoolean busy = new AtomicBoolean();
    private volatile boolean started;
    private volatile boolean ended;
    private volatile long head;
    private Changes.Bookmark bookmark;
    private long heartbeatDue = System.nanoTime();
    private boolean unflushed;

    Listener(Reader reader, Changes.Bookmark after, Queries queries, Executor workers, AsyncContext connection)
            throws IOException {
        this.reader = reader;
        this.bookmark = after;
        this.queries = queries;
        this.workers = workers;
        this.connection = connection;
        this.out = connection.getResponse().getOutputStream();
    }

    void start() {
        connection.setTimeout(0);
        connection.addListener(this);
        out.setWriteListener(this);
    }

    String clientId() {
        return reader.clientId();
    }

    boolean hasEnded() {
        return ended;
    }

    void logReached(long newHead) {
        head = newHead;
        wake();
    }

    void end() {
        // Outside the lock, which Tomcat's callbacks take while they hold its own.
        if (markEnded()) {
            try {
                connection.complete();
            } catch (IllegalStateException endedByTomcat) {
                LOG.debug("A stream had ended already");
            }
        }
    }

    private synchronized boolean markEnded() {
        boolean wasOpen = !ended;
        ended = true;
        return wasOpen;
    }

    private void wake() {
        if (started && !ended && busy.compareAndSet(false, true)) {
            workers.execute(this::takeTurn);
        }
    }

    /** One page a turn, so that a reader far behind does not keep the others waiting. */
    private void takeTurn() {
        boolean more = false;
        try {
            reader.tokenCheck().run();
            if (drain() && (bookmark.position() < head || System.nanoTime() - heartbeatDue >= 0)) {
                if (!(queries.ask(new Changes.ListChanges(reader.follows(), bookmark, PAGE))
                        instanceof Changes.ChangePage page)) {
                    // History changed. The reader is told so when it connects again.
                    end();
                    return;
                }
                reader.tokenCheck().run();
                write(events(page));
                bookmark = new Changes.Bookmark(page.position(), page.time());
                heartbeatDue = System.nanoTime() + HEARTBEAT.toNanos();
                more = drain() && page.next() != null;
            }
        } catch (IOException | Refused | DataAccessException | TransactionException over) {
            end();
        } catch (RuntimeException failure) {
            LOG.error("A stream of changes failed", failure);
            end();
        } finally {
            busy.set(false);
        }
        if (more) {
            wake();
        }
    }

    /** Whether all that was written has left, and there is room for more. */
    private synchronized boolean drain() throws IOException {
        if (ended || !out.isReady()) {
            return false;
        }
        if (unflushed) {
            unflushed = false;
            out.flush();
        }
        return out.isReady();
    }

    /** Under the lock, because Tomcat gives an ended response to another request. */
    private synchronized void write(String events) throws IOException {
        if (!ended) {
            out.write(events.getBytes(UTF_8));
            unflushed = true;
        }
    }

    private static String events(Changes.ChangePage page) {
        return page.items().stream()
                        .map(change -> event(change.position(), change.type(), change))
                        .collect(Collectors.joining())
                + event(page.position(), "Position", new Reached(page.position()));
    }

    record Reached(long position) {}

    private static String event(long id, String type, Object data) {
        return "id: " + id + "\nevent: " + type + "\ndata: "
                + JsonMapper.shared().writeValueAsString(data) + "\n\n";
    }

    @Override
    public void onWritePossible() {
        started = true;
        wake();
    }

    @Override
    public void onError(Throwable failure) {
        end();
    }

    @Override
    public void onError(AsyncEvent event) {
        end();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        end();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        markEnded();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
        // A stream is started once.
    }
}
