package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.client.ClientRole;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class RacesTest {
    private static final int CLIENTS = 20;

    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient auditor = server.client(ClientRole.AUDITOR);

    @Test
    void twentyResubmissionsAtOnceMakeTwentyVersionsThatFollowEachOther() {
        String area = authority.newArea();

        List<String> acknowledged = AtOnce.run(
                CLIENTS,
                index -> platform.submit(activity("stay", area).with("numberOfGuests", index + 1))
                        .expect(201)
                        .string("/createdAt"));

        Answer history = platform.get(REGISTRY + "/activities/" + platform.id() + "/stay/versions");
        List<String> created = history.each("/items", "createdAt");
        assertThat(created).containsExactlyInAnyOrderElementsOf(acknowledged);
        assertThat(history.each("/items", "numberOfGuests")).doesNotHaveDuplicates();
        assertEachEndsWhenTheNextBegins(history);
        assertThat(authority.get(V0 + "/ca/activities").each("/activities", "createdAt"))
                .containsExactly(created.get(CLIENTS - 1));
    }

    @Test
    void twentyUploadsOfOneAreaAtOnceAllSucceedAndMakeOneAuthority() {
        String area = Unique.id("area");

        AtOnce.run(CLIENTS, index -> authority.upload(Multipart.area(area)).expect(201));

        assertEachEndsWhenTheNextBegins(
                authority.get(REGISTRY + "/areas/" + authority.id() + "/" + area + "/versions"));
        assertThat(auditor.get(REGISTRY + "/authorities/" + authority.id() + "/versions")
                        .at("/items"))
                .hasSize(1);
    }

    @Test
    void aNewPlatformsFirstRequestsAllSucceedAndMakeOnePlatform() {
        String area = authority.newArea();

        AtOnce.run(
                CLIENTS,
                index -> platform.submit(activity("stay-" + index, area)).expect(201));

        assertThat(auditor.get(REGISTRY + "/platforms/" + platform.id() + "/versions")
                        .at("/items"))
                .hasSize(1);
        assertThat(authority.count("/ca/activities")).isEqualTo(CLIENTS);
    }

    @Test
    void noActivityFollowsTheDeletionOfItsArea() {
        String area = authority.newArea();

        List<Answer> answers = AtOnce.run(
                CLIENTS,
                index -> index == CLIENTS / 2
                        ? authority.delete(V0 + "/ca/areas/" + area)
                        : platform.submit(activity("stay-" + index, area)));

        long deletedAt = answers.get(CLIENTS / 2).expect(204).position();
        assertThat(answers).extracting(Answer::status).isSubsetOf(201, 204, 422);
        assertThat(authority.get(REGISTRY + "/activities").each("/items", "position"))
                .hasSize((int) answers.stream()
                        .filter(answer -> answer.status() == 201)
                        .count())
                .allMatch(position -> Long.parseLong(position) < deletedAt);
    }

    private static void assertEachEndsWhenTheNextBegins(Answer history) {
        List<String> created = history.each("/items", "createdAt");
        List<String> ended = history.each("/items", "endedAt");
        assertThat(created.stream().map(Instant::parse).toList())
                .hasSize(CLIENTS)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(ended.subList(0, CLIENTS - 1)).isEqualTo(created.subList(1, CLIENTS));
        assertThat(ended.get(CLIENTS - 1)).isNull();
    }
}
