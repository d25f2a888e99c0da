package eu.sdep.app.token;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.FORM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/** Runs only in the Maven profile {@code keycloak}, which unpacks the real server. */
class KeycloakTrial {
    private static final String TOKEN = "/api/auth/v1/token";

    private final Path home = Path.of(System.getProperty("sdep.keycloak.home"));
    private final Path log = home.resolve("trial.log");
    private final String secret = UUID.randomUUID().toString();
    private final Signer signer = Signer.create();

    @Test
    void clientsOfTheRealmSignInUploadSubmitAndRead() throws Exception {
        int port = freePort();
        String issuer = "http://127.0.0.1:" + port + "/realms/sdep";
        Process keycloak = start(port);
        try (TestServer server = TestServer.start(Map.of("SDEP_OIDC_ISSUER", issuer, "SDEP_OIDC_AUDIENCE", "sdep"))) {
            ApiClient anonymous = server.anonymous();
            await().atMost(Duration.ofMinutes(10))
                    .until(() -> !keycloak.isAlive() || Files.readString(log).contains("Listening on"));
            assertThat(keycloak.isAlive()).as(Files.readString(log)).isTrue();

            String withSecret = "client_id=example-authority&client_secret=" + secret;
            Answer first = await().atMost(Duration.ofMinutes(2))
                    .until(() -> anonymous.post(TOKEN, FORM, withSecret), answer -> answer.status() != 503);
            ApiClient authority = anonymous.withToken(first.expect(200).string("/access_token"));
            String withJwt = "client_id=example-platform&client_signed_jwt="
                    + signer.sign(Signer.assertion("example-platform", issuer + "/protocol/openid-connect/token"));
            ApiClient platform = anonymous.withToken(
                    anonymous.post(TOKEN, FORM, withJwt).expect(200).string("/access_token"));

            platform.submit(activity("stay", authority.newArea())).expect(201);

            Answer read = authority.get("/api/v0/ca/activities").expect(200);
            assertThat(read.each("/activities", "platformId")).containsExactly("example-platform");
            assertThat(read.each("/activities", "platformName")).containsExactly("Example platform");
            platform.get("/api/v0/ca/activities").expect(403);
            anonymous.post(TOKEN, FORM, withJwt).expect(401);
            anonymous.post(TOKEN, FORM, withSecret + "x").expect(401);
        } finally {
            keycloak.descendants().forEach(ProcessHandle::destroyForcibly);
            keycloak.destroyForcibly().waitFor();
        }
    }

    private Process start(int port) throws IOException {
        FileSystemUtils.deleteRecursively(home.resolve("data"));
        Files.copy(
                Path.of(System.getProperty("sdep.keycloak.realm")),
                Files.createDirectories(home.resolve("data/import")).resolve("sdep-realm.json"));
        var command = new ProcessBuilder(
                "sh",
                home.resolve("bin/kc.sh").toString(),
                "start-dev",
                "--import-realm",
                "--http-host=127.0.0.1",
                "--http-port=" + port);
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

    private static int freePort() throws IOException {
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }
}
