package eu.sdep.app.registry;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecordsTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient auditor = server.client(ClientRole.AUDITOR);
    private final String area = authority.newArea();
    private final String stayPath = REGISTRY + "/activities/" + platform.id() + "/stay";
    private final String areaPath = REGISTRY + "/areas/" + authority.id() + "/" + area;
    private final String platformPath = REGISTRY + "/platforms/" + platform.id();
    private final String authorityPath = REGISTRY + "/authorities/" + authority.id();

    @Test
    void anActivityHasTheFieldsOfV1AndItsPlaceInHistory() {
        Answer stored = platform.submit(activity("stay", area).with("address.locatorDesignatorLetter", "a"))
                .expect(201);

        Answer record = authority.get(stayPath).expect(200);

        assertThat(record.json().propertyNames())
                .containsExactly(
                        "activityId",
                        "status",
                        "areaId",
                        "competentAuthorityId",
                        "competentAuthorityName",
                        "url",
                        "address",
                        "registrationNumber",
                        "numberOfGuests",
                        "countryOfGuests",
                        "temporal",
                        "platformId",
                        "platformName",
                        "createdAt",
                        "version",
                        "position",
                        "endedAt");
        assertThat(record.string("/address/fullAddress")).isEqualTo("Mill Lane 8a, 4411ZX Eastby");
        assertThat(record.string("/platformId")).isEqualTo(platform.id());
        assertThat(record.text()).endsWith("\"version\":1,\"position\":" + stored.position() + ",\"endedAt\":null}");
        assertThat(authority.get(REGISTRY + "/activities").at("/items")).containsExactly(record.json());
    }

    @Test
    void everyKindHasItsVersionsOldestFirst() {
        platform.submit(activity("stay", area)).expect(201);
        server.renamed(platform, "New Rentals").submit(activity("stay", area)).expect(201);
        server.renamed(authority, "New Council").upload(Multipart.area(area)).expect(201);

        for (String path : List.of(stayPath, areaPath, platformPath, authorityPath)) {
            Answer history = auditor.get(path + "/versions").expect(200);
            assertThat(history.each("/items", "version")).containsExactly("1", "2");
            assertThat(history.each("/items", "endedAt")).containsExactly(history.string("/items/1/createdAt"), null);
            assertThat(auditor.get(path).at("/position")).isEqualTo(history.at("/items/1/position"));
        }
        Answer platforms = auditor.get(platformPath + "/versions");
        assertThat(platforms.each("/items", "platformName")).containsExactly("Name of " + platform.id(), "New Rentals");
        assertThat(platforms.string("/items/1/publicId")).isEqualTo(platforms.string("/items/0/publicId"));
    }

    @Test
    void anEntityTagHoldsUntilTheRecordChanges() {
        platform.submit(activity("stay", area)).expect(201);
        Map<String, String> tags = Stream.of(stayPath, areaPath, platformPath, authorityPath)
                .collect(Collectors.toMap(
                        path -> path, path -> auditor.get(path).expect(200).header("ETag")));

        tags.forEach((path, tag) -> assertThat(
                        auditor.with("If-None-Match", tag).get(path).expect(304).bytes())
                .isEmpty());
        server.renamed(platform, "New Rentals").submit(activity("stay", area)).expect(201);
        server.renamed(authority, "New Council").upload(Multipart.area(area)).expect(201);
        tags.forEach((path, tag) -> auditor.with("If-None-Match", tag).get(path).expect(200));
    }

    @Test
    void aDeleteWithAnOldEntityTagChangesNothing() {
        platform.submit(activity("stay", area)).expect(201);
        ApiClient operator = server.client(ClientRole.OPERATOR);
        List<String> paths = List.of(stayPath, areaPath, platformPath, authorityPath);
        List<ApiClient> callers = List.of(platform, authority, operator, operator);
        List<String> old =
                paths.stream().map(path -> auditor.get(path).header("ETag")).toList();
        server.renamed(platform, "New Rentals").submit(activity("stay", area)).expect(201);
        server.renamed(authority, "New Council").upload(Multipart.area(area)).expect(201);

        for (int index = 0; index < paths.size(); index++) {
            String path = paths.get(index);
            callers.get(index).with("If-Match", old.get(index)).delete(path).expectProblem(412);
            String current = auditor.get(path).expect(200).header("ETag");
            assertThat(callers.get(index)
                            .with("If-Match", current)
                            .delete(path)
                            .expect(204)
                            .position())
                    .isPositive();
        }
    }

    @Test
    void anAuditorSeesDwellingDetailsOnlyIfItAlsoMonitors() {
        platform.submit(activity("stay", area).with("activityName", "Loft")).expect(201);

        for (String path : List.of(stayPath, stayPath + "/versions")) {
            assertThat(auditor.get(path).expect(200).text())
                    .doesNotContain("Loft", ActivityJson.STREET, ActivityJson.URL, ActivityJson.REGISTRATION, "erased");
            assertThat(server.client(ClientRole.AUDITOR, ClientRole.MONITOR)
                            .get(path)
                            .text())
                    .contains("Loft", ActivityJson.STREET);
        }
    }

    @Test
    void aMonitorSeesNoVersionThatHasEnded() {
        ApiClient monitor = server.client(ClientRole.MONITOR);
        platform.submit(activity("stay", area)).expect(201);
        platform.submit(activity("stay", area)).expect(201);

        assertThat(monitor.get(stayPath + "/versions").each("/items", "version"))
                .containsExactly("2");
        platform.delete(stayPath).expect(204);
        monitor.get(stayPath + "/versions").expectProblem(404);
    }

    @Test
    void everyVersionOfAnAreaKeepsItsFile() {
        authority
                .upload(new Multipart().field("areaId", area).file("new.zip", new byte[] {2}))
                .expect(201);

        assertThat(authority.get(areaPath + "/file").bytes()).containsExactly(2);
        assertThat(authority.get(areaPath + "/file?version=1").text()).isEqualTo("the shape");
        authority.get(areaPath + "/file?version=3").expectProblem(404);
    }

    @Test
    void aRecordThatNeverExistedIsNotFound() {
        for (String path : List.of(
                stayPath,
                areaPath + "x",
                platformPath,
                authorityPath + "x",
                REGISTRY + "/platforms/not%20an%20id",
                REGISTRY + "/nothing")) {
            auditor.get(path).expectProblem(404);
            auditor.get(path + "/versions").expectProblem(404);
        }
    }
}
