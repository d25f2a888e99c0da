package eu.sdep.app.v1;

import static eu.sdep.app.support.V1.CA;
import static eu.sdep.app.support.V1.STR;
import static eu.sdep.app.support.V1.ZIP;
import static eu.sdep.app.support.V1.area;
import static eu.sdep.app.support.V1.upload;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.log.EventLog;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class V1AreasTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final String id = Unique.id("Area");

    @Test
    void anAreaComesBackWithItsBytesUnderItsCleanedName() {
        Answer stored = upload(
                        authority,
                        new Multipart()
                                .field("areaId", id)
                                .field("areaName", " Port ")
                                .file("maps/ ..Île 2...zip. ", ZIP))
                .expect(201);

        assertThat(stored.json().propertyNames())
                .containsExactly(
                        "areaId",
                        "areaName",
                        "regulation",
                        "filename",
                        "competentAuthorityId",
                        "competentAuthorityName",
                        "createdAt");
        assertThat(stored.string("/areaName")).isEqualTo("Port");
        Answer file = server.platform().get(STR + "/areas/" + id).expect(200);
        assertThat(file.bytes()).isEqualTo(ZIP);
        assertThat(file.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"_le 2.zip\"; filename*=UTF-8''%C3%8Ele%202.zip");
        authority
                .with("If-None-Match", file.header("ETag"))
                .get(CA + "/areas/" + id)
                .expect(304);
    }

    @Test
    void theChecksOfAnUploadAnswerInTheContractsOrder() {
        upload(server.anonymous(), new Multipart().file("a.zip", new byte[1_200_000]))
                .expect(413);
        upload(authority, new Multipart().field("areaId", "a b").field("regulation", "none"))
                .expectError(422, "missing body.file", "string_pattern_mismatch body.areaId", "enum body.regulation");
        for (Multipart wrong : List.of(
                new Multipart().file("area.txt", ZIP),
                new Multipart().file(".zip", ZIP),
                new Multipart().file("a".repeat(61) + ".zip", ZIP),
                new Multipart().file("a.zip", Arrays.copyOf(ZIP, (1 << 20) + 1)),
                new Multipart().file("a.zip", "not a zip".getBytes(UTF_8)))) {
            upload(authority, wrong).expectError(422, "validation_error body.file");
        }
        upload(authority, area(id).field("areaName", "n".repeat(65)))
                .expectError(422, "validation_error body.areaName");
        upload(authority, new Multipart().file("a.ZIP", Arrays.copyOf(ZIP, 1 << 20)))
                .expect(201);
    }

    @Test
    void anIdStaysWithItsFirstOwnerEvenWhenDeleted() {
        upload(authority, area(id)).expect(201);
        authority.delete(CA + "/areas/" + id).expect(204);

        upload(server.authority(), area(id)).expectError(409, "duplicate_error");
        upload(authority, area(id)).expectError(422, "business_logic_error");
    }

    @Test
    void ofManyAuthoritiesThatRaceForAnIdOneGetsIt() {
        List<ApiClient> rivals = Stream.generate(server::authority).limit(8).toList();

        assertThat(AtOnce.run(8, n -> upload(rivals.get(n), area(id)).status()))
                .containsOnlyOnce(201)
                .containsOnly(201, 409);
    }

    @Test
    void theSameAreaAgainStoresNothingWithOrWithoutAnId() {
        for (String areaId : List.of(id, "")) {
            Answer first = upload(authority, area(areaId)).expect(201);

            assertThat(upload(authority, area(areaId)).expect(201).json()).isEqualTo(first.json());
            assertThat(server.bean(EventLog.class).head()).isEqualTo(first.position());
        }
        String generated = upload(authority, area("")).string("/areaId");
        authority.delete(CA + "/areas/" + generated).expect(204);
        assertThat(upload(authority, area("")).expect(201).string("/areaId")).isNotEqualTo(generated);
    }

    @Test
    void aMalformedIdInThePathIsRefusedAsEachRouteSays() {
        server.platform().get(STR + "/areas/a_b").expectError(404, "not_found_error");
        authority.get(CA + "/areas/a_b").expectError(400, "string_pattern_mismatch path.areaId");
        authority.delete(CA + "/areas/a_b").expectError(422, "string_pattern_mismatch path.areaId");
    }

    @Test
    void aSettingTurnsV0OffAndLeavesV1On() {
        try (TestServer strict = TestServer.start(Map.of("SDEP_V0", "off"))) {
            assertThat(strict.anonymous().get("/api/v0/health").expect(404).text())
                    .isEqualTo("{\"detail\":\"Not Found\"}");
            strict.anonymous().get("/api/%760/health").expect(404);
            assertThat(strict.anonymous().get("/api/docs").text())
                    .contains("/api/str/v1/docs")
                    .doesNotContain("/api/v0");
            strict.anonymous().get("/api/health").expect(200);
        }
    }
}
