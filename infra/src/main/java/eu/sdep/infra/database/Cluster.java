package eu.sdep.infra.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.springframework.util.FileSystemUtils;

/** Creates, starts, repairs and stops the server in one folder. Callers take turns through {@link FolderLock}. */
final class Cluster {
    private static final String HOST = "127.0.0.1";
    private static final String USER = "sdep";
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Replaying 4 GB of write-ahead log on a slow disk takes minutes. */
    private static final Duration TIMEOUT = Duration.ofMinutes(15);

    // Error messages can quote values, so the server's log gets none: "log" ranks above "error".
    private static final String SETTINGS = """
            # Written at every start. Put your own settings in postgresql.auto.conf.
            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            max_connections = 200
            fsync = on
            synchronous_commit = on
            shared_buffers = 512MB
            work_mem = 16MB
            maintenance_work_mem = 128MB
            max_wal_size = 4GB
            checkpoint_timeout = 15min
            random_page_cost = 1.1
            timezone = 'UTC'
            log_timezone = 'UTC'
            log_checkpoints = off
            log_min_messages = log
            log_min_error_statement = panic
            log_error_verbosity = terse
            log_parameter_max_length = 0
            log_parameter_max_length_on_error = 0
            """;

    private final Path home;
    private final Path data;
    private final Binaries binaries;

    Cluster(Path home) throws IOException {
        this.home = home;
        this.data = home.resolve("cluster");
        this.binaries = Binaries.in(home);
    }

    /** Returns once the server accepts connections. While others use it, it has to come back on the same port. */
    DatabaseLocation.External ensureRunning(boolean inUse) throws IOException {
        if (inUse) requireSameProcessSpace();
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (true) {
            if (!isRunning()) start(inUse ? port() : freePort());
            String url = "jdbc:postgresql://" + HOST + ":" + port() + "/postgres?sslmode=disable";
            var address = new DatabaseLocation.External(url, USER, Files.readString(home.resolve("password")));
            if (!isInTransition(address) || Instant.now().isAfter(deadline)) return address;
            pause();
        }
    }

    /** The pid file alone proves nothing: after a crash its number may belong to a zombie or to a stranger. */
    boolean isRunning() throws IOException {
        try {
            return read(data.resolve("postmaster.pid"))
                    .lines()
                    .findFirst()
                    .filter(line -> line.matches("[0-9]{1,10}"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                    .filter(this::isOurs)
                    .isPresent();
        } catch (NoSuchFileException stopped) {
            return false;
        }
    }

    void stop() throws IOException {
        // A server that an earlier release left running has no pg_ctl of ours; it recovers at the next start.
        if (isRunning() && binaries.areUnpacked()) control("stop", "--mode=fast");
        killLeftovers();
    }

    private void start(int port) throws IOException {
        killLeftovers();
        binaries.unpackIfMissing();
        if (!Files.isDirectory(data)) create();
        Files.deleteIfExists(data.resolve("postmaster.pid"));
        OwnerOnly.folder(data);
        OwnerOnly.write(home.resolve("port"), Integer.toString(port));
        OwnerOnly.write(home.resolve("process-space"), processSpace());
        OwnerOnly.write(data.resolve("postgresql.conf"), SETTINGS + "port = " + port + "\n" + platformSettings());
        Path log = home.resolve("server.log");
        if (Files.exists(log)) {
            Files.move(log, home.resolve("server.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        // pg_ctl gives the server a session of its own, so Ctrl-C in our terminal does not reach it.
        if (!control("start", "--log=server.log")) throw failure("start", Files.exists(log) ? log : binaries.output());
        if (!isRunning()) {
            // Under an emulator, say. We could not tell a live server from a dead one.
            control("stop", "--mode=fast");
            throw new StartupFailure(
                    "This system hides the embedded database's processes; " + Binaries.USE_EXTERNAL + ".");
        }
    }

    private boolean control(String action, String option) throws IOException {
        return binaries.run("pg_ctl", action, "--pgdata=cluster", "--wait", "--timeout=" + TIMEOUT.toSeconds(), option);
    }

    private String platformSettings() throws IOException {
        boolean hasLz4 = binaries.run("postgres", "-C", "wal_compression", "-D", "cluster", "--wal_compression=lz4");
        // On macOS a plain fsync leaves the data in the drive's cache.
        return (hasLz4 ? "wal_compression = lz4\n" : "")
                + (Binaries.MAC ? "wal_sync_method = fsync_writethrough\n" : "");
    }

    private void create() throws IOException {
        Path draft = home.resolve("cluster-new");
        FileSystemUtils.deleteRecursively(draft);

        OwnerOnly.write(home.resolve("password"), HexFormat.of().formatHex(Secrets.generate()));
        boolean created = binaries.run(
                "initdb",
                "--pgdata=cluster-new",
                "--username=" + USER,
                "--pwfile=password",
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8");
        if (!created) throw failure("be created", binaries.output());
        OwnerOnly.publish(draft, data);
    }

    /** Backends outlive a killed postmaster, and initdb a killed JVM. Either would write beside a new server. */
    private void killLeftovers() {
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (true) {
            List<ProcessHandle> leftovers =
                    ProcessHandle.allProcesses().filter(this::isOurs).toList();
            if (leftovers.isEmpty()) return;
            if (Instant.now().isAfter(deadline)) {
                throw new StartupFailure("Process %s of the embedded database in %s does not end."
                        .formatted(leftovers.get(0).pid(), home));
            }
            leftovers.forEach(ProcessHandle::destroyForcibly);
            pause();
        }
    }

    /** Each data folder has its own copy of the programs, so the path of the executable tells whose a process is. */
    private boolean isOurs(ProcessHandle process) {
        return process.info()
                .command()
                .orElse("")
                .startsWith(home.resolve("programs-").toString());
    }

    /** A server in another container looks dead from here, and starting a second one would ruin the data. */
    private void requireSameProcessSpace() throws IOException {
        if (!read(home.resolve("process-space")).equals(processSpace())) {
            throw new StartupFailure(
                    "The database in %s is in use in another container; run this command in that one.".formatted(home));
        }
    }

    private static String processSpace() throws IOException {
        Path namespace = Path.of("/proc/self/ns/pid");
        return Files.isSymbolicLink(namespace)
                ? Files.readSymbolicLink(namespace).toString()
                : "";
    }

    /** Whether the server is starting, recovering or stopping. Waiting helps with no other refusal. */
    private static boolean isInTransition(DatabaseLocation.External address) {
        try {
            new Sessions(address).getConnection().close();
            return false;
        } catch (SQLException e) {
            String state = String.valueOf(e.getSQLState());
            return state.startsWith("57P") || state.equals("08001") || state.equals("08006");
        }
    }

    private int port() throws IOException {
        return Integer.parseInt(read(home.resolve("port")).strip());
    }

    /** Stays below the ports given to outgoing connections, one of which could take ours during a restart. */
    private static int freePort() throws IOException {
        for (int attempt = 1; ; attempt++) {
            try (var socket = new ServerSocket(RANDOM.nextInt(20_000, 32_000), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                if (attempt == 100) throw taken;
            }
        }
    }

    private StartupFailure failure(String action, Path log) throws IOException {
        String reason = read(log)
                .lines()
                .filter(line -> line.matches("(?i).*(fatal|panic|error|denied|not found|no such file).*"))
                .findFirst()
                .map(line -> " (" + line.strip() + ")")
                .orElse("");
        return new StartupFailure("The embedded database could not %s%s; see %s.".formatted(action, reason, log));
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    static void pause() {
        LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
}
