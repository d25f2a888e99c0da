package eu.sdep.infra.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;

/** A pool that fails soon when the database refuses connections, and waits longer when the machine is only busy. */
final class ConnectionPool extends HikariDataSource {
    private static final int ATTEMPT_MILLIS = 2000;
    private static final int ATTEMPTS = 8;
    private static final int VALIDATION_MILLIS = 5000;

    ConnectionPool(Sessions sessions, int size) {
        super(config(sessions, size));
        // Hikari has set this to the time of one attempt, in which a busy machine may never finish a login.
        sessions.setLoginTimeout(ATTEMPTS * ATTEMPT_MILLIS / 1000);
    }

    private static HikariConfig config(Sessions sessions, int size) {
        var config = new HikariConfig();
        config.setDataSource(sessions);
        config.setMaximumPoolSize(size);
        config.setConnectionTimeout(ATTEMPT_MILLIS);
        config.setValidationTimeout(VALIDATION_MILLIS);
        config.setInitializationFailTimeout(-1);
        config.setExceptionOverride(new SQLExceptionOverride() {
            // After a failover, only a new connection reaches the new primary.
            @java.lang.Override
            public Override adjudicate(SQLException failure) {
                return Db.isReadOnly(failure) ? Override.MUST_EVICT : Override.CONTINUE_EVICT;
            }
        });
        return config;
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
