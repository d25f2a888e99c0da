package eu.sdep.app.jar;

import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.Installation;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Puts the toy kind of record in {@code eu.sdep.toy} beside the unchanged jar, and tries what the kind gets for free. */
class NewKindIT {
    private static final String NOTES = REGISTRY + "/notes";
    private static final String FEED = REGISTRY + "/changes?types=NoteWritten,NoteWithdrawn,NoteRemoved";

    @TempDir
    Path folder;

    private Path toy;
    private final Map<String, String> secrets = new HashMap<>();
    private URI uri;

    @Test
    void aNewKindGetsHistoryVisibilityPagingExportFeedErasureAndBackup() throws Exception {
        toy = folder.resolve("toy");
        Path classes = Path.of("target/test-classes");
        FileSystemUtils.copyRecursively(classes.resolve("toy"), toy);
        FileSystemUtils.copyRecursively(classes.resolve("eu/sdep/toy"), toy.resolve("eu/sdep/toy"));
        Path data = folder.resolve("data");
        Path restored = folder.resolve("restored");
        Path backup = folder.resolve("backup.zip");
        Path export = folder.resolve("log.export");
        // The installation is older than the kind, so the server has to make the new read model by itself.
        try (Installation installation = Installation.open(Settings.from(Map.of(), data))) {
            Map.of(
                            "site",
                            ClientRole.PLATFORM,
                            "rival",
                            ClientRole.PLATFORM,
                            "town",
                            ClientRole.AUTHORITY,
                            "village",
                            ClientRole.AUTHORITY,
                            "audit",
                            ClientRole.AUDITOR)
                    .forEach(
                            (id, role) -> secrets.put(id, installation.clients().add(id, id, Set.of(role))));
        }

        List<String> before;
        try (SdepProcess server = start("serve", "--port", 0, "--data", data)) {
            uri = server.awaitReady();
            long first = write("a/for/town/R-1/first");
            write("a/for/town/R-1/second");
            write("b/for/town/R-2/moves");
            write("b/for/village/R-2/moved");
            write("c/for/town/R-3/kept");
            write("d/for/town/R-4/withdrawn");
            as("site").delete(NOTES + "/d").expect(204);

            eachCallerSeesOnlyItsOwn();
            listsHavePagesAPastAndASpreadsheet(first);
            historyAndFeedTellWhatChanged();

            run("erase", "--registration", "r 1", "--data", data);
            Answer history = as("town").get(NOTES + "/site/a/versions").expect(200);
            assertThat(history.each("/items", "text")).containsExactly(null, null);
            assertThat(history.each("/items", "erased")).containsOnly("true");
            assertThat(texts("town")).containsExactly("kept", null);

            run("backup", backup, "--data", data);
            run("audit", "export", export, "--data", data);
            run(
                    "audit",
                    "verify",
                    export,
                    "--key",
                    as("audit").get(REGISTRY + "/log/key").text().strip());
            before = answers();
        }

        run("restore", backup, "--data", restored);
        try (SdepProcess server = start("serve", "--port", 0, "--data", restored)) {
            uri = server.awaitReady();
            assertThat(answers()).isEqualTo(before);
            aVitalThreadThatDiesEndsTheProcess(server);
        } finally {
            PostgresProcesses.in(restored).ifPresent(PostgresProcesses::kill);
        }
    }

    private void eachCallerSeesOnlyItsOwn() {
        assertThat(texts("site")).containsExactly("kept", "moved", "second");
        assertThat(texts("town")).containsExactly("kept", "second");
        assertThat(texts("village")).containsExactly("moved");
        assertThat(texts("rival")).isEmpty();
        assertThat(texts("audit")).containsExactly(null, null, null);
        as("rival").get(NOTES + "/site/a/versions").expectProblem(404);
        assertThat(as("village").get(NOTES + "/site/b/versions").each("/items", "text"))
                .containsExactly("moved");
        assertThat(as("rival").get(FEED).at("/items")).isEmpty();
    }

    private void listsHavePagesAPastAndASpreadsheet(long first) {
        Answer page = as("site").get(NOTES + "?limit=2").expect(200);
        assertThat(page.each("/items", "noteId")).containsExactly("c", "b");
        assertThat(as("site")
                        .get(NOTES + "?limit=2&cursor=" + page.string("/next"))
                        .each("/items", "noteId"))
                .containsExactly("a");
        assertThat(as("site").get(NOTES + "?asOf=" + first).each("/items", "text"))
                .containsExactly("first");
        assertThat(as("town").get(NOTES + "?format=csv").text().lines().skip(1)).containsExactly("c,kept", "a,second");
    }

    private void historyAndFeedTellWhatChanged() {
        Answer history = as("town").get(NOTES + "/site/a/versions").expect(200);
        assertThat(history.each("/items", "text")).containsExactly("first", "second");
        assertThat(history.string("/items/1/changed/0")).isEqualTo("text");
        assertThat(as("town")
                        .get(FEED)
                        .at("/items")
                        .valueStream()
                        .map(item -> item.get("noteId").asString() + " "
                                + item.get("type").asString()))
                .containsExactly(
                        "a NoteWritten",
                        "a NoteWritten",
                        "b NoteWritten",
                        "b NoteRemoved",
                        "c NoteWritten",
                        "d NoteWritten",
                        "d NoteWithdrawn");
    }

    private void aVitalThreadThatDiesEndsTheProcess(SdepProcess server) throws Exception {
        ApiClient site = as("site");
        assertThatThrownBy(() ->
                        site.post(NOTES + "/out-of-memory", ApiClient.JSON, "").expect(204))
                .isInstanceOfAny(UncheckedIOException.class, AssertionError.class);
        SdepProcess.Result ended = server.awaitExit();
        assertThat(ended.exitCode()).isEqualTo(70);
        assertThat(ended.out()).contains("log-writer has died");
    }

    private List<String> answers() {
        return Stream.of(NOTES, NOTES + "/site/a/versions", NOTES + "/site/b/versions", FEED)
                .map(path -> as("town").get(path).expect(200).text())
                .toList();
    }

    private List<String> texts(String client) {
        return as(client).get(NOTES).expect(200).each("/items", "text");
    }

    private long write(String path) {
        return as("site")
                .send("PUT", NOTES + "/" + path, null, null)
                .expect(204)
                .position();
    }

    private ApiClient as(String client) {
        return ApiClient.signIn(uri, client, secrets.get(client));
    }

    private SdepProcess start(Object... args) throws IOException {
        return SdepProcess.startWith(toy, args);
    }

    private void run(Object... args) throws Exception {
        try (SdepProcess command = start(args)) {
            SdepProcess.Result result = command.awaitExit();
            assertThat(result.exitCode()).as(result.out() + result.err()).isZero();
        }
    }
}
