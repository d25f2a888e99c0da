package eu.sdep.app.http;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.V0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Gzip;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final TestServer SERVER = TestServer.shared();

    private final ApiClient authority = SERVER.authority();
    private final ApiClient platform = SERVER.platform();
    private final String area = authority.newArea();
    private final byte[] stay = activity("stay", area).toString().getBytes(UTF_8);

    @Test
    void aBodyInSeveralGzipMembersReadsLikeAPlainOne() throws Exception {
        byte[] body = Gzip.of(Arrays.copyOf(stay, 20), Arrays.copyOfRange(stay, 20, stay.length));
        assertThat(submit("GZip", body).expect(201).string("/activityId")).isEqualTo("stay");
    }

    @Test
    void corruptGzipIsRefusedAndStoresNothing() throws Exception {
        byte[] whole = Gzip.of(stay);
        for (byte[] body : List.of(
                stay,
                new byte[0],
                Arrays.copyOf(whole, whole.length / 2),
                Arrays.copyOf(whole, whole.length - 1),
                Arrays.copyOf(whole, whole.length + 1),
                withWrongChecksum(whole))) {
            assertThat(submit("gzip", body).expect(400).text()).contains("gzip");
        }
        assertThat(authority.count("/ca/activities")).isZero();
    }

    @Test
    void anUploadIsTakenAsGzipOnlyWithTheRightChecksum() throws Exception {
        byte[] form = Gzip.of(Multipart.area(Unique.id("area")).bytes());
        ApiClient zipping = authority.with("Content-Encoding", "gzip");
        zipping.send("POST", V0 + "/ca/areas", Multipart.CONTENT_TYPE, withWrongChecksum(form))
                .expect(400);
        zipping.send("POST", V0 + "/ca/areas", Multipart.CONTENT_TYPE, form).expect(201);
    }

    @Test
    void theSizeLimitHoldsForTheInflatedBody() throws Exception {
        submit("gzip", Gzip.of(stay, " ".repeat((1 << 20) - stay.length).getBytes(UTF_8)))
                .expect(201);
        submit("gzip", Gzip.of(stay, " ".repeat((1 << 20) - stay.length + 1).getBytes(UTF_8)))
                .expect(413);
    }

    @ParameterizedTest
    @ValueSource(strings = {"br", "deflate", "gzip, gzip"})
    void anyOtherEncodingIsUnsupported(String encoding) {
        submit(encoding, stay).expect(415);
    }

    @Test
    void aLongAnswerIsCompressedOnlyWhenAskedFor() throws Exception {
        platform.submitBulk(ActivityJson.activities("stay", 20, area)).expect(201);
        Answer plain = authority.get(V0 + "/ca/activities").expect(200);
        Answer packed = authority.with("Accept-Encoding", "gzip").get(V0 + "/ca/activities");
        assertThat(plain.header("Content-Encoding")).isNull();
        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(Gzip.inflate(packed.bytes())).isEqualTo(plain.bytes());
    }

    @Test
    void theShortAnswerToAWriteIsNotWorthCompressing() {
        Answer answer = platform.with("Accept-Encoding", "gzip").submit(activity("stay", area));
        assertThat(answer.expect(201).header("Content-Encoding")).isNull();
    }

    private Answer submit(String encoding, byte[] body) {
        return platform.with("Content-Encoding", encoding).send("POST", V0 + "/str/activities", ApiClient.JSON, body);
    }

    private static byte[] withWrongChecksum(byte[] gzip) {
        byte[] changed = gzip.clone();
        changed[changed.length - 6] ^= 1;
        return changed;
    }
}
