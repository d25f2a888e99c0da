package eu.sdep.infra.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slow and frozen neighbours on one server, and poolers in front of it. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedServerTest {
    private static final Path PGBOUNCER = Path.of("/usr/sbin/pgbouncer");

    @TempDir
    static Path temp;

    static Database database;
    static DatabaseLocation.External address;

    @BeforeAll
    static void open() {
        database = Database.open(new DatabaseLocation.Embedded(temp.resolve("data")), 4);
        address = database.address();
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Test
    void aFrozenHolderOfALockIsEndedWhileSlowOnesThatWereSilentLongerGoOn() throws SQLException {
        // With another URL, it vouches only for its own sessions, as another process would.
        try (Database otherNode = Database.open(at(address.url() + "&ApplicationName=other"), 1);
                Connection own = database.dataSource().getConnection();
                Connection other = otherNode.dataSource().getConnection();
                Connection frozen = DriverManager.getConnection(address.url(), address.user(), address.password())) {
            List<CompletableFuture<Void>> behindSlow =
                    List.of(waitBehind(own, AdvisoryLock.READ_MODELS), waitBehind(other, AdvisoryLock.SIGNING_KEYS));
            var db = new Db(database.dataSource());
            while (db.count("pg_locks", new Conditions().and("not granted")) < 2
                    && behindSlow.stream().noneMatch(CompletableFuture::isDone)) {
                Cluster.pause();
            }

            waitBehind(frozen, AdvisoryLock.CHECKPOINTS).join();

            assertThatThrownBy(frozen::commit).isInstanceOf(SQLException.class);
            assertThat(behindSlow).noneMatch(CompletableFuture::isDone);
            own.commit();
            other.commit();
            behindSlow.forEach(CompletableFuture::join);
        }
    }

    @Test
    void aCallerOutwaitsAPoolThatIsBusyForLongerThanOneAttempt() throws Exception {
        try (Database small = Database.open(address, 1)) {
            var db = new Db(small.dataSource());
            CompletableFuture<Void> waiter;
            try (Connection only = small.dataSource().getConnection()) {
                waiter = inNewThread(() -> db.execute("select 1"));
                Sessions.ask(only, "select pg_sleep(3)");
            }
            assertThat(waiter.handle((done, failure) -> failure).join()).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({"session, 0, true", "transaction, 0, false", "transaction, 1, false", "statement, 0, false"})
    void pgBouncerIsAcceptedOnlyInSessionMode(String mode, int roundRobin, boolean accepted) throws Exception {
        assumeTrue(Files.isExecutable(PGBOUNCER), "Skipped: PgBouncer is not installed");
        int port;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        Process pooler = startPgBouncer(port, mode, roundRobin);
        try {
            assertThat(pooler.errorReader().lines().anyMatch(line -> line.contains("process up")))
                    .isTrue();
            var pooled = at("jdbc:postgresql://127.0.0.1:" + port + "/postgres?sslmode=disable");
            if (accepted) {
                try (Database through = Database.openForServing(pooled, 2)) {
                    through.migrate("sdep", "first");
                    assertThat(new Db(through.dataSource()).count("first_table", new Conditions()))
                            .isZero();
                }
            } else {
                assertThatThrownBy(() -> Database.openForServing(pooled, 2).close())
                        .isInstanceOf(StartupFailure.class)
                        .hasMessageContaining("pooler in transaction mode");
            }
        } finally {
            pooler.destroyForcibly().waitFor();
        }
    }

    private static Process startPgBouncer(int port, String mode, int roundRobin) throws IOException {
        Path users = Files.writeString(
                temp.resolve("users"), "\"%s\" \"%s\"%n".formatted(address.user(), address.password()));
        Path settings = Files.writeString(temp.resolve("pgbouncer.ini"), """
                [databases]
                postgres = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = %s
                server_round_robin = %d
                %s
                """.formatted(
                        URI.create(address.url().substring("jdbc:".length())).getPort(),
                        port,
                        users,
                        mode,
                        roundRobin,
                        "root".equals(System.getProperty("user.name")) ? "user = nobody" : ""));
        return new ProcessBuilder(PGBOUNCER.toString(), settings.toString()).start();
    }

    private static CompletableFuture<Void> waitBehind(Connection holder, AdvisoryLock lock) throws SQLException {
        holder.setAutoCommit(false);
        Sessions.ask(holder, "select pg_advisory_xact_lock(" + lock.key() + ")");
        var db = new Db(database.dataSource());
        return inNewThread(() -> db.transact(() -> db.lock(lock)));
    }

    private static CompletableFuture<Void> inNewThread(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }

    private static DatabaseLocation.External at(String url) {
        return new DatabaseLocation.External(url, address.user(), address.password());
    }
}
