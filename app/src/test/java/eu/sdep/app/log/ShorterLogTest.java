package eu.sdep.app.log;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.Side;
import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.Sdep;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.LogCuts;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.NewEvent;
import eu.sdep.infra.log.Origin;
import eu.sdep.infra.log.Overtaken;
import eu.sdep.infra.log.Timeline;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A copy of the database takes the place of the original while a node runs, as in a failover to a standby that was behind. */
class ShorterLogTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String CHANGES = REGISTRY + "/changes?after=";

    private final Map<String, String> settings = TestDatabase.freshSettings();
    private final DatabaseLocation.External elsewhere = TestDatabase.fresh();
    private final JdbcClient admin =
            JdbcClient.create(new DriverManagerDataSource(elsewhere.url(), elsewhere.user(), elsewhere.password()));
    private final String name = settings.get("SDEP_DATABASE_URL").replaceFirst(".*/(test_\\d+).*", "$1");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingRestsOnLostEventsAndReadersAreToldWhereHistoryChanged(
            boolean grownPastTheOldEnd, @TempDir Path folder) {
        try (TestServer server = TestServer.start(settings)) {
            ApiClient authority = server.authority();
            ApiClient platform = server.platform();
            ApiClient monitor = server.client(ClientRole.MONITOR);
            String kept = authority.newArea();
            long cut = platform.submit(activity("kept", kept).with("activityName", "first"))
                    .position();
            whileDisconnected("create database " + name + "_copy template " + name);

            answered(() -> authority.upload(Multipart.area("lost"))).expect(201);
            answered(() -> platform.submitBulk(activities("lost", 5, "lost"))).expect(201);
            answered(() -> platform.submit(activity("kept", kept).with("activityName", "lost")))
                    .expect(201);
            Answer followed = answered(() -> authority.get(CHANGES + 0));
            long oldEnd = followed.at("/position").longValue();
            if (grownPastTheOldEnd) {
                grow(platform, kept);
            }
            whileDisconnected(
                    "drop database " + name + " with (force)", "alter database " + name + "_copy rename to " + name);

            assertThat(answered(() -> platform.submit(activity("orphan", "lost")))
                            .expect(422)
                            .text())
                    .contains("area not found");
            answered(() -> platform.submitBulk(activities("after", 20, kept))).expect(201);
            platform.submit(activity("kept", kept).with("activityName", "again"))
                    .expect(201);
            assertThat(answered(() -> authority.get(REGISTRY + "/activities/" + platform.id() + "/kept/versions"))
                            .each("/items", "activityName"))
                    .containsExactly("first", "again");
            assertThat(authority.count("/ca/activities")).isEqualTo(grownPastTheOldEnd ? 51 : 21);

            Answer told = authority.get(CHANGES + oldEnd).expectProblem(400);
            assertThat(told.header("Sdep-History-Changed-After")).isEqualTo(Long.toString(cut));
            assertThat(told.string("/detail")).contains("history changed after position " + cut);
            authority
                    .with("Accept", "text/event-stream")
                    .with("Last-Event-ID", "" + oldEnd)
                    .get(CHANGES + 0)
                    .expect(400);
            authority
                    .post(REGISTRY + "/collections", JSON, "{\"position\":" + oldEnd + "}")
                    .expectProblem(422);

            Answer again = authority.get(CHANGES + cut).expect(200);
            assertThat(again.each("/items", "activityId")).contains("after-0").doesNotContain("lost-0");
            authority.get(CHANGES + again.at("/position")).expect(200);

            // With the time of its position, a reader is told also after another reader of its client has gone back.
            assertThat(authority.get(bookmark(followed)).expect(400).header("Sdep-History-Changed-After"))
                    .isEqualTo(Long.toString(cut));
            monitor.get(bookmark(again)).expect(200);

            Path export = folder.resolve("log.txt");
            Sdep.run(settings, "audit", "export", export);
            Sdep.run(
                    settings,
                    "audit",
                    "verify",
                    export,
                    "--key",
                    monitor.get(REGISTRY + "/log/key").text().strip());
        }
    }

    @Test
    void aDecisionFromBeforeTheLossIsNotStored() {
        DatabaseLocation.External location = TestDatabase.fresh();
        try (Database database = Database.open(location, 2)) {
            database.migrate("sdep", "infra");
            var db = new Db(database.dataSource());
            var timeline = new Timeline(db);
            try (var writer = new LogWriter(db, timeline)) {
                writer.append(terms(timeline), renamed(1));
                AppendTerms decided = terms(timeline);
                db.execute("alter table event disable trigger user; delete from event");

                assertThatThrownBy(() -> writer.append(decided, renamed(2))).isInstanceOf(Overtaken.class);
                assertThat(new LogCuts(db).after(0))
                        .extracting(LogCuts.Cut::position)
                        .containsExactly(0L);
            }
        }
    }

    private static AppendTerms terms(Timeline timeline) {
        return new AppendTerms(new Origin("test", "request"), timeline.head(), event -> false, entries -> {});
    }

    private static List<NewEvent> renamed(int version) {
        return List.of(
                new NewEvent(new PlatformVersioned("rentals", new UUID(0, 1), "Name " + version), version, null));
    }

    private static String bookmark(Answer page) {
        return CHANGES + page.at("/position") + "&afterTime=" + page.header("Sdep-Position-Time");
    }

    /** Another node, which never saw the lost events, writes to the copy. */
    private void grow(ApiClient platform, String area) {
        Map<String, String> copy = new HashMap<>(settings);
        copy.put("SDEP_DATABASE_URL", settings.get("SDEP_DATABASE_URL").replace(name, name + "_copy"));
        try (TestServer other = TestServer.start(copy, Set.of(Side.COMMAND))) {
            other.anonymous()
                    .withToken(platform.token())
                    .submitBulk(activities("other", 30, area))
                    .expect(201);
        }
    }

    private void whileDisconnected(String... statements) {
        admin.sql("alter database " + name + " allow_connections false").update();
        admin.sql("select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = ?")
                .param(name)
                .query()
                .listOfRows();
        Stream.of(statements).forEach(statement -> admin.sql(statement).update());
        admin.sql("alter database " + name + " allow_connections true").update();
    }

    private static Answer answered(Callable<Answer> request) {
        return await().atMost(PATIENCE).until(request, answer -> answer.status() != 503);
    }
}
