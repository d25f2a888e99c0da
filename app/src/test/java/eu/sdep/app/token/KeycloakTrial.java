package eu.sdep.app.token;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.FORM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Visitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs only in the Maven profile {@code keycloak}, which unpacks the real server. Both servers get the
 * settings of the Compose file, but for their databases and ports.
 */
class KeycloakTrial {
    private static final String TOKEN = "/api/auth/v1/token";

    private final Path home = Path.of(System.getProperty("sdep.keycloak.home"));
    private final Path log = home.resolve("trial.log");
    private final Path realm = Path.of(System.getProperty("sdep.keycloak.realm"));
    private final int port = freePort();
    private final String secret = UUID.randomUUID().toString();
    private final Signer signer = Signer.create();

    @Test
    void clientsAndPeopleOfTheRealmSignInUploadSubmitAndRead() throws Exception {
        String issuer = "http://127.0.0.1:" + port + "/realms/sdep";
        Process keycloak = start();
        try (TestServer server = TestServer.start(environment("sdep"))) {
            ApiClient anonymous = server.anonymous();
            await().atMost(Duration.ofMinutes(10))
                    .until(() -> !keycloak.isAlive() || Files.readString(log).contains("Listening on"));
            assertThat(keycloak.isAlive()).as(Files.readString(log)).isTrue();

            String withSecret = "client_id=example-authority&client_secret=" + secret;
            Answer first = await().atMost(Duration.ofMinutes(2))
                    .until(() -> anonymous.post(TOKEN, FORM, withSecret), answer -> answer.status() != 503);
            ApiClient authority = anonymous.withToken(first.expect(200).string("/access_token"));
            String withJwt = "client_id=example-platform&client_signed_jwt="
                    + signer.sign(Signer.assertion("example-platform", issuer));
            ApiClient platform = anonymous.withToken(
                    anonymous.post(TOKEN, FORM, withJwt).expect(200).string("/access_token"));

            platform.submit(activity("stay", authority.newArea())).expect(201);

            Answer read = authority.get("/api/v0/ca/activities").expect(200);
            assertThat(read.each("/activities", "platformId")).containsExactly("example-platform");
            assertThat(read.each("/activities", "platformName")).containsExactly("Example platform");
            platform.get("/api/v0/ca/activities").expect(403);
            anonymous.post(TOKEN, FORM, withJwt).expect(401);
            anonymous.post(TOKEN, FORM, withSecret + "x").expect(401);

            assertThat(signInToTheConsole(anonymous).get("/stays").expect(200).text())
                    .contains("Example authority", "Example platform");
        } finally {
            keycloak.descendants().forEach(ProcessHandle::destroyForcibly);
            keycloak.destroyForcibly().waitFor();
        }
    }

    private Process start() throws IOException {
        FileSystemUtils.deleteRecursively(home.resolve("data"));
        Files.copy(realm, Files.createDirectories(home.resolve("data/import")).resolve("sdep-realm.json"));
        var command = new ProcessBuilder(
                "sh",
                home.resolve("bin/kc.sh").toString(),
                "start",
                "--cache=local",
                "--import-realm",
                "--http-host=127.0.0.1",
                "--http-port=" + port);
        command.environment().putAll(environment("keycloak"));
        command.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS_APPEND",
                        "-XX:TieredStopAtLevel=1",
                        "SDEP_EXAMPLE_CLIENTS",
                        "true",
                        "SDEP_EXAMPLE_AUTHORITY_SECRET",
                        secret,
                        "SDEP_EXAMPLE_PLATFORM_KID",
                        signer.key().getKeyID(),
                        "SDEP_EXAMPLE_PLATFORM_KEY",
                        signer.publicKeyBase64()));
        return command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    /** Does what a browser does. */
    private Visitor signInToTheConsole(ApiClient anonymous) throws Exception {
        Answer start = anonymous.get("/console/sign-in/external").expect(303);
        assertThat(start.header("Location")).startsWith("http://127.0.0.1:" + port + "/");
        HttpClient browser = HttpClient.newHttpClient();
        var page = browser.send(
                HttpRequest.newBuilder(URI.create(start.header("Location"))).build(),
                HttpResponse.BodyHandlers.ofString());
        Matcher action = Pattern.compile("action=\"(.*?)\"").matcher(page.body());
        assertThat(action.find()).as(page.body()).isTrue();
        var accepted = browser.send(
                HttpRequest.newBuilder(URI.create(action.group(1).replace("&amp;", "&")))
                        .header("Content-Type", FORM)
                        .header(
                                "Cookie",
                                page.headers().allValues("Set-Cookie").stream()
                                        .map(cookie -> cookie.split(";")[0])
                                        .collect(Collectors.joining("; ")))
                        .POST(HttpRequest.BodyPublishers.ofString("username=example-official&password=" + secret))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        String back = accepted.headers().firstValue("Location").orElse(accepted.body());
        String console = environment("sdep").get("SDEP_PUBLIC_URL") + "/console";
        assertThat(back).startsWith(console + "/sign-in/return?");
        return Visitor.from(
                anonymous,
                Visitor.from(anonymous, start)
                        .get(back.substring(console.length()))
                        .expect(303));
    }

    /** Here {@code localhost} stands for Keycloak's name inside the network of the containers. */
    private Map<String, String> environment(String service) throws IOException {
        Object compose = new Yaml().load(Files.readString(realm.resolveSibling("compose.yaml")));
        Map<String, String> variables = new HashMap<>();
        JsonMapper.shared()
                .valueToTree(compose)
                .at("/services/" + service + "/environment")
                .forEachEntry((name, value) -> variables.put(
                        name,
                        value.asString()
                                .replace("127.0.0.1:8081", "127.0.0.1:" + port)
                                .replace("keycloak:8080", "localhost:" + port)
                                .replaceAll("\\$\\{.*}", secret)));
        variables.keySet().removeIf(name -> name.startsWith("KC_DB") || name.startsWith("SDEP_DATABASE"));
        return variables;
    }

    private static int freePort() {
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
