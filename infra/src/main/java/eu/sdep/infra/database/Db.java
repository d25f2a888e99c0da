package eu.sdep.infra.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyManager;
import org.postgresql.util.PSQLState;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Hand-written SQL, transactions and bulk inserts on one data source. All join the thread's transaction. */
public final class Db {
    private final JdbcTemplate template;
    private final JdbcClient client;
    private final PlatformTransactionManager transactionManager;
    private final TransactionTemplate transactions;

    public Db(DataSource dataSource) {
        this.template = new JdbcTemplate(dataSource);
        this.client = JdbcClient.create(template);
        this.transactionManager = new JdbcTransactionManager(dataSource);
        this.transactions = new TransactionTemplate(transactionManager);
    }

    public JdbcClient.StatementSpec sql(String sql) {
        return client.sql(sql);
    }

    public long count(String table, Conditions where) {
        return sql("select count(*) from " + table + " where " + where.sql())
                .params(where.values())
                .query(Long.class)
                .single();
    }

    /** Runs statements that take no parameters and whose results do not matter. */
    public void execute(String sql) {
        template.execute(sql);
    }

    public <T> T inTransaction(Supplier<T> work) {
        return requireNonNull(transactions.execute(status -> work.get()));
    }

    public void transact(Runnable work) {
        transactions.executeWithoutResult(status -> work.run());
    }

    /** Lets this transaction commit without waiting for the disk; for what a replay can make again. */
    public void skipFlush() {
        execute("set local synchronous_commit = off");
    }

    /** For the rest of the transaction, table names without a schema are looked up in the replacement instead. */
    public void replaceSchema(String schema, String replacement) {
        sql("select set_config('search_path', regexp_replace(current_setting('search_path'), ?, ?), true)")
                .params("\\m" + schema + "\\M", replacement)
                .query(String.class)
                .single();
    }

    /** For the rest of the transaction, a statement may take any time. */
    public void allowSlowStatements() {
        execute("set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0");
        // The pool sets this back when the connection returns.
        template.execute((ConnectionCallback<Boolean>) connection -> {
            connection.setNetworkTimeout(Runnable::run, 0);
            return true;
        });
    }

    /** Fails if the database cannot be reached or is read-only. It changes nothing. */
    public void requireWritable() {
        execute("delete from secret where false");
    }

    /** Whether a write failed because the database is a standby or was made read-only. */
    public static boolean isReadOnly(Throwable failure) {
        return NestedExceptionUtils.getMostSpecificCause(failure) instanceof SQLException cause
                && "25006".equals(cause.getSQLState());
    }

    /** Waits for the lock and holds it to the end of the transaction. */
    public void lock(AdvisoryLock lock) {
        template.execute("select pg_advisory_xact_lock(" + lock.key() + ")");
    }

    /** @param target a table with its columns, such as {@code dwelling (position, salt, details)} */
    public void copy(String target, CopyRows rows) {
        if (rows.isEmpty()) {
            return;
        }
        template.execute((ConnectionCallback<Long>) connection -> {
            try {
                CopyIn copy = connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("copy " + target + " from stdin (format binary)");
                ByteBuffer bytes = rows.finish();
                copy.writeToCopy(bytes.array(), bytes.arrayOffset(), bytes.position());
                return copy.endCopy();
            } catch (SQLException failure) {
                // The driver leaves a connection open that broke in a COPY, and the rollback would wait on it.
                if (PSQLState.isConnectionError(failure.getSQLState())) {
                    connection.abort(Runnable::run);
                }
                // The pool does not see a COPY fail.
                if (template.getDataSource() instanceof ConnectionPool pool) pool.renewIfReadOnly(failure);
                throw failure;
            }
        });
    }

    /** Streams a table out in COPY's binary format, and gives the number of rows. */
    public long copyOut(String source, OutputStream out) {
        return streaming(copy -> copy.copyOut("copy " + source + " to stdout (format binary)", out));
    }

    /** Streams in what {@link #copyOut} wrote, and gives the number of rows. */
    public long copyIn(String target, InputStream in) {
        return streaming(copy -> copy.copyIn("copy " + target + " from stdin (format binary)", in));
    }

    private interface Transfer {
        long run(CopyManager copy) throws SQLException, IOException;
    }

    private long streaming(Transfer transfer) {
        return requireNonNull(template.execute((ConnectionCallback<Long>) connection -> {
            try {
                return transfer.run(connection.unwrap(PGConnection.class).getCopyAPI());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }));
    }

    public PlatformTransactionManager transactionManager() {
        return transactionManager;
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    /** The driver binds an offset time, but no instant. */
    public static OffsetDateTime timestamp(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }
}
