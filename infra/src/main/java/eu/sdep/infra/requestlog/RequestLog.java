package eu.sdep.infra.requestlog;

import static java.util.Objects.requireNonNull;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Keeps a row for each request. Rows are written in batches, off the request's path, and never fail a request. */
@Component
public final class RequestLog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);
    private static final Logger LINES = LoggerFactory.getLogger("sdep.requests");
    private static final RowMapper<LoggedRequest> REQUEST = new DataClassRowMapper<>(LoggedRequest.class);
    private static final int CAPACITY = 50_000;
    private static final int PURGE_BATCH = 10_000;

    private final BlockingQueue<LoggedRequest> waiting = new ArrayBlockingQueue<>(CAPACITY);
    private final List<LoggedRequest> unwritten = new ArrayList<>();
    private final AtomicLong dropped = new AtomicLong();
    private final Db db;
    private final Duration retention;

    RequestLog(Db db, Settings settings, Jobs jobs) {
        this.db = db;
        this.retention = settings.requestLogRetention();
        jobs.every("purge-request-log", Duration.ofHours(1), this::purge);
    }

    public record Row(long id, LoggedRequest request) {}

    public void record(LoggedRequest request) {
        if (!waiting.offer(request)) {
            dropped.incrementAndGet();
        }
    }

    /** Newest first, including what this node has not written yet. */
    public List<Row> newest(Conditions conditions, int limit) {
        flush();
        return db.sql("select * from request_log where " + conditions.sql() + " order by id desc limit ?")
                .params(conditions.values())
                .param(limit)
                .query((row, index) -> new Row(row.getLong("id"), requireNonNull(REQUEST.mapRow(row, index))))
                .list();
    }

    /** Rows that the database does not take are kept for the next try. */
    @Scheduled(fixedDelay = 200)
    synchronized void flush() {
        int printed = unwritten.size();
        waiting.drainTo(unwritten, CAPACITY - printed);
        if (LINES.isInfoEnabled()) {
            unwritten
                    .listIterator(printed)
                    .forEachRemaining(row -> LINES.info(JsonMapper.shared().writeValueAsString(row)));
        }
        try {
            write(unwritten);
            unwritten.clear();
        } catch (DataAccessException failure) {
            LOG.warn("{} rows of the request log wait for the database: {}", unwritten.size(), failure.getMessage());
        }
        long lost = dropped.getAndSet(0);
        if (lost > 0) {
            LOG.warn("{} rows of the request log were dropped because too many were waiting", lost);
        }
    }

    public void purge() {
        int deleted;
        do {
            deleted = db.sql("""
                    delete from request_log
                    where id = any(array(select id from request_log where timestamp < ? limit ?))""")
                    .params(Db.timestamp(Instant.now().minus(retention)), PURGE_BATCH)
                    .update();
        } while (deleted == PURGE_BATCH);
    }

    private void write(List<LoggedRequest> requests) {
        var rows = new CopyRows(10, requests.size() * 200);
        for (LoggedRequest request : requests) {
            rows.row()
                    .timestamp(request.timestamp())
                    .uuid(request.requestId())
                    .text(request.clientId())
                    .text(request.roles())
                    .text(request.resourceType())
                    .text(request.action())
                    .text(request.httpMethod())
                    .text(request.path())
                    .integer(request.httpStatusCode())
                    .integer(request.durationMs());
        }
        db.copy("""
                request_log (timestamp, request_id, client_id, roles, resource_type, action, http_method, path,
                             http_status_code, duration_ms)""", rows);
    }

    @Override
    public void close() {
        flush();
    }
}
