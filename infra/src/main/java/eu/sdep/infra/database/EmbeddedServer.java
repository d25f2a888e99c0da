package eu.sdep.infra.database;

import eu.sdep.infra.threads.Timers;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This process's share in the server of one data folder. The first user starts the server; the last stops it. */
final class EmbeddedServer {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedServer.class);
    private static final Map<Path, EmbeddedServer> JOINED = new ConcurrentHashMap<>();

    private final Path home;
    private final FolderLock lock;
    private final Cluster cluster;
    private final DatabaseLocation.External address;
    private int users;
    private boolean left;
    private @Nullable ScheduledExecutorService watchdog;

    private EmbeddedServer(Path home, FolderLock lock) throws IOException {
        this.home = home;
        this.lock = lock;
        try (Closeable ignored = lock.awaitTurn()) {
            cluster = new Cluster(home);
            address = cluster.ensureRunning(lock.hasUsers());
            lock.startUsing();
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    static EmbeddedServer join(Path dataFolder) {
        synchronized (JOINED) {
            try {
                Path home = prepare(dataFolder);
                EmbeddedServer server = JOINED.get(home);
                if (server == null) {
                    server = new EmbeddedServer(home, new FolderLock(home));
                    JOINED.put(home, server);
                } else {
                    server.revive();
                }
                server.users++;
                return server;
            } catch (IOException e) {
                throw new StartupFailure(
                        "The data folder %s cannot be used (%s).".formatted(dataFolder, explain(e)), e);
            }
        }
    }

    DatabaseLocation.External address() {
        return address;
    }

    synchronized void keepRunning() {
        if (watchdog != null || left) return;
        watchdog = Timers.daemon("database-watchdog");
        var unused = watchdog.scheduleWithFixedDelay(this::watch, 1, 1, TimeUnit.SECONDS);
    }

    void leave() {
        synchronized (JOINED) {
            if (--users > 0) return;
            JOINED.remove(home);
            stopIfLast();
        }
    }

    static void leaveAll() {
        JOINED.values().forEach(EmbeddedServer::stopIfLast);
    }

    private synchronized void stopIfLast() {
        if (left) return;
        left = true;
        if (watchdog != null) watchdog.shutdown();
        try (lock;
                Closeable ignored = lock.awaitTurn()) {
            lock.stopUsing();
            if (!lock.hasUsers()) cluster.stop();
        } catch (IOException e) {
            LOG.warn("The embedded database in {} could not be stopped: {}", home, explain(e));
        }
    }

    private synchronized void watch() {
        try {
            if (left || cluster.isRunning()) return;
            LOG.warn("The embedded database has stopped; starting it again");
            revive();
        } catch (IOException | RuntimeException e) {
            LOG.error("The embedded database is still down: {}", e.getMessage());
        }
    }

    private synchronized void revive() throws IOException {
        try (Closeable ignored = lock.awaitTurn()) {
            cluster.ensureRunning(true);
        }
    }

    private static Path prepare(Path dataFolder) throws IOException {
        // PostgreSQL's programs hand their own path to a shell, between double quotes.
        Path absolute = dataFolder.toAbsolutePath();
        requireShellSafe(absolute);
        // A folder that is there already may be shared on purpose; ours inside it is private either way.
        if (!Files.isDirectory(absolute)) OwnerOnly.folder(absolute);
        Path home = absolute.toRealPath().resolve("postgres");
        requireShellSafe(home);
        OwnerOnly.folder(home);
        return home.toRealPath();
    }

    private static void requireShellSafe(Path path) {
        String forbidden = Binaries.WINDOWS ? "%" : "\"$`\\\n\r";
        if (path.toString().chars().anyMatch(character -> forbidden.indexOf(character) >= 0)) {
            throw new StartupFailure("PostgreSQL cannot run from a path with a line break or any of "
                    + forbidden.strip() + " in it; choose another data folder.");
        }
    }

    private static String explain(IOException e) {
        if (e instanceof AccessDeniedException) return "no permission for " + e.getMessage();
        if (e instanceof FileAlreadyExistsException) return e.getMessage() + " is not a folder";
        if (e instanceof NoSuchFileException) return e.getMessage() + " is missing";
        return ServerCheck.firstLine(e);
    }
}
