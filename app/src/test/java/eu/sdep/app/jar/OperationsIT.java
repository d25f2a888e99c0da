package eu.sdep.app.jar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.Installation;
import eu.sdep.app.demo.ApiClient;
import eu.sdep.app.jar.SdepProcess.Result;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.Gzip;
import eu.sdep.app.support.RawHttp;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.settings.Settings;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** The packaged jar with a heap of 512 MB, given the worst and the largest that a client can send. */
class OperationsIT {
    private static final String BULK = "/api/str/v1/activities/bulk";
    private static final String AREA = "a".repeat(60);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final byte[] MEGABYTE = " ".repeat(1 << 20).getBytes(UTF_8);

    @TempDir
    static Path data;

    private static SdepProcess server;
    private static URI uri;
    private static String bearer;

    @BeforeAll
    static void serve() throws Exception {
        server = SdepProcess.start(Map.of("SDEP_LOG_FORMAT", "json"), "serve", "--port", 0, "--data", data);
        uri = server.awaitReady();
        try (Installation installation = Installation.open(Settings.from(Map.of(), data))) {
            String town = installation.clients().add("town", "Town", Set.of(ClientRole.AUTHORITY));
            String site = installation.clients().add("site", "Site", Set.of(ClientRole.PLATFORM));
            ApiClient.signIn(uri, "town", town).uploadArea(AREA, "Centre", new byte[] {1});
            String answer = send(HttpRequest.newBuilder(uri.resolve("/api/v0/auth/token"))
                            .POST(BodyPublishers.ofString("client_id=site&client_secret=" + site)))
                    .body();
            bearer = "Bearer "
                    + JsonMapper.shared()
                            .readTree(answer)
                            .required("access_token")
                            .asString();
        }
    }

    @AfterAll
    static void aRequestUnderWayOutlivesSigtermAndTheLogIsJson() throws Exception {
        byte[] batch = largestBatch("last", 1);
        try (SdepProcess running = server;
                var http = new RawHttp(uri)) {
            http.head(
                    "POST " + BULK,
                    "Authorization: " + bearer,
                    "Content-Length: " + batch.length,
                    "Expect: 100-continue");
            assertThat(http.answerHead()).startsWith("HTTP/1.1 100");
            running.askToStop();
            await().atMost(SdepProcess.PATIENCE).until(() -> running.out().contains("Commencing graceful shutdown"));
            http.send(new String(batch, ISO_8859_1));
            assertThat(http.answerHead()).startsWith("HTTP/1.1 201");

            Result stopped = running.stop();
            assertThat(stopped.out() + stopped.err()).doesNotContain("OutOfMemoryError");
            assertThat(stopped.out().lines().filter(line -> !line.startsWith("SDEP is ready")))
                    .isNotEmpty()
                    .allMatch(line -> JsonMapper.shared().readTree(line).has("message"));
        }
    }

    @Test
    void aGigabyteThatIsAnnouncedIsRefusedUnread() throws Exception {
        try (var http = new RawHttp(uri)) {
            http.head("POST " + BULK, "Authorization: " + bearer, "Content-Length: " + (1 << 30));
            assertThat(http.answerHead()).startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void aGigabyteInChunksIsRefusedOnTheWay() throws Exception {
        String chunk = "100000\r\n" + new String(MEGABYTE, UTF_8) + "\r\n";
        try (var http = new RawHttp(uri)) {
            http.head("POST " + BULK, "Authorization: " + bearer, "Transfer-Encoding: chunked");
            for (int sent = 0; sent < 1024 && !http.isAnswered(); sent++) {
                http.send(chunk);
            }
            assertThat(http.answerHead()).startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void aGzipBombIsRefused() throws Exception {
        BodyPublisher bomb = BodyPublishers.ofByteArrays(Collections.nCopies(1024, Gzip.of(MEGABYTE)));
        assertThat(send(bulk(bomb).header("Content-Encoding", "gzip")).statusCode())
                .isEqualTo(413);
    }

    @Test
    void jsonNestedAHundredThousandDeepIsRefused() {
        String deep = "{\"activities\":[{\"url\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}]}";
        HttpResponse<String> answer = send(bulk(BodyPublishers.ofString(deep)));
        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.body()).contains("levels of nesting");
    }

    @Test
    void theLargestValidBatchIsAccepted() {
        assertThat(send(bulk(BodyPublishers.ofByteArray(largestBatch("alone", 1000))))
                        .statusCode())
                .isEqualTo(201);
    }

    @Test
    void tenOfTheLargestAtOnceAreEachAcceptedOrAskedToRetry() {
        byte[] batch = largestBatch("crowd", 1000);
        List<Integer> statuses = AtOnce.run(10, index -> {
            HttpResponse<String> answer =
                    send(bulk(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(batch))));
            assertThat(answer.headers().firstValue("Retry-After").isPresent()).isEqualTo(answer.statusCode() == 503);
            return answer.statusCode();
        });
        assertThat(statuses).contains(201).isSubsetOf(201, 503);
    }

    @ParameterizedTest
    @CsvSource({"SDEP_RATE_LIMIT,-1", "SDEP_CLAMD,scanner", "SDEP_LOG_FORMAT,xml", "SDEP_TRUSTED_PROXIES,10.0.0.0/99"})
    void aBadSettingIsOnePlainSentence(String name, String value) throws Exception {
        try (SdepProcess refused = SdepProcess.start(Map.of(name, value), "serve", "--port", 0, "--data", data)) {
            Result result = refused.awaitExit();
            assertThat(result.exitCode()).isOne();
            assertThat((result.out() + result.err()).lines())
                    .singleElement()
                    .asString()
                    .startsWith(name + " must be");
        }
    }

    /** Every free text is at its limit, in letters that take four bytes. */
    private static byte[] largestBatch(String prefix, int items) {
        String letter = Character.toString(0x20000);
        String fields = """
                "areaId":"%s","activityName":"%s","url":"%s","registrationNumber":"%s",
                "address":{"thoroughfare":"%s","locatorDesignatorNumber":2147483647,"locatorDesignatorLetter":"%s",
                "locatorDesignatorAddition":"%4$s","postCode":"1234567890","postName":"%5$s","fullAddress":"%s"},
                "numberOfGuests":1024,"countryOfGuests":[%s],
                "temporal":{"startDatetime":"2026-03-06T15:00:00Z","endDatetime":"2026-03-09T10:00:00Z"}""".formatted(
                        AREA,
                        letter.repeat(64),
                        letter.repeat(2048),
                        letter.repeat(128),
                        letter.repeat(80),
                        letter.repeat(10),
                        letter.repeat(328),
                        String.join(",", Collections.nCopies(1024, "\"NLD\"")));
        return IntStream.range(0, items)
                .mapToObj(index -> ("{\"activityId\":\"%s%0" + (64 - prefix.length()) + "d\",%s}")
                        .formatted(prefix, index, fields))
                .collect(Collectors.joining(",", "{\"activities\":[", "]}"))
                .getBytes(UTF_8);
    }

    private static HttpRequest.Builder bulk(BodyPublisher body) {
        return HttpRequest.newBuilder(uri.resolve(BULK))
                .header("Authorization", bearer)
                .header("Content-Type", "application/json")
                .POST(body);
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.timeout(SdepProcess.PATIENCE).build(), BodyHandlers.ofString())
                .join();
    }
}
