package eu.sdep.infra.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Another JVM that holds a data folder open, as a command does beside a server. */
final class OtherProcess implements AutoCloseable {
    private static final String READY = "ready";

    private final Process process;

    OtherProcess(Path folder) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        process = new ProcessBuilder(java, "-cp", classPath, OtherProcess.class.getName(), folder.toString())
                .redirectErrorStream(true)
                .start();
        BufferedReader output = process.inputReader();
        List<String> printed = new ArrayList<>();
        while (!printed.contains(READY)) {
            String line = output.readLine();
            assertThat(line).as("it ended after printing %s", printed).isNotNull();
            printed.add(line);
        }
    }

    public static void main(String[] arguments) throws IOException {
        try (Database ignored = Database.open(new DatabaseLocation.Embedded(Path.of(arguments[0])), 1)) {
            System.out.println(READY);
            System.in.readAllBytes();
        }
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }
}
