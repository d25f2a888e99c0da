package eu.sdep.app.http;

import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.RawHttp;
import eu.sdep.app.support.TestServer;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Callers that are too fast or too slow, on a server with tight limits behind a trusted proxy. */
class PaceTest {
    private static final TestServer SERVER = TestServer.start(Map.of(
            "SDEP_RATE_LIMIT",
            "1",
            "SDEP_TOKEN_FAILURE_LIMIT",
            "1",
            "SDEP_BODY_TIMEOUT",
            "1",
            "SDEP_CHECK_LIMIT",
            "1",
            "SDEP_TRUSTED_PROXIES",
            "127.0.0.1,10.0.0.0/8,fd00::/8"));

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void aClientOverItsRateWaitsWhileOthersGoOn() {
        ApiClient eager = SERVER.platform();
        Answer refused = await().until(() -> eager.get(V0 + "/ping"), answer -> answer.status() != 200);
        assertThat(refused.expectError(429, "rate_limit_error").header("Retry-After"))
                .isEqualTo("1");
        SERVER.platform().get(V0 + "/ping").expect(200);
        await().until(() -> eager.get(V0 + "/ping").status() == 200);
    }

    @Test
    void guessingLocksOutTheAddressAndNotTheClient() {
        ApiClient client = SERVER.platform();
        token("192.0.2.1", client, "guess").expect(401);
        Answer locked = token("192.0.2.1", client, client.secret()).expect(429);
        assertThat(Integer.parseInt(locked.header("Retry-After"))).isBetween(1, 60);
        assertThat(locked.string("/error")).isEqualTo("temporarily_unavailable");
        token("192.0.2.9, 192.0.2.1", client, "guess").expect(429);
        token("192.0.2.2", client, client.secret()).expect(200);
        token("192.0.2.2", client, client.secret()).expect(200);
    }

    @Test
    void basicCredentialsWithTwoReadingsFailOnce() {
        ApiClient guesser =
                SERVER.anonymous().with("X-Forwarded-For", "192.0.2.200").withBasic("a%2Db", "c+d");
        guesser.post(V0 + "/auth/token", ApiClient.FORM, "").expect(401);
        // Each failure costs a minute here.
        Answer locked = guesser.post(V0 + "/auth/token", ApiClient.FORM, "").expect(429);
        assertThat(Integer.parseInt(locked.header("Retry-After"))).isBetween(1, 60);
    }

    @Test
    void publicChecksAreLimitedByAddress() {
        Function<String, Answer> check = address -> SERVER.anonymous()
                .with("X-Forwarded-For", address)
                .post(
                        ApiClient.REGISTRY + "/public/checks",
                        ApiClient.JSON,
                        "{\"checks\":[{\"registrationNumber\":\"R-1\"}]}");
        check.apply("203.0.113.1").expect(200);
        Answer refused = await().until(() -> check.apply("203.0.113.1"), answer -> answer.status() != 200);
        assertThat(refused.expectProblem(429).header("Retry-After")).isNotNull();
        check.apply("203.0.113.2").expect(200);
    }

    @Test
    void anIpv6NetworkCountsAsOneAddress() {
        ApiClient client = SERVER.platform();
        token("2001:db8::1", client, "guess").expect(401);
        token("2001:db8:0:0:5:6:7:8", client, "guess").expect(429);
        token("2001:db8:0:1::1", client, "guess").expect(401);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            198.51.100.1:50001                         | 198.51.100.1:50002                  | 198.51.100.2:50001
            198.51.100.3:80                            | 198.51.100.3                        | 198.51.100.4:80
            [2001:db8:1::1]:50001                      | [2001:0DB8:1::2]:443                | [2001:db8:2::1]:50001
            [2001:db8:3::1]                            | 2001:db8:3:0:1:2:3:4:50002          | [2001:db8:4::1]
            [::ffff:198.51.100.5]:50001                | 198.51.100.5:50002                  | [::ffff:198.51.100.6]:50001
            198.51.100.7:1, 10.0.0.1:2, [fd00::1]:3    | 192.0.2.9:4,198.51.100.7:5,10.0.0.2 | 198.51.100.8:1, 10.0.0.1:2
            """)
    void aPortThatAProxyAddsDoesNotMakeAnotherAddress(String first, String same, String other) {
        ApiClient client = SERVER.platform();
        token(first, client, "guess").expect(401);
        token(same, client, "guess").expect(429);
        token(other, client, "guess").expect(401);
    }

    @Test
    void aBodyThatFallsSilentTimesOut() throws Exception {
        try (var http = new RawHttp(SERVER.uri())) {
            http.head("POST /api/v0/auth/token", "Content-Length: 100").send("client");
            assertThat(http.answer()).startsWith("HTTP/1.1 408").contains("too slowly", "X-Request-Id");
        }
    }

    @Test
    void aBodyThatTricklesTimesOut() throws Exception {
        try (var http = new RawHttp(SERVER.uri())) {
            http.head("POST /api/v0/auth/token", "Content-Length: 60000");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> http.isAnswered() || http.send("x").isAnswered());
            assertThat(http.answerHead()).startsWith("HTTP/1.1 408");
        }
    }

    private static Answer token(String address, ApiClient client, String secret) {
        return SERVER.anonymous()
                .with("X-Forwarded-For", address)
                .post(
                        V0 + "/auth/token",
                        ApiClient.FORM,
                        "client_id=" + client.id() + "&client_secret=" + ApiClient.encode(secret));
    }
}
