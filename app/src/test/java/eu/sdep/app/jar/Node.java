package eu.sdep.app.jar;

import eu.sdep.infra.database.DatabaseLocation;
import java.io.IOException;
import java.net.URI;
import java.util.Map;

/** A server process that reaches its database through a {@link Wire}. */
final class Node implements AutoCloseable {
    /** In place of 30, so that a silent connection costs the test less time. */
    private static final int SOCKET_TIMEOUT_SECONDS = 10;

    private final Wire wire;
    private final Map<String, String> settings;
    private SdepProcess process;
    private volatile URI uri;

    Node(DatabaseLocation.External database) throws IOException {
        int port = URI.create(database.url().substring("jdbc:".length())).getPort();
        wire = new Wire(port);
        settings = Map.of(
                "SDEP_DATABASE_URL",
                database.url().replace(":" + port, ":" + wire.port()) + "&socketTimeout=" + SOCKET_TIMEOUT_SECONDS,
                "SDEP_DATABASE_USER",
                database.user(),
                "SDEP_DATABASE_PASSWORD",
                database.password());
    }

    void start() throws Exception {
        if (process != null) {
            process.close();
        }
        process = SdepProcess.start(settings, "serve", "--port", 0, "--sides", "command,query");
    }

    void awaitReady() throws IOException {
        uri = process.awaitReady();
    }

    URI uri() {
        return uri;
    }

    Wire wire() {
        return wire;
    }

    SdepProcess process() {
        return process;
    }

    @Override
    public void close() throws Exception {
        try (wire;
                SdepProcess last = process) {
            if (last != null) {
                last.kill();
            }
        }
    }
}
