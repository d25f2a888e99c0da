package eu.sdep.app.backup;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.cli.Main;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.command.erasure.ErasureTask;
import eu.sdep.events.Digest;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What lies beside a released backup: how to sign in to it, and what its release answered.
 *
 * @param secrets by client id
 * @param asRestored answered before any server has erased
 * @param afterRetention answered once every term of retention has passed
 */
record Fixture(Map<String, String> secrets, List<Asked> asRestored, List<Asked> afterRetention, Resent resent) {
    static final Path FOLDER = Path.of("src/test/resources/backups");
    static final String BACKUP = "backup.zip";
    static final String ANSWERS = "answers.json";

    /** @param answer JSON as it is, text as a string, and a ZIP as its SHA-256 */
    record Asked(String client, String path, JsonNode answer) {}

    /** A v1 request without an id, and the id that followed from its content. */
    record Resent(String client, String body, String activityId) {}

    static Fixture read(Path release) {
        return JsonMapper.shared().readValue(release.resolve(ANSWERS), Fixture.class);
    }

    static ApiClient signIn(TestServer server, String client, String secret) {
        Answer grant = server.anonymous()
                .post(ApiClient.V0 + "/auth/token", ApiClient.FORM, "client_id=" + client + "&client_secret=" + secret);
        return server.anonymous().withToken(grant.expect(200).string("/access_token"));
    }

    static JsonNode ask(ApiClient client, String path) {
        Answer answer = client.get(path).expect(200);
        String type = answer.header("Content-Type");
        if (type.contains("json")) {
            return answer.json();
        }
        return JsonMapper.shared()
                .valueToTree(type.contains("zip") ? Digest.of(answer.bytes()).hex() : answer.text());
    }

    static String submitForId(ApiClient platform, String body) {
        return platform.post("/api/str/v1/activities/bulk", ApiClient.JSON, body)
                .expect(201)
                .string("/results/0/activity/activityId");
    }

    /** Afterwards it no longer matters what the server's own erasure found due today. */
    static void passRetention(TestServer server) {
        server.bean(ErasureTask.class).eraseWhatIsDue(Instant.parse("9000-01-01T00:00:00Z"));
    }

    static void sdep(Map<String, String> settings, String... arguments) {
        var out = new StringWriter();
        var printer = new PrintWriter(out, true);
        assertThat(Main.run(settings, printer, printer, arguments))
                .as("%s", out)
                .isZero();
    }
}
