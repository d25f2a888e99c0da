package eu.sdep.app.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar in a process of its own, run as an operator runs it. Closing it stops it. */
final class SdepProcess implements AutoCloseable {
    /** Only bounds a test that would otherwise hang. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Pattern READY = Pattern.compile("is ready at (http://\\S+)\\s");

    record Result(int exitCode, String out, String err) {}

    private final Process process;
    private final Path out = Files.createTempFile("sdep-", ".out");
    private final Path err = Files.createTempFile("sdep-", ".err");

    private SdepProcess(List<String> program, Map<String, String> settings, Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx512m"));
        command.addAll(program);
        Stream.of(args).map(String::valueOf).forEach(command::add);
        var builder = new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SDEP_"));
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(settings);
        process = builder.start();
    }

    static SdepProcess start(Map<String, String> settings, Object... args) throws IOException {
        return new SdepProcess(List.of("-jar", jar()), settings, args);
    }

    /** With more classes beside those of the jar. */
    static SdepProcess startWith(Path classes, Object... args) throws IOException {
        String launcher = "org.springframework.boot.loader.launch.PropertiesLauncher";
        return new SdepProcess(List.of("-Dloader.path=" + classes, "-cp", jar(), launcher), Map.of(), args);
    }

    private static String jar() {
        return requireNonNull(System.getProperty("sdep.jar"), "the system property sdep.jar");
    }

    static SdepProcess serve(Path data) throws IOException {
        return start(Map.of(), "serve", "--port", 0, "--data", data);
    }

    static Result run(Object... args) throws Exception {
        try (SdepProcess command = start(Map.of(), args)) {
            return command.awaitExit();
        }
    }

    /** Waits for the ready line and gives the address in it. */
    URI awaitReady() throws IOException {
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || READY.matcher(out()).find());
        Matcher ready = READY.matcher(out());
        assertThat(ready.find()).as("a ready line in:%n%s%s", out(), err()).isTrue();
        return URI.create(ready.group(1));
    }

    /** Sends SIGTERM. */
    Result stop() throws Exception {
        process.destroy();
        return awaitExit();
    }

    /** Sends SIGTERM and does not wait. */
    void askToStop() {
        process.destroy();
    }

    /** Sends SIGKILL. */
    void kill() throws Exception {
        process.destroyForcibly();
        awaitExit();
    }

    /** Sends a signal that Java has no call for, such as STOP. */
    void signal(String name) throws Exception {
        assertThat(process.isAlive()).as("the process to signal is alive").isTrue();
        Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
        assertThat(kill.waitFor()).isZero();
    }

    String out() throws IOException {
        return new String(Files.readAllBytes(out), UTF_8);
    }

    private String err() throws IOException {
        return new String(Files.readAllBytes(err), UTF_8);
    }

    Result awaitExit() throws Exception {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("an exit after:%n%s", err())
                .isTrue();
        return new Result(process.exitValue(), out(), err());
    }

    @Override
    public void close() throws Exception {
        try {
            stop();
        } finally {
            process.destroyForcibly();
            Files.deleteIfExists(out);
            Files.deleteIfExists(err);
        }
    }
}
