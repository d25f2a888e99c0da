package eu.sdep.app.jar;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The processes of the embedded database in one data folder. */
record PostgresProcesses(ProcessHandle postmaster) {
    static Optional<PostgresProcesses> in(Path data) throws IOException {
        try (Stream<Path> pidFiles = Files.find(data, 3, (file, attributes) -> file.endsWith("postmaster.pid"))) {
            Optional<Path> pidFile = pidFiles.findFirst();
            if (pidFile.isEmpty()) {
                return Optional.empty();
            }
            long pid = Long.parseLong(Files.readAllLines(pidFile.get()).get(0).strip());
            return ProcessHandle.of(pid).map(PostgresProcesses::new);
        }
    }

    /** Sends SIGKILL to them all. */
    void kill() {
        List<ProcessHandle> all =
                Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        all.forEach(PostgresProcesses::awaitEnd);
    }

    void awaitEnd() {
        awaitEnd(postmaster);
    }

    /** In a container nobody may reap an orphan: it then still counts as alive, but has no command. */
    private static void awaitEnd(ProcessHandle process) {
        await().atMost(SdepProcess.PATIENCE)
                .until(() -> process.info().command().isEmpty());
    }
}
