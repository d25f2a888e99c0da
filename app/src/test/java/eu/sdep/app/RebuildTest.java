package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.query.readmodel.Rebuild;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class RebuildTest {
    /** Its log is longer than one batch of a replay, so that progress is reported part of the way. */
    private static TestServer large;

    private static ApiClient largeAuthority;

    @BeforeAll
    static void fill() {
        large = TestServer.start(Map.of());
        largeAuthority = large.authority();
        String area = largeAuthority.newArea();
        ApiClient platform = large.platform();
        for (int batch = 0; batch < 5; batch++) {
            platform.submitBulk(activities("batch" + batch, 1000, area)).expect(201);
        }
    }

    @AfterAll
    static void stop() {
        large.close();
    }

    @Test
    void afterARebuildEveryAnswerIsTheSame() {
        try (TestServer server = TestServer.start(Map.of())) {
            ApiClient authority = server.authority();
            ApiClient platform = server.platform();
            ApiClient gone = server.platform();
            ApiClient auditor = server.client(ClientRole.AUDITOR, ClientRole.MONITOR, ClientRole.OPERATOR);
            String area = authority.newArea();
            String deleted = authority.newArea();
            platform.submitBulk(activities("stay", 20, deleted)).expect(201);
            gone.submit(activity("stay-0", area)).expect(201);
            server.renamed(authority, "New Council")
                    .upload(Multipart.area(area))
                    .expect(201);
            server.renamed(platform, "New Rentals")
                    .submitBulk(activities("stay", 10, area))
                    .expect(201);
            platform.delete(REGISTRY + "/activities/" + platform.id() + "/stay-0")
                    .expect(204);
            authority.delete(V0 + "/ca/areas/" + deleted).expect(204);
            auditor.delete(REGISTRY + "/platforms/" + gone.id()).expect(204);
            Supplier<List<String>> answers = () -> Stream.concat(
                            Stream.of("/areas", "/areas/count", "/activities", "/activities/count")
                                    .map(path -> authority.get(V0 + "/ca" + path)),
                            Stream.of(
                                            "/activities",
                                            "/areas",
                                            "/platforms",
                                            "/authorities",
                                            "/events",
                                            "/activities/" + platform.id() + "/stay-0/versions",
                                            "/areas/" + authority.id() + "/" + deleted + "/versions",
                                            "/platforms/" + gone.id() + "/versions",
                                            "/authorities/" + authority.id() + "/versions")
                                    .map(path -> auditor.get(REGISTRY + path)))
                    .map(answer -> answer.expect(200).text())
                    .toList();
            List<String> before = answers.get();
            server.bean(JdbcClient.class).sql("delete from activity_version").update();
            assertThat(authority.get(V0 + "/ca/activities").at("/activities")).isEmpty();

            server.bean(Rebuild.class).run(progress -> {});

            assertThat(answers.get()).isEqualTo(before);
        }
    }

    @Test
    void whileARebuildRunsAnswersAreWholeAndCurrentAndWritesGoOn() {
        String area = largeAuthority.newArea();
        ApiClient platform = large.platform();
        long before = largeAuthority.count("/ca/activities");
        List<Rebuild.Progress> reports = new ArrayList<>();

        large.bean(Rebuild.class).run(progress -> {
            reports.add(progress);
            String id = "during-" + reports.size();
            platform.submit(activity(id, area)).expect(201);
            platform.submit(activity("changing", area).with("activityName", id)).expect(201);
            assertThat(platform.get(REGISTRY + "/activities/" + platform.id() + "/changing")
                            .expect(200)
                            .text())
                    .contains(id);
            assertThat(largeAuthority.count("/ca/activities")).isEqualTo(before + reports.size() + 1);
        });

        assertThat(reports.get(0).done()).isPositive().isLessThan(reports.get(0).total());
        Rebuild.Progress last = reports.get(reports.size() - 1);
        assertThat(last.done())
                .isEqualTo(last.total())
                .isGreaterThan(reports.get(0).total());
        assertThat(largeAuthority.count("/ca/activities")).isEqualTo(before + reports.size() + 1);
    }

    @Test
    void anInterruptedRebuildHarmsNothingAndTheNextOneSucceeds() {
        String area = largeAuthority.newArea();
        Supplier<List<String>> answers = () -> Stream.of(
                        V0 + "/ca/activities?limit=20&offset=4990",
                        V0 + "/ca/activities/count",
                        REGISTRY + "/log/checkpoint")
                .map(path -> largeAuthority.get(path).expect(200).text())
                .toList();
        List<String> before = answers.get();
        long count = largeAuthority.count("/ca/activities");
        Rebuild rebuild = large.bean(Rebuild.class);

        assertThatThrownBy(() -> rebuild.run(progress -> {
                    assertThat(progress.done()).isLessThan(progress.total());
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(answers.get()).isEqualTo(before);
        large.platform().submit(activity("after", area)).expect(201);
        assertThat(largeAuthority.count("/ca/activities")).isEqualTo(count + 1);
        List<String> afterWrite = answers.get();
        rebuild.run(progress -> {});
        assertThat(answers.get()).isEqualTo(afterWrite);
    }

    @Test
    void aSecondRebuildIsRefusedWhileOneRuns() {
        Rebuild rebuild = large.bean(Rebuild.class);
        rebuild.run(progress ->
                assertThatThrownBy(() -> rebuild.run(inner -> {})).hasMessage("Another rebuild is running."));
    }
}
