package eu.sdep.app.v0;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.FORM;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestServer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConventionsTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient anonymous = server.anonymous();
    private final ApiClient authority = server.authority();

    @Test
    void theOpenRoutesAnswerWithoutAToken() {
        assertThat(anonymous.get("/").text()).isEqualTo("\"OK\"");
        assertThat(anonymous.get("/api/health").text()).isEqualTo("{\"database_available\":\"OK\"}");
        assertThat(anonymous.withToken("stale").get(V0 + "/health").text())
                .isEqualTo("{\"database_available\":\"OK\"}");
        assertThat(anonymous.get(V0 + "/docs").header("Content-Type")).startsWith("text/html");
        assertThat(anonymous.get("/api/docs").text()).contains(V0 + "/docs");
    }

    @Test
    void theDocumentHasTheOperationIdsThatGeneratedClientsUse() {
        Answer document = anonymous.get(V0 + "/openapi.json");

        assertThat(document.string("/openapi")).isEqualTo("3.1.0");
        assertThat(document.at("/paths").findValuesAsString("operationId"))
                .contains(
                        "post_auth_token",
                        "ping",
                        "postArea",
                        "getOwnAreas",
                        "countOwnAreas",
                        "getOwnArea",
                        "deleteOwnArea",
                        "getActivityByCompetentAuthority",
                        "countActivities",
                        "getAreas",
                        "countAreas",
                        "getArea",
                        "postActivity",
                        "postActivitiesBulk");
    }

    @Test
    void anUnknownPathOrMethodIsAnsweredWithItsReasonPhrase() {
        for (ApiClient caller : List.of(anonymous, authority)) {
            assertThat(caller.get(V0 + "/nothing").expect(404).text()).isEqualTo("{\"detail\":\"Not Found\"}");
            assertThat(caller.get(V0 + "/str/activities").expect(405).text())
                    .isEqualTo("{\"detail\":\"Method Not Allowed\"}");
        }
    }

    @Test
    void aTrailingSlashRedirects() {
        assertThat(authority.get(V0 + "/ca/areas/?limit=1").expect(307).header("Location"))
                .endsWith(V0 + "/ca/areas?limit=1");
    }

    @Test
    void jsonIsReadWhateverItsLabelAndAnsweredWhateverIsAccepted() {
        String body = activity("stay", authority.newArea()).toString();
        ApiClient platform = server.platform().with("Accept", "text/html");

        for (String label : Arrays.asList(FORM, "text/plain", null)) {
            assertThat(platform.post(V0 + "/str/activities", label, body)
                            .expect(201)
                            .header("Content-Type"))
                    .startsWith(JSON);
        }
    }

    @Test
    void everyAnswerHasTheSecurityHeadersAndNoneAllowsOtherOrigins() {
        ApiClient browser = authority.with("Origin", "https://elsewhere.example");
        List<Answer> answers = List.of(
                browser.get(V0 + "/ca/areas"),
                browser.get(V0 + "/ca/areas/" + authority.newArea()),
                browser.get(V0 + "/str/areas"),
                browser.get(V0 + "/nothing"),
                browser.get(V0 + "/ca/areas/"),
                anonymous.get(V0 + "/ping"),
                browser.with("Access-Control-Request-Method", "GET").send("OPTIONS", V0 + "/ca/areas", null, null));

        for (Answer answer : answers) {
            assertThat(Stream.of(
                                    "X-Frame-Options",
                                    "X-Content-Type-Options",
                                    "Referrer-Policy",
                                    "Cross-Origin-Opener-Policy",
                                    "Cross-Origin-Resource-Policy",
                                    "Cross-Origin-Embedder-Policy")
                            .map(answer::header))
                    .as("%s", answer)
                    .containsExactly("DENY", "nosniff", "no-referrer", "same-origin", "same-origin", "unsafe-none");
            assertThat(answer.header("Permissions-Policy")).contains("camera=()", "speaker=(self)");
            assertThat(answer.header("Content-Security-Policy")).contains("default-src 'self'");
            assertThat(Stream.of("Strict-Transport-Security", "Access-Control-Allow-Origin", "Cache-Control")
                            .map(answer::header))
                    .containsOnlyNulls();
        }
    }

    @Test
    void tokensAndTheDocumentAreNeverCached() {
        for (Answer answer :
                List.of(anonymous.post(V0 + "/auth/token", FORM, ""), anonymous.get(V0 + "/openapi.json"))) {
            assertThat(answer.header("Cache-Control"))
                    .isEqualTo("no-store, no-cache, must-revalidate, proxy-revalidate, max-age=0");
            assertThat(answer.header("Pragma")).isEqualTo("no-cache");
        }
    }
}
