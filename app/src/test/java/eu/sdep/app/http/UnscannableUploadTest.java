package eu.sdep.app.http;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.Squares;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Visitor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class UnscannableUploadTest {
    @Test
    void everyWayToUploadRefusesAFileThatClamdWouldNotScanWhole() throws IOException {
        byte[] zip = zipOfTwoMebibytes();
        try (var clamd = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                TestServer server = TestServer.start(
                        Map.of("SDEP_CLAMD", "127.0.0.1:" + clamd.getLocalPort(), "SDEP_CLAMD_MAX_MIB", "1"))) {
            ApiClient authority = server.authority();
            ApiClient platform = server.platform();
            Visitor official = Visitor.signedIn(server, authority);
            Supplier<Multipart> area =
                    () -> new Multipart().field("areaId", "large").file("large.zip", zip);
            Supplier<Multipart> file = () -> new Multipart().file("large.zip", zip);

            for (Answer answer : List.of(
                    authority.upload(area.get()),
                    authority.send(
                            "POST",
                            "/api/ca/v1/areas",
                            Multipart.CONTENT_TYPE,
                            area.get().bytes()),
                    Squares.put(authority, ApiClient.REGISTRY + "/areas/" + authority.id() + "/large", file.get()),
                    platform.send(
                            "POST",
                            ApiClient.REGISTRY + "/imports",
                            Multipart.CONTENT_TYPE,
                            file.get().bytes()),
                    official.post("/areas/preview", area.get()),
                    official.post(
                            "/areas",
                            "areaId=large&filename=large.zip&content="
                                    + Base64.getUrlEncoder().withoutPadding().encodeToString(zip)),
                    Visitor.signedIn(server, platform).post("/imports", file.get()))) {
                assertThat(answer.expect(413).text()).contains("SDEP_CLAMD_MAX_MIB", "MaxFileSize");
            }
            assertThat(authority.get(ApiClient.REGISTRY + "/areas").at("/items"))
                    .isEmpty();
            assertThat(platform.get(ApiClient.REGISTRY + "/imports").at("/items"))
                    .isEmpty();
        }
    }

    private static byte[] zipOfTwoMebibytes() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("large.dbf"));
            zip.write(new byte[2 << 20]);
        }
        return bytes.toByteArray();
    }
}
