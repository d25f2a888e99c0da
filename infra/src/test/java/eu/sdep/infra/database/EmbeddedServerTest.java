package eu.sdep.infra.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

class EmbeddedServerTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    static Path folder;

    @AfterEach
    void theLastUserHasStoppedTheServer() {
        assertThat(pidFile()).doesNotExist();
        assertThat(serverProcesses()).isEmpty();
    }

    @Test
    void theServerOutlivesTheProcessThatStartedItWhileOthersUseIt() throws IOException {
        try (OtherProcess starter = new OtherProcess(folder)) {
            long started = postmaster().pid();
            try (Database database = open()) {
                open().close();
                starter.close();

                assertThat(number(database, "select 1")).isOne();
                assertThat(postmaster().pid()).isEqualTo(started);
            }
        }
    }

    @Test
    void aServerLeftByAKilledProcessIsTakenOver() throws IOException {
        new OtherProcess(folder).kill();
        long orphan = postmaster().pid();

        try (Database database = open()) {
            assertThat(number(database, "select 1")).isOne();
            assertThat(postmaster().pid()).isEqualTo(orphan);
        }
    }

    @Test
    void commitsSurviveAKillOfBothEvenWhenAStrangerHasTheOldProcessId() throws IOException {
        OtherProcess other = new OtherProcess(folder);
        try (Database database = open()) {
            sql(database, "create table public.kept as select generate_series(1, 1000)")
                    .update();
        }
        other.kill();
        serverProcesses().forEach(ProcessHandle::destroyForcibly);
        await().atMost(PATIENCE).until(() -> serverProcesses().isEmpty());
        String stranger = Long.toString(ProcessHandle.current().pid());
        Files.writeString(pidFile(), Files.readString(pidFile()).replaceFirst("[0-9]+", stranger));

        try (Database database = open()) {
            assertThat(number(database, "select count(*) from kept")).isEqualTo(1000);
        }
    }

    @Test
    void aKilledServerComesBackForTheSamePoolThoughABusyBackendOutlivesIt() throws IOException {
        try (Database database = open()) {
            database.keepRunning();
            var busy = CompletableFuture.runAsync(
                    () -> sql(database, "do 'begin loop end loop; end'").update());
            await().atMost(PATIENCE)
                    .until(() ->
                            number(database, "select count(*) from pg_stat_activity where query like 'do %'") == 1);
            long oldStart = startOf(database);

            postmaster().destroyForcibly();

            await().atMost(PATIENCE).ignoreExceptions().until(() -> startOf(database) != oldStart);
            assertThatThrownBy(busy::join).hasCauseInstanceOf(DataAccessException.class);
        }
    }

    @Test
    void aServerInUseInAnotherContainerIsLeftAlone() throws IOException {
        try (OtherProcess ignored = new OtherProcess(folder)) {
            Files.writeString(folder.resolve("postgres/process-space"), "elsewhere");

            assertThatThrownBy(EmbeddedServerTest::open).hasMessageContaining("in use in another container");
        }
    }

    private static Database open() {
        return Database.open(new DatabaseLocation.Embedded(folder), 2);
    }

    private static long startOf(Database database) {
        return number(database, "select (extract(epoch from pg_postmaster_start_time()) * 1e6)::bigint");
    }

    private static long number(Database database, String query) {
        return sql(database, query).query(Long.class).single();
    }

    private static JdbcClient.StatementSpec sql(Database database, String statement) {
        return JdbcClient.create(database.dataSource()).sql(statement);
    }

    private static Path pidFile() {
        return folder.resolve("postgres/cluster/postmaster.pid");
    }

    private static ProcessHandle postmaster() throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();
    }

    private static List<ProcessHandle> serverProcesses() {
        String ours = folder.getFileName() + File.separator;
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().command().orElse("").contains(ours))
                .toList();
    }
}
