package eu.sdep.infra.database;

import eu.sdep.infra.threads.Timers;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Ends a session that keeps others waiting while its own process has fallen silent: frozen, or cut off. Its transaction
 * rolls back, and nothing in it was acknowledged. No time-out of PostgreSQL 15 does this: none covers a client that
 * stops in the middle of a COPY or of a result, and none asks whether anybody waits.
 */
final class LockWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LockWatch.class);
    private static final int SILENT_SECONDS = 5;

    // Table locks are left alone, because a backup holds them for as long as it takes. So is a lock outside a
    // transaction: its session is idle on purpose, while a migration or a rebuild works on other connections.
    private static final String END_SILENT_HOLDERS = """
            select pid, pg_terminate_backend(pid) from pg_stat_activity
            where usename = current_user and xact_start is not null
              and wait_event in ('ClientRead', 'ClientWrite')
              and state_change < clock_timestamp() - interval '%d seconds'
              and pid in (
                  select unnest(pg_blocking_pids(pid)) from pg_stat_activity
                  where datname = current_database() and usename = current_user
                    and wait_event_type = 'Lock' and wait_event in ('advisory', 'transactionid', 'tuple'))""".formatted(SILENT_SECONDS);

    private final Sessions sessions;
    private final BooleanSupplier mayBeWaiting;
    private final ScheduledExecutorService timer = Timers.daemon("lock-watch");

    /** Not from the pool, all of whose connections may be waiting. Only the timer's thread uses it. */
    private @Nullable Connection connection;

    LockWatch(DatabaseLocation.External address, BooleanSupplier mayBeWaiting) {
        this.sessions = new Sessions(address);
        this.mayBeWaiting = mayBeWaiting;
        sessions.setSocketTimeout(SILENT_SECONDS);
        var unused = timer.scheduleWithFixedDelay(this::look, 1, 1, TimeUnit.SECONDS);
    }

    private void look() {
        if (!mayBeWaiting.getAsBoolean()) return;
        try {
            if (connection == null) connection = sessions.getConnection();
            try (PreparedStatement statement = connection.prepareStatement(END_SILENT_HOLDERS);
                    ResultSet ended = statement.executeQuery()) {
                while (ended.next()) {
                    LOG.warn(
                            "Ended database session {}: it kept others waiting and was silent for {} s",
                            ended.getInt("pid"),
                            SILENT_SECONDS);
                }
            }
        } catch (SQLException failure) {
            LOG.debug("Could not look for silent sessions: {}", failure.getMessage());
            disconnect();
        }
    }

    private void disconnect() {
        try {
            if (connection != null) connection.close();
        } catch (SQLException alreadyBroken) {
            // There is nothing left to close.
        }
        connection = null;
    }

    @Override
    public void close() {
        timer.execute(this::disconnect);
        timer.shutdown();
    }
}
