package eu.sdep.infra.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** Opens unpooled connections that have our settings, whatever the server's defaults or the URL say. */
final class Sessions extends PGSimpleDataSource {
    private static final long serialVersionUID = 1L;

    // Compiling a query takes longer than running any of ours. Only "off" acknowledges a commit before the flush,
    // so a stricter choice of the operator's stays. A table scan that was planned while a table was small would be
    // kept for minutes after a bulk load made it large. Keepalives free the sessions of a machine that vanished.
    private static final String SETTINGS = """
            set search_path = sdep, sdep_read, public;
            set enable_seqscan = off;
            set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3;
            select set_config(name, 'off', false) from pg_settings where name = 'jit';
            select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'""";

    Sessions(DatabaseLocation.External address) {
        setApplicationName("sdep");
        try {
            setUrl(address.url());
        } catch (IllegalArgumentException quotesTheUrl) {
            throw new StartupFailure("The database URL must look like jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        if (address.user() != null) setUser(address.user());
        if (address.password() != null) setPassword(address.password());
        setTcpKeepAlive(true);
        // The server's detail and the driver's batch errors quote values, which may be dwelling details.
        setLogServerErrorDetail(false);
    }

    /** Fails a connection that neither takes nor gives a byte for this long. What the URL says goes first. */
    void giveUpAfter(int seconds) {
        if (getSocketTimeout() == 0) setSocketTimeout(seconds);
        if (getSocketFactory() == null) setSocketFactory(TimedSockets.class.getName());
    }

    @Override
    public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        Connection connection = super.getConnection(user, password);
        try (Statement statement = connection.createStatement()) {
            statement.execute(SETTINGS);
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }
}
