package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.V0;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.AtOnce;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Visitor;
import eu.sdep.infra.database.DatabaseLocation;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class DatabaseOutageTest {
    @Test
    void whileTheDatabaseIsAwayCallersAreToldToRetryAndAfterwardsAllIsThere() {
        DatabaseLocation.External elsewhere = TestDatabase.fresh();
        JdbcClient admin =
                JdbcClient.create(new DriverManagerDataSource(elsewhere.url(), elsewhere.user(), elsewhere.password()));
        try (TestServer server = TestServer.start(Map.of())) {
            String database = server.bean(JdbcClient.class)
                    .sql("select current_database()")
                    .query(String.class)
                    .single();
            ApiClient authority = server.authority();
            ApiClient platform = server.platform();
            String area = authority.newArea();
            platform.submit(activity("before", area)).expect(201);

            Visitor visitor = Visitor.signedIn(server, authority);

            admin.sql("alter database " + database + " allow_connections false").update();
            admin.sql("select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = ?")
                    .param(database)
                    .query()
                    .listOfRows();

            assertThat(server.anonymous().get("/api/health").expect(422).text())
                    .isEqualTo("{\"database_available\":\"NOK\"}");
            server.anonymous().get("/health/live").expect(200);
            assertThat(visitor.get("/stays").expect(503).header("Content-Type")).startsWith("text/html");
            String credentials = "client_id=" + platform.id() + "&client_secret=" + ApiClient.encode(platform.secret());
            for (Answer answer : AtOnce.run(5, index -> switch (index) {
                case 0 -> platform.submit(activity("during", area));
                case 1 -> authority.upload(Multipart.area(area));
                case 2 -> server.anonymous().post(V0 + "/auth/token", ApiClient.FORM, credentials);
                case 3 -> server.anonymous().get("/health/ready");
                default -> authority.get(V0 + "/ca/activities");
            })) {
                assertThat(answer.expectError(503, "service_unavailable").header("Retry-After"))
                        .isNotNull();
            }

            admin.sql("alter database " + database + " allow_connections true").update();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> platform.submit(activity("after", area)).status() == 201);
            Answer list = await().atMost(Duration.ofMinutes(1))
                    .until(() -> authority.get(V0 + "/ca/activities"), answer -> answer.status() != 503);
            assertThat(list.each("/activities", "activityId")).containsExactly("after", "before");
            server.anonymous().get("/health/ready").expect(200);
            server.anonymous()
                    .post(V0 + "/auth/token", ApiClient.FORM, credentials)
                    .expect(200);
        }
    }
}
