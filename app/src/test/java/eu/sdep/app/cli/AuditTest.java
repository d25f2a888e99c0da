package eu.sdep.app.cli;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.query.export.LogExport;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.Merkle;
import eu.sdep.verifier.ProofFailure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.transaction.support.TransactionTemplate;

/** One log of 48 events: an authority, its area, a platform, 43 stays, a deactivation and an erasure of five stays. */
class AuditTest {
    @TempDir
    static Path folder;

    private static Map<String, String> env;
    private static TestServer server;
    private static String key;
    private static String early;
    private static String receipt;
    private static String export;

    private record Result(int exitCode, String out, String err) {
        String succeeded() {
            assertThat(exitCode).as(err).isZero();
            return out;
        }

        String failed() {
            assertThat(exitCode).as(out).isEqualTo(1);
            assertThat(out).isEmpty();
            assertThat(err).doesNotContain("Exception");
            return err;
        }
    }

    @BeforeAll
    static void fillAndExport() throws IOException {
        env = TestDatabase.freshSettings();
        server = TestServer.start(env);
        ApiClient platform = server.platform();
        String area = server.authority().newArea();
        platform.submitBulk(activities("old", 5, area)).expect(201);
        early = platform.get(REGISTRY + "/log/checkpoint").expect(200).text();
        platform.submitBulk(activities("stay", 38, area)).expect(201);
        platform.delete(REGISTRY + "/activities/" + platform.id() + "/stay-0").expect(204);
        run(
                        env,
                        "erase",
                        "--before",
                        server.bean(EventLog.class).after(8, 1).get(0).time().toString())
                .succeeded();
        key = platform.get(REGISTRY + "/log/key").expect(200).text().strip();
        receipt = platform.get(REGISTRY + "/receipts/" + platform.id() + "/stay-1")
                .expect(200)
                .text();
        export(env, folder.resolve("export").toString()).succeeded();
        export = Files.readString(folder.resolve("export"));
    }

    @AfterAll
    static void close() {
        server.close();
    }

    @Test
    void anExportIsReplayedWithoutADatabaseAndHoldsNoDwellingDetails() {
        assertThat(verify(export, "--since", saved(early)).succeeded())
                .contains(
                        "Events: 48,",
                        "ActivitySubmitted: 43",
                        "Activities: 42 current, 1 deactivated",
                        "Areas: 1 current, 0 deactivated",
                        "were erased: 5",
                        "since the checkpoint at 8 events");
        assertThat(export).doesNotContain(ActivityJson.STREET, ActivityJson.URL, ActivityJson.REGISTRATION);
    }

    @Test
    void anExportNeedsAFileInAFolderThatExists() {
        assertThat(export(env, folder.toString()).failed()).contains("Name a file");
        assertThat(export(env, folder.resolve("absent/export").toString()).failed())
                .contains("is missing");
    }

