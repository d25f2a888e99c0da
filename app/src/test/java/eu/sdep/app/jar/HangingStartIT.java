package eu.sdep.app.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import java.nio.file.Path;
import java.sql.Connection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class HangingStartIT {
    @Test
    void sigtermEndsAStartThatWaitsForAnotherProcessToMigrate(@TempDir Path data) throws Exception {
        try (Database database = Database.open(new DatabaseLocation.Embedded(data), 2);
                Connection migrating = database.dataSource().getConnection()) {
            migrating.createStatement().execute("select pg_advisory_lock(hashtextextended('sdep migrations', 0))");
            var sql = new JdbcTemplate(database.dataSource());
            try (SdepProcess server = SdepProcess.serve(data)) {
                await().atMost(SdepProcess.PATIENCE)
                        .until(() -> sql.queryForObject(
                                "select exists (select from pg_locks where not granted)", Boolean.class));

                assertThat(server.stop().exitCode()).isEqualTo(143);
            }
            assertThat(PostgresProcesses.in(data))
                    .as("the database that we still use")
                    .isPresent();
        }
    }
}
