package eu.sdep.infra.database;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * How processes share a server: one byte of a file is locked by whoever has the turn to start or stop it, another by
 * all who use it. The system frees both when a process dies. A process may open the file only once, because closing
 * any descriptor of it frees all the process's locks.
 */
final class FolderLock implements Closeable {
    private static final long TURN = 0;
    private static final long USERS = 1;

    private final FileChannel file;
    private @Nullable FileLock use;

    FolderLock(Path home) throws IOException {
        file = FileChannel.open(
                home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Polls, because an interrupt during a blocking lock would close the file. */
    Closeable awaitTurn() throws IOException {
        while (true) {
            FileLock turn = file.tryLock(TURN, 1, false);
            if (turn != null) return turn::release;
            Cluster.pause();
        }
    }

    /** Needs the turn. */
    void startUsing() throws IOException {
        use = requireNonNull(file.tryLock(USERS, 1, true));
    }

    void stopUsing() throws IOException {
        if (use != null) use.release();
        use = null;
    }

    /** Needs the turn, and that this process is not a user. */
    boolean hasUsers() throws IOException {
        try (FileLock alone = file.tryLock(USERS, 1, false)) {
            return alone == null;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
