package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.database.Db;
import eu.sdep.query.readmodel.ReadModels;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadModelUpgradeTest {
    @Test
    void readModelsOfAnotherReleaseAreNeverUsedAndAreFilledAnewWhileWritesGoOn() {
        Map<String, String> settings = TestDatabase.freshSettings();
        ApiClient authority;
        ApiClient platform;
        String area;
        try (TestServer earlier = TestServer.start(settings)) {
            authority = earlier.authority();
            platform = earlier.platform();
            area = authority.newArea();
            platform.submitBulk(activities("stay", 30, area)).expect(201);
            assertThat(authority.count("/ca/activities")).isEqualTo(30);

            earlier.bean(Db.class)
                    .execute("update progress set layout = 'another'; update activity_total set total = 7");
            authority.get(V0 + "/ca/activities/count").expect(503);
        }

        try (TestServer writer = TestServer.start(settings, Set.of(Side.COMMAND))) {
            assertThat(writer.bean(ReadModels.class).position()).isZero();
            // More than writers may be ahead of filled read models.
            ApiClient loader = writer.anonymous().withToken(platform.token());
            IntStream.range(0, 22)
                    .forEach(batch -> loader.submitBulk(activities("b" + batch, 1000, area))
                            .expect(201));
        }

        try (TestServer later = TestServer.start(settings)) {
            ApiClient reader = later.anonymous().withToken(authority.token());
            Answer first = await().atMost(Duration.ofMinutes(3))
                    .until(() -> reader.get(V0 + "/ca/activities/count"), answer -> answer.status() != 503);
            assertThat(first.at("/count").intValue()).isEqualTo(22_030);
        }
    }
}
