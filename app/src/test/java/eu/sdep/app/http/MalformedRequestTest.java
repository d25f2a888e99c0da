package eu.sdep.app.http;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.RawHttp;
import eu.sdep.app.support.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MalformedRequestTest {
    private static final TestServer SERVER = TestServer.shared();

    @ParameterizedTest
    @ValueSource(strings = {"GET /api/{x}", "GET /api/%zz", "GET /api/a%2Fb", "GET /../x", "GET /api//x;y", "G(T /"})
    void aBadRequestLineGetsPlainJson(String line) throws Exception {
        try (var http = new RawHttp(SERVER.uri())) {
            assertPlainRefusal(http.head(line).answer(), "Bad Request");
        }
    }

    @Test
    void noLibraryAnswersOnAPathOfItsOwn() throws Exception {
        try (var http = new RawHttp(SERVER.uri())) {
            assertThat(http.head("GET /.well-known/oauth-protected-resource").answer())
                    .startsWith("HTTP/1.1 404");
        }
    }

    @Test
    void aHugeHeaderGetsPlainJson() throws Exception {
        try (var http = new RawHttp(SERVER.uri())) {
            assertPlainRefusal(
                    http.head("GET /", "X-Long: " + "x".repeat(17_000)).answer(), "Bad Request");
        }
    }

    @Test
    void aBrokenChunkIsRefusedWithItsCause() throws Exception {
        try (var http = new RawHttp(SERVER.uri())) {
            http.head("POST /api/v0/auth/token", "Transfer-Encoding: chunked").send("1\r\na\r\nzz\r\n");
            assertPlainRefusal(http.answer(), "broke off");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 2\r\n\r\n{}", "Transfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n0\r\n\r\n"})
    void aConnectionOutlivesARefusalThatLeftTheBodyUnread(String body) throws Exception {
        try (var http = new RawHttp(SERVER.uri())) {
            http.send("POST /api/v0/str/activities HTTP/1.1\r\nHost: localhost\r\n" + body)
                    .head("GET /health/live");
            assertThat(http.answer()).containsSubsequence("HTTP/1.1 401", "HTTP/1.1 200");
        }
    }

    private static void assertPlainRefusal(String answer, String cause) {
        assertThat(answer)
                .startsWith("HTTP/1.1 400")
                .contains("Content-Type: application/json", "X-Request-Id: ", "nosniff", "{\"detail\":", cause)
                .doesNotContain("Tomcat", "Server:", "<html");
    }
}
