package eu.sdep.query.changes;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.log.EventLog;
import eu.sdep.query.readmodel.Queries;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.http.MediaType;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** This node's streams. They share two threads, and end before the server begins to wait for its requests. */
@Component
final class Listeners {
    private static final int MAX = 200;
    private static final int MAX_OF_ONE_CLIENT = 10;
    private static final int THREADS = 2;

    private final Queries queries;
    private final EventLog log;
    private final List<Listener> open = new CopyOnWriteArrayList<>();
    private final ExecutorService workers = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            new CustomizableThreadFactory("changes-"),
            new ThreadPoolExecutor.DiscardPolicy());

    Listeners(Queries queries, EventLog log) {
        this.queries = queries;
        this.log = log;
    }

    synchronized void open(
            Listener.Reader reader, Changes.Bookmark after, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        open.removeIf(Listener::hasEnded);
        if (open.stream()
                        .filter(other -> other.clientId().equals(reader.clientId()))
                        .count()
                >= MAX_OF_ONE_CLIENT) {
            throw new Refused(
                    Cause.RATE_LIMITED, "A client may have " + MAX_OF_ONE_CLIENT + " streams open; close one first");
        }
        if (workers.isShutdown() || open.size() >= MAX) {
            throw new Refused(Cause.UNAVAILABLE, "This node takes no more streams; try again shortly, or read pages");
        }
        response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
        response.setHeader("X-Accel-Buffering", "no");
        var listener = new Listener(reader, after, queries, workers, request.startAsync());
        listener.start();
        open.add(listener);
    }

    /** Asks the database, since the write may have gone to another node. */
    @Scheduled(fixedDelay = 250)
    void watchTheLog() {
        open.removeIf(Listener::hasEnded);
        if (open.isEmpty()) {
            return;
        }
        try {
            long head = log.head();
            open.forEach(listener -> listener.logReached(head));
        } catch (DataAccessException away) {
            open.forEach(Listener::end);
        }
    }

    @EventListener(ContextClosedEvent.class)
    synchronized void stop() {

        open.forEach(Listener::end);
        workers.shutdown();
    }
}
