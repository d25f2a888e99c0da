package eu.sdep.app;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SidesTest {
    private static final Map<String, String> DATABASE = TestDatabase.freshSettings();
    private static TestServer commands;
    private static TestServer queries;

    @BeforeAll
    static void startTogetherOnAnEmptyDatabase() {
        List<TestServer> nodes = AtOnce.run(2, index -> TestServer.start(DATABASE, Set.of(Side.values()[index])));
        commands = nodes.get(0);
        queries = nodes.get(1);
    }

    @AfterAll
    static void stop() {
        commands.close();
        queries.close();
    }

    @Test
    void whatTheCommandSideStoresIsInTheNextReadOfTheQuerySide() {
        ApiClient authority = commands.authority();
        ApiClient platform = commands.platform();
        String area = authority.newArea();
        for (int stored = 1; stored <= 5; stored++) {
            platform.submit(ActivityJson.activity("stay-" + stored, area)).expect(201);
            assertThat(on(queries, authority).count("/ca/activities")).isEqualTo(stored);
        }
    }

    @Test
    void neitherSideServesTheRoutesOfTheOther() {
        ApiClient authority = queries.authority();
        authority.upload(Multipart.area("centre")).expect(405);
        on(commands, authority).get(ApiClient.V0 + "/ca/areas").expect(405);
        on(commands, authority).get(ApiClient.V0 + "/ca/activities").expect(404);
    }

    @Test
    void bothGiveTokensProbesMetricsAndDocuments() {
        for (TestServer node : List.of(commands, queries)) {
            node.anonymous().get("/health/ready").expect(200);
            assertThat(node.client(ClientRole.OPERATOR)
                            .get("/metrics")
                            .expect(200)
                            .text())
                    .contains("sdep_projection_lag_events");
            for (String face : List.of("v0", "str/v1", "ca/v1", "ama/v1", "sta/v1", "registry/v1")) {
                node.anonymous().get("/api/" + face + "/openapi.json").expect(200);
            }
        }
    }

    private static ApiClient on(TestServer node, ApiClient client) {
        return node.anonymous().withToken(client.token());
    }
}
