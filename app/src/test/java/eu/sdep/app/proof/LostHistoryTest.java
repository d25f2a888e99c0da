package eu.sdep.app.proof;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.cli.Main;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.Db;
import eu.sdep.verifier.VerifierKey;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An older copy of the database takes the place of the real one, after later events were signed. */
class LostHistoryTest {
    private static final String CHECKPOINT = REGISTRY + "/log/checkpoint";

    private final Map<String, String> env = new HashMap<>(TestDatabase.freshSettings());
    private final String live = env.get("SDEP_DATABASE_URL").replaceFirst(".*//[^/]+/([^?]*).*", "$1");
    private final DatabaseLocation.External admin = TestDatabase.fresh();

    @TempDir
    private Path folder;

    @Test
    void nothingIsSignedOnAnyPathUntilTheLogHasANewOrigin() throws IOException, SQLException {
        String export = folder.resolve("export").toString();
        sdep(env, 0, "audit", "export", export, "--data", folder.resolve("first"));
        execute("create database %1$s_copy template %1$s");

        try (TestServer server = TestServer.start(env)) {
            report(server, 3);
            server.anonymous().get(CHECKPOINT).expect(200);

            execute("alter database %1$s allow_connections false");
            execute("drop database %1$s with (force)");
            execute("alter database %1$s_copy rename to %1$s");

            await().atMost(Duration.ofMinutes(2))
                    .untilAsserted(() -> assertRefused(server.anonymous().get(CHECKPOINT)));
        }

        // This node has a data folder of its own, so it knows only what the first one left in the database.
        try (TestServer other = TestServer.start(env)) {
            String receipt = REGISTRY + "/receipts/%s/stay-0";
            ApiClient platform = report(other, 10);
            assertRefused(platform.get(CHECKPOINT));
            assertRefused(platform.get(receipt.formatted(platform.id())));
            assertThat(sdep(env, 1, "audit", "export", export, "--data", folder.resolve("second")))
                    .contains("signed at 6 events");
        }

        env.put("SDEP_LOG_ORIGIN", "sdep.example/second");
        try (TestServer renamed = TestServer.start(env)) {
            ApiClient platform = report(renamed, 1);
            String key = platform.get(REGISTRY + "/log/key").expect(200).text().strip();
            String note = platform.get(CHECKPOINT).expect(200).text();
            assertThat(VerifierKey.parse(key).open(note).origin()).isEqualTo("sdep.example/second");

            // A backup must open even if the database itself holds a contradicted checkpoint of the old origin.
            renamed.bean(Db.class)
                    .execute(
                            "insert into checkpoint select origin, 6, now() - interval '1 day', note from lost_checkpoint");
            Path backup = folder.resolve("backup");
            Map<String, String> restored = TestDatabase.freshSettings();
            sdep(env, 0, "backup", backup);
            sdep(restored, 0, "restore", backup);
            sdep(restored, 0, "audit", "export", export, "--data", folder.resolve("second"));
            Path since = Files.writeString(folder.resolve("note"), note);
            assertThat(sdep(Map.of(), 0, "audit", "verify", export, "--key", key, "--since", since))
                    .contains("Log: sdep.example/second", "Events: 17,");
        }
    }

    /** Adds three events, and then the stays. */
    private static ApiClient report(TestServer server, int stays) {
        ApiClient platform = server.platform();
        platform.submitBulk(activities("stay", stays, server.authority().newArea()))
                .expect(201);
        return platform;
    }

    private static void assertRefused(Answer answer) {
        assertThat(answer.text()).contains("signed at 6 events", "SDEP_LOG_ORIGIN");
        answer.expectProblem(503);
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(admin.url(), admin.user(), admin.password());
                Statement statement = connection.createStatement()) {
            statement.execute(sql.formatted(live));
        }
    }

    private static String sdep(Map<String, String> settings, int exitCode, Object... args) {
        var output = new StringWriter();
        var writer = new PrintWriter(output);
        assertThat(Main.run(
                        settings,
                        writer,
                        writer,
                        Stream.of(args).map(String::valueOf).toArray(String[]::new)))
                .as(output::toString)
                .isEqualTo(exitCode);
        return output.toString();
    }
}
