package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.client.ClientRole;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What was deactivated keeps its history, and its id never comes back. */
class SoftDeleteTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient auditor = server.client(ClientRole.AUDITOR);
    private final String area = authority.newArea();

    @BeforeEach
    void submitOneStay() {
        platform.submit(activity("stay", area)).expect(201);
    }

    @Test
    void aDeletedAreaIsGoneButItsActivitiesStay() {
        long before = platform.count("/str/areas");

        assertThat(authority.delete(V0 + "/ca/areas/" + area).expect(204).bytes())
                .isEmpty();

        assertThat(authority.get(V0 + "/ca/areas").at("/areas")).isEmpty();
        assertThat(authority.count("/ca/areas")).isZero();
        assertThat(platform.count("/str/areas")).isEqualTo(before - 1);
        authority.get(V0 + "/ca/areas/" + area).expectError(404, "not_found_error");
        platform.get(V0 + "/str/areas/" + area).expectError(404, "not_found_error");
        authority.delete(V0 + "/ca/areas/" + area).expectError(404, "not_found_error");
        assertRefused(authority.upload(Multipart.area(area)));
        assertRefused(platform.submit(activity("later", area)));
        assertThat(authority.get(V0 + "/ca/activities").each("/activities", "activityId"))
                .containsExactly("stay");
        assertOnlyItsHistoryIsLeft(REGISTRY + "/areas/" + authority.id() + "/" + area);
    }

    @Test
    void theRegistryDeletesAnAreaAsV0Does() {
        String path = REGISTRY + "/areas/" + authority.id() + "/" + area;

        authority.delete(path).expect(204);

        authority.delete(path).expectProblem(404);
        assertRefused(authority.upload(Multipart.area(area)));
    }

    @Test
    void aDeactivatedActivityCannotBeSubmittedAgain() {
        String path = REGISTRY + "/activities/" + platform.id() + "/stay";

        platform.delete(path).expect(204);

        assertThat(authority.count("/ca/activities")).isZero();
        platform.delete(path).expectProblem(404);
        assertRefused(platform.submit(activity("stay", area)));
        assertThat(platform.submitBulk(activity("stay", area), activity("other", area))
                        .expect(200)
                        .each("/results", "status"))
                .containsExactly("NOK", "OK");
        assertThat(authority.get(V0 + "/ca/activities").each("/activities", "activityId"))
                .containsExactly("other");
        assertOnlyItsHistoryIsLeft(path);
    }

    @Test
    void aDeactivatedPlatformCannotWriteUnderAnyName() {
        String path = REGISTRY + "/platforms/" + platform.id();
        ApiClient operator = server.client(ClientRole.OPERATOR);

        operator.delete(path).expect(204);

        operator.delete(path).expectProblem(404);
        assertRefused(platform.submit(activity("later", area)));
        assertRefused(platform.submitBulk(activity("later", area)));
        assertRefused(server.renamed(platform, "Phoenix").submit(activity("later", area)));
        assertThat(authority.get(V0 + "/ca/activities").each("/activities", "activityId"))
                .containsExactly("stay");
        assertOnlyItsHistoryIsLeft(path);
    }

    @Test
    void aDeactivatedAuthorityCannotWriteUnderAnyName() {
        String path = REGISTRY + "/authorities/" + authority.id();

        server.client(ClientRole.OPERATOR).delete(path).expect(204);

        assertRefused(platform.submit(activity("later", area)));
        platform.get(V0 + "/str/areas/" + area).expect(404);
        assertRefused(authority.upload(Multipart.area(Unique.id("area"))));
        assertRefused(server.renamed(authority, "Phoenix").upload(Multipart.area(area)));
        assertOnlyItsHistoryIsLeft(path);
    }

    private void assertOnlyItsHistoryIsLeft(String path) {
        auditor.get(path).expectProblem(404);
        assertThat(auditor.get(path + "/versions").each("/items", "endedAt"))
                .hasSize(1)
                .doesNotContainNull();
    }

    private static void assertRefused(Answer answer) {
        assertThat(answer.expect(422).each("/detail", "type")).containsExactly("business_logic_error");
    }
}