    @Test
    void aReceiptProvesTheDwellingDetails() {
        assertThat(verify(receipt).succeeded()).contains("position 10", ActivityJson.STREET);
        assertThat(verify(receipt, "--since", saved(early)).failed()).contains("needs an export");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            update event set leaf = replace(encode(leaf, 'escape'), 'SWE', 'NOR')::bytea where position = 20 | position 20 was changed
            update event set leaf = 'x' where position = 20 | position 20 cannot be read
            update event set actor = 'other' where position = 20 | columns of the event at position 20
            delete from event where position = 20 | position 20 is missing
            delete from event where position = 48 | position 48 is missing
            delete from event where position = 48; delete from merkle_edge | position 48 is missing
            update event e set leaf = (select leaf from event where position = 41 - e.position) where position in (20, 21) | Event 21 stands at position 20
            delete from merkle_edge; update event set leaf = replace(encode(leaf, 'escape'), 'SWE', 'NOR')::bytea where position = 20 | from position 9 to 48
            update dwelling set details = replace(encode(details, 'escape'), 'Mill', 'Hill')::bytea where position = 20 | details at position 20 were changed
            update dwelling set authority_id = 'other' where position = 20 | details at position 20 were changed
            delete from dwelling where position = 20 | position 20 are gone
            insert into dwelling values (99, '', '', '') | position 99 belong to no event
            update area_file set content = 'x' | area at position 2 was changed
            delete from area_file | area at position 2 is missing
            """)
    void whatTheSuperuserChangesIsLocated(String sql, String fault) {
        Db db = server.bean(Db.class);
        Checkpoints checkpoints = server.bean(Checkpoints.class);
        new TransactionTemplate(db.transactionManager()).executeWithoutResult(transaction -> {
            transaction.setRollbackOnly();
            db.execute("set local session_replication_role = replica; " + sql);
            assertThatThrownBy(() ->
                            new LogExport(db).write(checkpoints, OutputStream.nullOutputStream(), (at, size) -> {}))
                    .isInstanceOf(ProofFailure.class)
                    .hasMessageContaining(fault);
        });
    }

    @Test
    void aFailedExportLeavesTheEarlierFileAndNothingElse(@TempDir Path target) throws IOException {
        Path file = Files.writeString(target.resolve("export"), "earlier");
        Db db = server.bean(Db.class);
        db.execute("insert into dwelling values (99, '', '', '')");
        try {
            assertThat(export(env, file.toString()).failed()).contains("position 99", "Nothing was exported");
        } finally {
            db.execute("delete from dwelling where position = 99");
        }
        assertThat(target.toFile().list()).containsExactly("export");
        assertThat(file).hasContent("earlier");
    }

    @Test
    void anExportIsOneSnapshotOfALogThatGrowsAndOutlivesItsServer() throws IOException {
        Map<String, String> own = TestDatabase.freshSettings();
        String file = folder.resolve("own").toString();
        String ownKey = export(own, file).succeeded().split("Key: ", 2)[1];
        assertThat(run(Map.of(), "audit", "verify", file, "--key", ownKey).succeeded())
                .contains("Events: 0");
        try (TestServer busy = TestServer.start(own)) {
            ApiClient platform = busy.platform();
            String area = busy.authority().newArea();
            platform.submitBulk(activities("first", 1000, area)).expect(201);
            platform.submitBulk(activities("second", 100, area)).expect(201);
            var out = new ByteArrayOutputStream();
            var export = new LogExport(busy.bean(Db.class));
            Checkpoint signed = export.write(busy.bean(Checkpoints.class), out, (at, size) -> {
                platform.submit(activity("during-" + at, area)).expect(201);
                platform.get(REGISTRY + "/log/checkpoint").expect(200);
            });
            assertThat(run(Map.of(), "audit", "verify", saved(out.toByteArray()), "--key", ownKey)
                            .succeeded())
                    .contains("Events: 1103,");
            assertThat(export.check(List.of(signed), (at, size) -> {})).isEqualTo(1105);
        }
        run(own, "erase", "--before", "2999-01-01").succeeded();
        export(own, file).succeeded();
        assertThat(run(Map.of(), "audit", "verify", file, "--key", ownKey).succeeded())
                .contains("were erased: 1102");

        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(file)));
        lines.set(500, rehashed(otherRequest(lines.get(500))));
        assertThat(run(Map.of(), "audit", "verify", saved(String.join("\n", lines)), "--key", ownKey)
                        .failed())
                .contains("from position 499 to 500");
    }

    private static String otherRequest(String line) {
        return line.replace("\"requestId\":\"", "\"requestId\":\"0");
    }

    private static String rehashed(String line) {
        String leaf = line.substring(line.indexOf(' ') + 1);
        return Base64.getEncoder().encodeToString(Merkle.leafHash(leaf.getBytes(UTF_8))) + " " + leaf;
    }

    private static String saved(String text) {
        return saved(text.getBytes(UTF_8));
    }

    private static String saved(byte[] content) {
        try {
            return Files.write(Files.createTempFile(folder, "saved", ""), content)
                    .toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Result export(Map<String, String> settings, String file) {
        return run(
                settings,
                "audit",
                "export",
                file,
                "--data",
                folder.resolve("data").toString());
    }

    private static Result verify(String content, String... options) {
        return run(
                Map.of(),
                Stream.concat(Stream.of("audit", "verify", saved(content), "--key", key), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static Result run(Map<String, String> settings, String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Main.run(settings, new PrintWriter(out), new PrintWriter(err), args);
        return new Result(exitCode, out.toString(), err.toString());
    }
}
