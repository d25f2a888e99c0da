package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.query.readmodel.Rebuild;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class RebuildTest {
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
}
