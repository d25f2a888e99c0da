package eu.sdep.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** Closes what the tests share in reverse order, so that a server stops before its database. */
public final class AtExit {
    private static final Deque<AutoCloseable> OPEN = new ArrayDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(AtExit::closeAll));
    }

    private AtExit() {}

    public static synchronized <T extends AutoCloseable> T close(T resource) {
        OPEN.push(resource);
        return resource;
    }

    static Path temporaryFolder() {
        try {
            Path folder = Files.createTempDirectory("sdep-test");
            close(() -> FileSystemUtils.deleteRecursively(folder));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static synchronized void closeAll() {
        for (AutoCloseable resource : OPEN) {
            try {
                resource.close();
            } catch (Exception e) {
                LoggerFactory.getLogger(AtExit.class).warn("Could not clean up after the tests", e);
            }
        }
    }
}
