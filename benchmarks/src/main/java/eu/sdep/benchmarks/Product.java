package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The jar with its embedded database, run as an operator runs it. */
final class Product implements AutoCloseable {
    private static final String READY = "SDEP is ready at ";

    private final Path jar;
    private final Path folder;
    private final List<String> javaOptions;
    private @Nullable Process server;
    private @Nullable URI uri;

    Product(Path jar, Path folder, List<String> javaOptions) {
        this.jar = jar;
        this.folder = folder;
        this.javaOptions = javaOptions;
    }

    void start() {
        Path log = folder.resolve("server.log");
        try {
            Process started = command("serve", "--port", "0")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            server = started;
            for (uri = null; uri == null; Thread.sleep(20)) {
                if (!started.isAlive()) {
                    throw new IllegalStateException("The server ended: " + Files.readString(log));
                }
                Files.readAllLines(log).stream()
                        .filter(line -> line.startsWith(READY))
                        .findFirst()
                        .ifPresent(line -> uri = URI.create(line.substring(READY.length())));
            }
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    double secondsToRestart() {
        close();
        return Samples.seconds(this::start);
    }

    /** Runs a command to its end and gives what it printed. */
    String run(String... arguments) {
        try {
            Process process = command(arguments)
                    .redirectError(folder.resolve("command.log").toFile())
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(
                        arguments[0] + " failed: " + Files.readString(folder.resolve("command.log")));
            }
            return out;
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    Line connect() {
        return new Line(uri());
    }

    URI uri() {
        return requireNonNull(uri);
    }

    /** The same file each time. It goes with the run's folder. */
    Path scratchFile() {
        return folder.resolve("scratch");
    }

    /** One request on a connection of its own. */
    Line.Reply send(String request, String header, String type, String body) {
        try (Line line = connect()) {
            return line.send(request, header, type, body.getBytes(UTF_8), true);
        }
    }

    Line.Reply get(String path, String header) {
        return send("GET " + path, header, "text/plain", "");
    }

    Connection database() throws SQLException, IOException {
        Path home = folder.resolve("data/postgres");
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + Files.readString(home.resolve("port")) + "/postgres?sslmode=disable",
                "sdep",
                Files.readString(home.resolve("password")));
    }

    /** The first column of the first row; 0 for a statement without one. */
    long sql(String statement) {
        try (Connection connection = database();
                Statement query = connection.createStatement()) {
            return query.execute(statement) && query.getResultSet().next()
                    ? query.getResultSet().getLong(1)
                    : 0;
        } catch (SQLException | IOException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private ProcessBuilder command(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", folder.resolve("data").toString()));
        var builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("SDEP_"));
        return builder;
    }

    @Override
    public void close() {
        if (server != null) {
            server.destroy();
            server.onExit().join();
        }
    }
}
