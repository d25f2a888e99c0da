package eu.sdep.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Imports a file and waits for the end. */
public final class Imported {
    public static final String IMPORTS = ApiClient.REGISTRY + "/imports";

    private Imported() {}

    /** The options are names and values by turns. */
    public static Multipart form(String filename, byte[] content, String... options) {
        var form = new Multipart().file(filename, content);
        for (int i = 0; i < options.length; i += 2) {
            form.field(options[i], options[i + 1]);
        }
        return form;
    }

    public static Answer start(ApiClient platform, Multipart form) {
        return platform.send("POST", IMPORTS, Multipart.CONTENT_TYPE, form.bytes());
    }

    public static Answer csv(ApiClient platform, String content, String... options) {
        return end(platform, start(platform, form("stays.csv", content.getBytes(UTF_8), options)));
    }

    public static Answer end(ApiClient platform, Answer started) {
        String location = started.expect(202).header("Location");
        return await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(20))
                .until(
                        () -> platform.get(location).expect(200),
                        job -> !job.string("/status").equals("running"));
    }

    /** Keeps a platform's imports waiting, as if another node were working on them, until the result is run. */
    public static Runnable holdBack(TestServer server, String platformId) {
        JdbcClient sql = server.bean(JdbcClient.class);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> sql.sql("""
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked)
                values ('small-import', ?, now(), true) on conflict do nothing""").param(platformId).update() == 1);
        return () -> sql.sql("update scheduled_tasks set picked = false where task_instance = ?")
                .param(platformId)
                .update();
    }

    /** Created, updated, unchanged and refused, of an import that must be done. */
    public static List<Integer> counts(Answer job) {
        assertThat(job.string("/status")).as("%s", job).isEqualTo("done");
        return Stream.of("/created", "/updated", "/unchanged", "/refused")
                .map(count -> job.at(count).intValue())
                .toList();
    }
}
