package eu.sdep.infra.database;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.TimeUnit;

/** A pool that fails soon when the database refuses connections, and waits longer when the machine is only busy. */
final class ConnectionPool extends HikariDataSource {
    private static final int ATTEMPT_MILLIS = 2000;
    private static final int ATTEMPTS = 8;
    private static final int VALIDATION_MILLIS = 5000;

    private volatile long renewedAt = System.nanoTime();

    ConnectionPool(Sessions sessions, int size) {
        setDataSource(sessions);
        setMaximumPoolSize(size);
        setConnectionTimeout(ATTEMPT_MILLIS);
        setValidationTimeout(VALIDATION_MILLIS);
        setInitializationFailTimeout(-1);
        setExceptionOverride(new SQLExceptionOverride() {
            @java.lang.Override
            public Override adjudicate(SQLException failure) {
                renewIfReadOnly(failure);
                return Override.CONTINUE_EVICT;
            }
        });
    }

    /** After a failover, only new connections reach the new primary. */
    void renewIfReadOnly(SQLException failure) {
        if (Db.isReadOnly(failure) && System.nanoTime() - renewedAt > TimeUnit.SECONDS.toNanos(5)) {
            renewedAt = System.nanoTime();
            getHikariPoolMXBean().softEvictConnections();
        }
    }

    @Override
    public Connection getConnection() throws SQLException {
        for (int attempt = 1; ; attempt++) {
            try {
                return super.getConnection();
            } catch (SQLTransientConnectionException timeout) {
                // The cause is the last failure to connect, if there was one.
                if (timeout.getCause() != null || attempt == ATTEMPTS) throw timeout;
            }
        }
    }
}
