package eu.sdep.infra.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** Opens unpooled connections that have our settings, whatever the server's defaults or the URL say. */
final class Sessions extends PGSimpleDataSource {
    private static final long serialVersionUID = 1L;

    /** SQL for the schema that holds pg_trgm, or will hold it. */
    static final String EXTENSION_SCHEMA = """
            coalesce((select extnamespace::regnamespace::text from pg_extension where extname = 'pg_trgm'),
                case when has_schema_privilege(to_regnamespace('public'), 'usage') then 'public' else 'sdep_extensions' end)""";

    private static final String SETTINGS = """
            select set_config('search_path', 'sdep, sdep_read, ' || %s, false);
            -- A table scan that was planned for a small table would stay in use after a bulk load made it large.
            set enable_seqscan = off;
            -- Flyway would log each notice, such as "already exists, skipping", as a warning.
            set client_min_messages = warning;
            -- Frees the sessions of a machine that vanished.
            set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3;
            -- Compiling a query takes longer than running any of ours.
            select set_config(name, 'off', false) from pg_settings where name = 'jit';
            -- Every other value also waits for the disk, so a stricter choice of the operator stays.
            select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'""".formatted(EXTENSION_SCHEMA);

    /** @param socket null if the URL names another socket factory */
    private record Open(String url, int pid, BaseConnection connection, TimedSockets.@Nullable TimedSocket socket) {}

    private static final Set<Open> OPEN = ConcurrentHashMap.newKeySet();

    private final String url;

    Sessions(DatabaseLocation.External address) {
        this.url = address.url();
        setApplicationName("sdep");
        try {
            setUrl(address.url());
        } catch (IllegalArgumentException quotesTheUrl) {
            throw new StartupFailure("The database URL must look like jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        if (address.user() != null) setUser(address.user());
        if (address.password() != null) setPassword(address.password());
        if (getSocketFactory() == null) setSocketFactory(TimedSockets.class.getName());
        setTcpKeepAlive(true);
        // The server's detail and the driver's batch errors quote values, which may be dwelling details.
        setLogServerErrorDetail(false);
    }

    /** Fails a connection that neither takes nor gives a byte for this long. A time-out in the URL overrides it. */
    void giveUpAfter(int seconds) {
        if (getSocketTimeout() == 0) setSocketTimeout(seconds);
    }

    /** The server's process ids for this process's open sessions, without those that are waiting for the network. */
    List<Integer> responsive() {
        OPEN.removeIf(session -> session.connection().getQueryExecutor().isClosed());
        return OPEN.stream()
                .filter(session -> session.url().equals(url)
                        && (session.socket() == null || !session.socket().isStalled()))
                .map(Open::pid)
                .toList();
    }

    /** The pool asks for the time of one attempt, in which a busy machine may never finish a login. */
    @Override
    public void setLoginTimeout(int seconds) {
        super.setLoginTimeout(Math.max(seconds, 15));
    }

    @Override
    public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        Connection connection = super.getConnection(user, password);
        try (Statement statement = connection.createStatement()) {
            statement.execute(SETTINGS);
            OPEN.add(new Open(
                    url, pid(connection), connection.unwrap(BaseConnection.class), TimedSockets.takeLastUsed()));
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    /** Asks the server, because behind a pooler the driver knows only an invented id. */
    static int pid(Connection connection) throws SQLException {
        return Integer.parseInt(String.valueOf(ask(connection, "select pg_backend_pid()")));
    }

    /** The first value that a query gives. */
    static @Nullable String ask(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return row.next() ? row.getString(1) : null;
        }
    }
}
