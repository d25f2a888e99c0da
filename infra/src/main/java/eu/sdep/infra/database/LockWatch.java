package eu.sdep.infra.database;

import static java.util.stream.Collectors.joining;

import eu.sdep.infra.threads.Timers;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * Ends a session that keeps others waiting while its process is frozen or cut off. Its transaction rolls back, and
 * nothing in it was acknowledged. No time-out of PostgreSQL 15 does this: none covers a client that stops in the middle
 * of a COPY or of a result, and none asks whether anybody waits.
 *
 * <p>A slow process looks the same to PostgreSQL. So the statement that each process sends once a second begins with a
 * list of its responsive sessions. All processes see that list in {@code pg_stat_activity}, and spare those sessions.
 */
final class LockWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LockWatch.class);
    private static final int TIMEOUT_SECONDS = 5;

    /** After a pause of the whole machine, every process needs time to send its list again. */
    private static final int LOOKS_BEFORE_ENDING = 3;

    // Table locks are left alone, because a backup holds them for as long as it takes. So is a lock outside a
    // transaction: its session is idle on purpose, while a migration or a rebuild works on other connections.
    private static final String SILENT_HOLDERS = """
            select pid, case when pid = any(?) then pg_terminate_backend(pid) end as ended from pg_stat_activity holder
            where usename = current_user and xact_start is not null
              and wait_event in ('ClientRead', 'ClientWrite')
              and state_change < clock_timestamp() - interval '3 seconds'
              and not exists (
                  select from pg_stat_activity where query_start > clock_timestamp() - interval '3 seconds'
                    and starts_with(query, '/* responsive ') and strpos(split_part(query, '*/', 1), ' ' || holder.pid || ' ') > 0)
              and pid in (
                  select unnest(pg_blocking_pids(pid)) from pg_stat_activity
                  where datname = current_database() and usename = current_user
                    and wait_event_type = 'Lock' and wait_event in ('advisory', 'transactionid', 'tuple'))""";

    private final Sessions sessions;
    private final ScheduledExecutorService timer = Timers.daemon("lock-watch");

    /** For each silent session, in how many looks in a row it was found. */
    private Map<Integer, Integer> sightings = Map.of();

    /** Not from the pool, all of whose connections may be waiting. Only the timer's thread uses it. */
    private @Nullable Connection connection;

    LockWatch(DatabaseLocation.External address) {
        this.sessions = new Sessions(address);
        sessions.setSocketTimeout(TIMEOUT_SECONDS);
        var unused = timer.scheduleWithFixedDelay(this::look, 0, 1, TimeUnit.SECONDS);
    }

    private void look() {
        Map<Integer, Integer> before = sightings;
        sightings = new HashMap<>();
        String responsive =
                sessions.responsive().stream().map(String::valueOf).collect(joining(" ", "/* responsive ", " */ "));
        try {
            if (connection == null) connection = sessions.getConnection();
            try (PreparedStatement statement = connection.prepareStatement(responsive + SILENT_HOLDERS)) {
                statement.setObject(
                        1,
                        before.keySet().stream()
                                .filter(pid -> before.getOrDefault(pid, 0) + 1 >= LOOKS_BEFORE_ENDING)
                                .toArray(Integer[]::new));
                ResultSet silent = statement.executeQuery();
                while (silent.next()) {
                    int pid = silent.getInt("pid");
                    sightings.put(pid, before.getOrDefault(pid, 0) + 1);
                    if (silent.getBoolean("ended")) {
                        LOG.warn(
                                "Ended database session {}: it kept others waiting, and its process was frozen or cut off",
                                pid);
                    }
                }
            }
        } catch (SQLException failure) {
            LOG.debug("Could not look for silent sessions: {}", failure.getMessage());
            disconnect();
        }
    }

    private void disconnect() {
        JdbcUtils.closeConnection(connection);
        connection = null;
    }

    @Override
    public void close() {
        timer.execute(this::disconnect);
        timer.shutdown();
    }
}
