package eu.sdep.infra.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** An open database: its connection pool and, when embedded, a share in the running server. */
public final class Database implements AutoCloseable {
    /** Above the 20 s that a writer may wait for the append lock. */
    private static final int SERVING_TIMEOUT_SECONDS = 30;

    private final DatabaseLocation.External address;
    private final ConnectionPool pool;
    private final LockWatch lockWatch;
    private final @Nullable EmbeddedServer server;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Database(
            DatabaseLocation.External address, int poolSize, boolean serving, @Nullable EmbeddedServer server) {
        ServerCheck.requireUsable(address);
        if (serving) ServerCheck.requireWritable(address);
        this.address = address;
        this.server = server;
        Sessions sessions = new Sessions(address);
        if (serving) sessions.giveUpAfter(SERVING_TIMEOUT_SECONDS);
        this.pool = new ConnectionPool(sessions, poolSize);
        this.lockWatch = new LockWatch(address);
    }

    /** Connects, after starting the embedded server if nobody has. Throws {@link StartupFailure} when it cannot. */
    public static Database open(DatabaseLocation location, int poolSize) {
        return open(location, poolSize, false);
    }

    /** Like {@link #open}, but gives up on a connection that falls silent. A command's statements may take any time. */
    public static Database openForServing(DatabaseLocation location, int poolSize) {
        return open(location, poolSize, true);
    }

    private static Database open(DatabaseLocation location, int poolSize, boolean serving) {
        if (location instanceof DatabaseLocation.External external) {
            return new Database(external, poolSize, serving, null);
        }
        EmbeddedServer server = EmbeddedServer.join(((DatabaseLocation.Embedded) location).dataFolder());
        try {
            return new Database(server.address(), poolSize, serving, server);
        } catch (RuntimeException e) {
            server.leave();
            throw e;
        }
    }

    public DataSource dataSource() {
        return pool;
    }

    /** The JDBC URL, user and password in use, also those of the embedded server. */
    public DatabaseLocation.External address() {
        return address;
    }

    /** Applies the migrations in {@code db/<module>} on the class path to a schema, which is created if missing. */
    public void migrate(String schema, String module) {
        if (!isMigrated(schema, module)) Migrations.apply(address, schema, module, null);
    }

    /** Whether the schema has had exactly this release's migrations of the module. It takes no lock. */
    public boolean isMigrated(String schema, String module) {
        return Migrations.areApplied(new Db(pool), schema, module);
    }

    /** Like {@link #migrate}, but only up to a version. Gives false if this release does not have that version. */
    public boolean migrateTo(String schema, String module, String version) {
        return Migrations.apply(address, schema, module, version);
    }

    /**
     * Does work that only one process may do at a time. The lock has a connection of its own, so it ends with the
     * process, however that ends.
     *
     * @param busy the sentence to fail with when another process holds the lock
     */
    public <T> T exclusively(AdvisoryLock lock, String busy, Supplier<T> work) {
        ServerCheck.requireWritable(address);
        try (Connection holder = new Sessions(address).getConnection()) {
            if (!"true".equals(Sessions.ask(holder, "select pg_try_advisory_lock(" + lock.key() + ")::text"))) {
                throw new StartupFailure(busy);
            }
            try {
                return work.get();
            } finally {
                release(holder, lock);
            }
        } catch (SQLException failure) {
            throw new StartupFailure("The database could not be reached: " + failure.getMessage(), failure);
        }
    }

    /** Closing the connection frees the lock too, but only a moment later, when the next attempt may have failed. */
    private static void release(Connection holder, AdvisoryLock lock) {
        try {
            Sessions.ask(holder, "select pg_advisory_unlock(" + lock.key() + ")");
        } catch (SQLException connectionLost) {
            // The lock went with it.
        }
    }

    /** From now on, restarts the embedded server when it dies. An external server is its operator's to restart. */
    public void keepRunning() {
        if (server != null) server.keepRunning();
    }

    /** For a process that must end although it could not close its databases. */
    public static void leaveEmbeddedServers() {
        EmbeddedServer.leaveAll();
    }

    /** Closes the pool, and stops the embedded server if this was its last user in any process. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) return;
        lockWatch.close();
        pool.close();
        if (server != null) server.leave();
    }
}
