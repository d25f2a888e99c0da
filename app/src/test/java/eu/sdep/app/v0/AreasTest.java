package eu.sdep.app.v0;

import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AreasTest {
    private static final String OWN = V0 + "/ca/areas";
    private static final String ALL = V0 + "/str/areas";
    private static final int MAX_BYTES = 1_048_576;

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String areaId = Unique.id("area");

    @Test
    void anUploadIsAnsweredAndListedInTheFormOfTheContract() {
        long before = platform.count("/str/areas");

        Answer stored = authority
                .upload(Multipart.area(areaId).field("areaName", "Île ouest").field("other", "x"))
                .expect(201);

        String createdAt = stored.string("/createdAt");
        String start = "{\"areaId\":\"%s\",\"areaName\":\"Île ouest\",\"filename\":\"area.zip\",".formatted(areaId);
        String end = "\"createdAt\":\"%s\"}".formatted(createdAt);
        String owner = "\"competentAuthorityId\":\"%1$s\",\"competentAuthorityName\":\"Name of %1$s\","
                .formatted(authority.id());
        assertThat(createdAt).matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d{6})?Z");
        assertThat(stored.text()).isEqualTo(start + end);
        assertThat(stored.header("Content-Type")).startsWith("application/json");
        assertThat(stored.header("Location")).isNull();
        assertThat(authority.get(OWN).text()).isEqualTo("{\"areas\":[" + start + end + "]}");
        assertThat(authority.get(OWN + "/count").text()).isEqualTo("{\"count\":1}");
        assertThat(platform.get(ALL + "?limit=1").text()).isEqualTo("{\"areas\":[" + start + owner + end + "]}");
        assertThat(platform.count("/str/areas")).isEqualTo(before + 1);
    }

    @Test
    void theLargestFileComesBackByteForByte() {
        byte[] file = new byte[MAX_BYTES];
        new Random(1028).nextBytes(file);
        authority
                .upload(new Multipart().file("west 2.txt", file).field("areaId", areaId))
                .expect(201);

        for (Answer download : List.of(authority.get(OWN + "/" + areaId), platform.get(ALL + "/" + areaId))) {
            assertThat(download.expect(200).bytes()).isEqualTo(file);
            assertThat(download.header("Content-Type")).isEqualTo("application/zip");
            assertThat(download.header("Content-Disposition")).isEqualTo("attachment; filename=\"west 2.txt\"");
        }
    }

    @Test
    void aFileNameStaysTextInTheDownloadHeader() {
        Answer stored = authority
                .upload(new Multipart().field("areaId", areaId).file("Łódź \\\"x\\\"; a=b.zip", new byte[1]))
                .expect(201);

        assertThat(stored.string("/filename")).isEqualTo("Łódź \"x\"; a=b.zip");
        String header = authority.get(OWN + "/" + areaId).expect(200).header("Content-Disposition");
        assertThat(header)
                .matches("attachment; filename=\"([ -~&&[^\"\\\\]]|\\\\.)*\"(; filename\\*=UTF-8''[^\\s\";]+)?");
    }

    @Test
    void whatIsLeftEmptyIsFilledInOrLeftOut() {
        Answer stored = authority
                .upload(new Multipart()
                        .field("areaId", "")
                        .field("areaName", "")
                        .file("", new byte[0]))
                .expect(201);

        assertThat(UUID.fromString(stored.string("/areaId")).version()).isEqualTo(4);
        assertThat(stored.string("/areaId")).isLowerCase();
        assertThat(stored.string("/filename")).isEqualTo("unnamed");
        assertThat(stored.json().has("areaName")).isFalse();
    }

    @Test
    void aWrongUploadNamesItsPartAndStoresNothing() {
        authority.upload(new Multipart().field("areaId", areaId)).expectError(422, "missing body.file");
        authority.post(OWN, JSON, "{}").expectError(422, "missing body.file");
        authority
                .upload(new Multipart().file("a.zip", new byte[MAX_BYTES + 1]))
                .expectError(422, "validation_error body.file");
        authority
                .upload(new Multipart().file("a".repeat(65), new byte[1]))
                .expectError(422, "validation_error body.file");
        authority.upload(Multipart.area("Upper")).expectError(422, "validation_error body.areaId");
        authority.upload(Multipart.area("a".repeat(65))).expectError(422, "validation_error body.areaId");
        authority
                .upload(Multipart.area(areaId).field("areaName", "é".repeat(65)))
                .expectError(422, "validation_error body.areaName");
        authority
                .upload(Multipart.area(areaId).field("areaName", "a\0"))
                .expectError(422, "validation_error body.areaName");

        assertThat(authority.get(OWN).text()).isEqualTo("{\"areas\":[]}");
    }

    @Test
    void aNameInAnotherEncodingIsRefusedInsteadOfMisread() {
        Multipart form = Multipart.area(areaId)
                .part("Content-Disposition: form-data; name=areaName", "Liège".getBytes(StandardCharsets.ISO_8859_1));

        assertThat(authority
                        .upload(form)
                        .expectError(422, "validation_error body.areaName")
                        .text())
                .contains("UTF-8");
    }

    @Test
    void theSameIdAgainReplacesTheAreaEvenIfNothingChanged() {
        String first = authority.upload(Multipart.area(areaId)).expect(201).string("/createdAt");
        String second = authority.upload(Multipart.area(areaId)).expect(201).string("/createdAt");
        authority
                .upload(new Multipart().field("areaId", areaId).file("new.zip", new byte[] {7}))
                .expect(201);

        assertThat(Instant.parse(second)).isAfter(Instant.parse(first));
        assertThat(authority.get(OWN).each("/areas", "filename")).containsExactly("new.zip");
        assertThat(authority.count("/ca/areas")).isEqualTo(1);
        assertThat(platform.get(ALL + "/" + areaId).bytes()).containsExactly(7);
    }

    @Test
    void anAreaThatIsNotTheCallersIsNotFound() {
        String others = server.authority().newArea();

        for (String id : List.of(areaId, others, "Not_An_Id", "a".repeat(65))) {
            authority.get(OWN + "/" + id).expectError(404, "not_found_error");
        }
        platform.get(ALL + "/" + areaId).expectError(404, "not_found_error");
        platform.get(ALL + "/Not_An_Id").expectError(404, "not_found_error");
        authority.delete(OWN + "/" + areaId).expectError(404, "not_found_error");
        authority.delete(OWN + "/" + others).expectError(404, "not_found_error");
        platform.get(ALL + "/" + others).expect(200);
    }

    @Test
    void deletingAMalformedIdIsAValidationError() {
        assertThat(authority.delete(OWN + "/Not_An_Id").expect(422).string("/detail/0/type"))
                .isEqualTo("validation_error");
    }

    @Test
    void listsAreNewestFirstAndPaged() {
        List<String> ids = List.of(authority.newArea(), authority.newArea(), authority.newArea());

        assertThat(authority.get(OWN + "?unknown=1").each("/areas", "areaId"))
                .containsExactly(ids.get(2), ids.get(1), ids.get(0));
        assertThat(authority.get(OWN + "?offset=1&limit=1").each("/areas", "areaId"))
                .containsExactly(ids.get(1));
        assertThat(platform.get(ALL + "?offset=1&limit=2").each("/areas", "areaId"))
                .containsExactly(ids.get(1), ids.get(0));
        assertThat(authority.get(OWN + "?offset=3").each("/areas", "areaId")).isEmpty();
    }

    @Test
    void everyListRefusesWrongPaging() {
        Map.of(OWN, authority, ALL, platform, V0 + "/ca/activities", authority).forEach((list, caller) -> {
            caller.get(list + "?limit=0").expectError(400, "greater_than_equal query.limit");
            caller.get(list + "?limit=1001").expectError(400, "less_than_equal query.limit");
            caller.get(list + "?limit=").expectError(400, "int_parsing query.limit");
            caller.get(list + "?offset=-1").expectError(400, "greater_than_equal query.offset");
            caller.get(list + "?offset=first").expectError(400, "int_parsing query.offset");
            assertThat(caller.get(list + "?limit=1000&offset=99999999999999999999")
                            .expect(200)
                            .text())
                    .endsWith(":[]}");
            caller.get(list + "/count?limit=0").expect(200);
        });
    }
}
