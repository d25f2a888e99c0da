package eu.sdep.app.backup;

import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.events.Digest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What lies beside the files that a release wrote: how to sign in to them, and what that release answered.
 *
 * @param secrets by client id
 * @param asRestored answered before any server has erased
 * @param afterRetention answered once every term of retention has passed
 * @param held null in a fixture that has only a backup
 */
public record Fixture(
        Map<String, String> secrets, List<Asked> asRestored, List<Asked> afterRetention, Resent resent, Held held) {
    public static final Path FOLDER = Path.of("src/test/resources/backups");
    public static final String BACKUP = "backup.zip";
    public static final String DATA = "data.tar.xz";
    public static final String ANSWERS = "answers.json";
    public static final String EXPORT = "log.export";
    public static final String KEY = "log.key";
    public static final String CHECKPOINT = "log.checkpoint";
    public static final String RECEIPTS = "receipts";

    public static final String AUTHORITY = "eastby";
    public static final String PLATFORM = "rentals-example";
    public static final String AUDITOR = "auditor";
    public static final String AREA_ID = "harbour";
    public static final String AREA = ApiClient.REGISTRY + "/areas/" + AUTHORITY + "/" + AREA_ID;

    /** Makes all dwelling details due, so that today's date no longer matters. */
    public static final Map<String, String> SHORT_RETENTION = Map.of("SDEP_RETENTION", "PT1S");

    /** Only bounds a test that would otherwise hang. */
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    /** @param answer JSON as it is, text as a string, and a ZIP as its SHA-256 */
    public record Asked(String client, String path, JsonNode answer) {}

    /** A v1 request without an id, and the id that followed from its content. */
    public record Resent(String client, String body, String activityId) {}

    /** What clients got from the release and may come back with. */
    public record Held(Batch batch, String webhook, String webhookSecret, String cookie) {}

    /** A v0 bulk request that was sent with an {@code Idempotency-Key}, and its answer. */
    public record Batch(String key, String body, JsonNode answer, long position) {}

    static Fixture read(Path release) {
        return JsonMapper.shared().readValue(release.resolve(ANSWERS), Fixture.class);
    }

    public static ApiClient signIn(ApiClient anonymous, String client, String secret) {
        Answer grant = patiently(() -> anonymous.post(
                ApiClient.V0 + "/auth/token", ApiClient.FORM, "client_id=" + client + "&client_secret=" + secret));
        return anonymous.withToken(grant.expect(200).string("/access_token"));
    }

    public static JsonNode ask(ApiClient client, String path) {
        Answer answer = patiently(() -> client.get(path)).expect(200);
        String type = answer.header("Content-Type");
        if (type.contains("json")) {
            return answer.json();
        }
        return JsonMapper.shared()
                .valueToTree(type.contains("zip") ? Digest.of(answer.bytes()).hex() : answer.text());
    }

    public static String submitForId(ApiClient platform, String body) {
        return platform.post("/api/str/v1/activities/bulk", ApiClient.JSON, body)
                .expect(201)
                .string("/results/0/activity/activityId");
    }

    /** A server that is still filling its read models asks its clients to come back. */
    private static Answer patiently(Callable<Answer> request) {
        return await().atMost(PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .until(request, answer -> answer.status() != 503 || answer.header("Retry-After") == null);
    }
}
