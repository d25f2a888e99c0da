package eu.sdep.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.Installation;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class CommandLineTest {
    @TempDir
    static Path data;

    /** Keeps the database running, so that the commands need not start it each time. */
    private static Installation installation;

    private record Result(int exitCode, String out, String err) {}

    @BeforeAll
    static void open() {
        installation = Installation.open(Settings.from(Map.of(), data));
    }

    @AfterAll
    static void close() {
        installation.close();
    }

    @Test
    void addingAClientPrintsOnlyItsIdAndSecret() {
        Result added = onData("client", "add", "both", "--name", "Súdwest", "--role", "auditor", "--role", "monitor");

        assertThat(added.exitCode()).isZero();
        assertThat(added.err()).isEmpty();
        assertThat(added.out().strip()).matches("\\{\"clientId\":\"both\",\"clientSecret\":\"[\\w-]{32,}\"}");
        assertThat(onData("client", "list").out())
                .containsPattern("both +monitor,auditor +\\S+Z +Súdwest")
                .doesNotContain(secret(added));
    }

    @Test
    void aClientCanBeGivenANewSecretRenamedAndRemoved() {
        Result added = onData("client", "add", "brief", "--name", "Old name", "--role", "platform");

        assertThat(secret(onData("client", "rotate", "brief"))).isNotBlank().isNotEqualTo(secret(added));
        assertThat(onData("client", "rename", "brief", "--name", "New name").exitCode())
                .isZero();
        assertThat(onData("client", "list").out()).contains("New name").doesNotContain("Old name");
        assertThat(onData("client", "remove", "brief").exitCode()).isZero();
        assertThat(onData("client", "list").out()).doesNotContain("brief");
    }

    @Test
    void aNameThatLooksLikeAFileReferenceStaysText(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("name"), "replaced");

        onData("client", "add", "at-home", "--name", "@" + file, "--role", "platform");

        assertThat(installation.clients().list()).extracting(Client::name).contains("@" + file);
    }

    @Test
    void anIdCannotBeAddedTwice() {
        onData("client", "add", "twice", "--name", "First", "--role", "platform");

        assertOneSentence(onData("client", "add", "twice", "--name", "Second", "--role", "platform"), "twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"client rotate nobody", "client remove nobody", "client rename nobody --name N"})
    void anUnknownClientIsNamedInOneSentence(String command) {
        assertOneSentence(onData(command.split(" ")), "nobody");
    }

    @Test
    void aBadSettingIsNamedInOneSentence() {
        Result result = run(Map.of("AUDITLOG_RETENTION", "long"), "serve", "--port", "0", "--data", data.toString());

        assertOneSentence(result, "AUDITLOG_RETENTION");
    }

    @Test
    void anEmptyLogCanBeRebuilt() {
        Result result = onData("rebuild");

        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.out()).contains("position 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serv                                         | sdep serve
            client                                       | rotate
            client add --name N --role platform          | ID
            client add a --role platform                 | --name
            client add a --name N                        | --role
            client add a --name N --role mayor           | mayor
            client add a --name S\uFFFDd --role platform | locale
            serve --port 65536                           | not a port
            demo --port eighty                           | not a port
            demo --data here                             | --data
            """)
    void wrongArgumentsExitWithTwoAndNameTheCause(String command, String cause) {
        Result result = run(Map.of(), command.split(" "));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(cause).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource({"--help,rebuild", "client add --help,statistics", "serve --help,127.0.0.1", "--version,sdep"})
    void helpAndVersionGoToStandardOutput(String command, String expected) {
        Result result = run(Map.of(), command.split(" "));

        assertThat(result.exitCode()).isZero();
        assertThat(result.out()).contains(expected);
    }

    @Test
    void theDemoMovesToAFreePortWhenItsOwnIsTaken() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertThat(DemoCommand.orAnyFree(taken.getLocalPort())).isEqualTo(PortNumber.ANY_FREE);
        }
    }

    @Test
    void theDemoLeavesTheCheckpointKeyOfARealInstallationAlone() {
        Map<String, String> env = Map.of(
                "SDEP_CHECKPOINT_KEY_FILE", "log.key", "SDEP_LOG_ORIGIN", "sdep.example/log", "SDEP_TIME_ZONE", "UTC");

        assertThat(DemoCommand.withoutExternalServices(env)).containsOnlyKeys("SDEP_TIME_ZONE");
    }

    private static void assertOneSentence(Result result, String cause) {
        assertThat(result.exitCode()).isOne();
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines()).singleElement().asString().contains(cause);
    }

    private static String secret(Result result) {
        return JsonMapper.shared()
                .readTree(result.out())
                .required("clientSecret")
                .asString();
    }

    private static Result onData(String... args) {
        return run(
                Map.of(),
                Stream.concat(Stream.of(args), Stream.of("--data", data.toString()))
                        .toArray(String[]::new));
    }

    private static Result run(Map<String, String> env, String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Main.run(env, new PrintWriter(out), new PrintWriter(err), args);
        return new Result(exitCode, out.toString(), err.toString());
    }
}
