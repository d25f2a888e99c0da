package eu.sdep.app.registry;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.client.ClientRole;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class EventsTest {
    private final TestServer server = TestServer.shared();
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final ApiClient auditor = server.client(ClientRole.AUDITOR);
    private final String area = Unique.id("area");
    private final long start =
            authority.upload(Multipart.area(area)).expect(201).position();

    @Test
    void anAuditorReplaysWhatHappenedInOrderAndWithoutGaps() {
        long submitted =
                platform.submitBulk(activities("stay", 2, area)).expect(201).position();
        long withdrawn = platform.delete(REGISTRY + "/activities/" + platform.id() + "/stay-0")
                .expect(204)
                .position();
        long deleted = authority.delete(V0 + "/ca/areas/" + area).expect(204).position();

        Answer log = events("after=" + (start - 2));

        assertThat(log.each("/items", "type"))
                .containsExactly(
                        "AuthorityVersioned",
                        "AreaVersioned",
                        "PlatformVersioned",
                        "ActivitySubmitted",
                        "ActivitySubmitted",
                        "ActivityDeactivated",
                        "AreaDeactivated");
        assertThat(log.each("/items", "position"))
                .isEqualTo(LongStream.rangeClosed(start - 1, start + 5)
                        .mapToObj(Long::toString)
                        .toList());
        assertThat(List.of(submitted, withdrawn, deleted)).containsExactly(start + 3, start + 4, start + 5);
        assertThat(log.each("/items", "recordedAt").stream().map(Instant::parse).toList())
                .isSorted();
    }

    @Test
    void anEventAgreesWithItsStoredBytesAndHoldsNoDwellingDetails() {
        Answer stored = platform.submit(activity("stay", area).with("activityName", "Canal loft"))
                .expect(201);

        Answer log = events("after=" + (stored.position() - 1));

        String leaf = new String(Base64.getDecoder().decode(log.string("/items/0/leaf")), UTF_8);
        assertThat(JsonMapper.shared().readTree(leaf).get("data")).isEqualTo(log.at("/items/0/data"));
        assertThat(log.string("/items/0/actor")).isEqualTo(platform.id());
        assertThat(log.string("/items/0/recordedAt")).isEqualTo(stored.string("/createdAt"));
        assertThat(leaf + log.text())
                .doesNotContain("Canal loft", ActivityJson.STREET, ActivityJson.URL, ActivityJson.REGISTRATION);
    }

    @Test
    void filtersNarrowTheLogAndCombine() {
        platform.submitBulk(activities("stay", 2, area)).expect(201);
        platform.submit(activity("stay-0", area)).expect(201);

        assertThat(events("actor=" + platform.id()).at("/items")).hasSize(4);
        assertThat(events("actor=" + platform.id() + "&type=PlatformVersioned").at("/items"))
                .hasSize(1);
        assertThat(events("stream=activity/" + platform.id() + "/stay-0").each("/items", "version"))
                .containsExactly("1", "2");
        String first = "actor=" + platform.id() + "&after=" + start + "&limit=3";
        assertThat(events(first + "&cursor=" + ApiClient.encode(events(first).string("/next")))
                        .each("/items", "version"))
                .containsExactly("2");
    }

    @Test
    void aRefusedWriteLeavesNoEvent() {
        authority.upload(Multipart.area("Not an id")).expect(422);
        authority.delete(V0 + "/ca/areas/" + Unique.id("nowhere")).expect(404);
        platform.submit(activity("stay", area).without("url")).expect(422);

        assertThat(events("after=" + start).at("/items")).isEmpty();
    }

    private Answer events(String query) {
        return auditor.get(REGISTRY + "/events?" + query).expect(200);
    }
}
