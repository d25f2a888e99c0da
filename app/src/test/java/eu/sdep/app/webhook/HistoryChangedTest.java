package eu.sdep.app.webhook;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.JSON;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.cli.Main;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class HistoryChangedTest {
    private static final String CHANGED = "eu.sdep.HistoryChanged";
    private static final String SUBMITTED = "eu.sdep.ActivitySubmitted";

    @Test
    void afterARestoreTheReceiverIsToldAndNoIdNamesTwoEvents(@TempDir Path folder) {
        String backup = folder.resolve("backup.zip").toString();
        Map<String, String> original = settings();
        Map<String, String> restored = settings();
        var receiver = new Receiver(call -> call == 3 ? 500 : 200);
        ApiClient platform;
        String area;
        long kept;
        try (TestServer server = TestServer.start(original)) {
            platform = server.platform();
            area = server.authority().newArea();
            String webhook = create(platform, receiver);
            kept = submit(platform, "kept", area);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> platform.get(webhook).at("/position").longValue() == kept);
            sdep(original, "backup", backup);
            submit(platform, "lost", area);
            receiver.awaitPositions(2);
        }
        sdep(restored, "restore", backup);

        try (TestServer server = TestServer.start(restored)) {
            ApiClient again = server.anonymous().withToken(platform.token());
            receiver.awaitPositions(3);
            var newcomer = new Receiver();
            create(again, newcomer);
            submit(again, "new", area);

            assertThat(receiver.awaitPositions(5)).containsExactly(kept, kept + 1, kept, kept, kept + 1);
            assertThat(each(receiver, "type")).containsExactly(SUBMITTED, SUBMITTED, CHANGED, CHANGED, SUBMITTED);
            List<String> ids = each(receiver, "id");
            assertThat(ids.get(3)).isEqualTo(ids.get(2));
            assertThat(ids.stream().distinct()).hasSize(4);
            newcomer.awaitPositions(1);
            assertThat(each(newcomer, "type")).containsExactly(SUBMITTED);

            aCutThatIsFoundDuringATurnComesBeforeTheNextChange(server, area);
        }
    }

    private static void aCutThatIsFoundDuringATurnComesBeforeTheNextChange(TestServer server, String area) {
        ApiClient platform = server.platform();
        long first = submit(platform, "first", area);
        long second = submit(platform, "second", area);
        var release = new CompletableFuture<Integer>();
        var receiver = new Receiver(call -> release.join());
        platform.post(REGISTRY + "/webhooks", JSON, "{\"after\":0,\"url\":\"" + receiver.url() + "\"}")
                .expect(201);
        receiver.awaitPositions(1);

        server.bean(JdbcClient.class)
                .sql("insert into log_cut (position) values (?)")
                .param(first - 1)
                .update();
        release.complete(200);

        assertThat(receiver.awaitPositions(4)).containsExactly(first, first - 1, first, second);
        assertThat(each(receiver, "type")).containsExactly(SUBMITTED, CHANGED, SUBMITTED, SUBMITTED);
    }

    private static Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(TestDatabase.freshSettings());
        settings.put("SDEP_WEBHOOK_HOSTS", Receiver.HOST);
        return settings;
    }

    private static String create(ApiClient owner, Receiver receiver) {
        return owner.post(REGISTRY + "/webhooks", JSON, "{\"url\":\"" + receiver.url() + "\"}")
                .expect(201)
                .header("Location");
    }

    private static long submit(ApiClient platform, String id, String area) {
        return platform.submit(activity(id, area)).expect(201).position();
    }

    private static List<String> each(Receiver receiver, String field) {
        return receiver.calls().stream()
                .map(call -> call.event().path(field).stringValue())
                .toList();
    }

    private static void sdep(Map<String, String> settings, String... arguments) {
        var out = new StringWriter();
        var printer = new PrintWriter(out, true);
        assertThat(Main.run(settings, printer, printer, arguments))
                .as("%s", out)
                .isZero();
    }
}
