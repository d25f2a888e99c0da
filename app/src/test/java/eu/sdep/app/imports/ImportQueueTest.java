package eu.sdep.app.imports;

import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.Imported.counts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.Answer;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Imported;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class ImportQueueTest {
    private static final String HEADER =
            "activityId,url,registrationNumber,Street,Postcode,City,Check-in,Check-out,Remarks\n";

    private final TestServer server = TestServer.shared();
    private final JdbcClient sql = server.bean(JdbcClient.class);
    private final ApiClient authority = server.authority();
    private final ApiClient platform = server.platform();
    private final String area = authority.newArea();

    @Test
    void aFullQueueStillAnswersRetriesAndThenRunsInTheOrderOfUpload() {
        Runnable release = Imported.holdBack(server, platform.id());
        List<Answer> queued = IntStream.range(0, 10)
                .mapToObj(number -> uploadNumbered(number).expect(202))
                .toList();

        assertThat(uploadNumbered(9).expect(202).string("/id"))
                .isEqualTo(queued.get(9).string("/id"));
        uploadNumbered(10).expectProblem(429);
        upload(platform, row("stay", "R-10", "")).expectProblem(429);

        release.run();
        Imported.end(platform, queued.get(9));
        assertThat(sql.sql("select id::text from import_job where platform_id = ? order by ended_at")
                        .param(platform.id())
                        .query(String.class)
                        .list())
                .isEqualTo(queued.stream().map(job -> job.string("/id")).toList());
        assertThat(authority.get(REGISTRY + "/activities").each("/items", "registrationNumber"))
                .containsExactly("R-9");
        assertThat(counts(Imported.end(platform, uploadNumbered(10)))).containsExactly(0, 1, 0, 0);
    }

    @Test
    void aQueuedImportDoesNotRenameItsPlatformBack() {
        Runnable release = Imported.holdBack(server, platform.id());
        Answer queued = upload(platform, row("imported", "R-1", ""));
        server.renamed(platform, "The new name").submit(activity("sent", area)).expect(201);

        release.run();

        assertThat(counts(Imported.end(platform, queued))).containsExactly(1, 0, 0, 0);
        assertThat(server.client(ClientRole.AUDITOR)
                        .get(REGISTRY + "/platforms/" + platform.id() + "/versions")
                        .each("/items", "platformName"))
                .containsExactly("The new name");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theImportsOfARemovedClientStop(boolean idIsAddedAgain) {
        Runnable release = Imported.holdBack(server, platform.id());
        String id = upload(platform, row("stay", "R-1", "")).expect(202).string("/id");
        server.bean(Clients.class).remove(platform.id());
        if (idIsAddedAgain) {
            server.bean(Clients.class).add(platform.id(), "Another company", Set.of(ClientRole.PLATFORM));
        }

        release.run();

        String outcome = await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> sql.sql("select concat_ws(': ', status, cause) from import_job where id = ?::uuid")
                                .param(id)
                                .query(String.class)
                                .single(),
                        status -> !status.equals("running"));
        assertThat(outcome).isEqualTo("failed: The client that uploaded this file was removed.");
        assertThat(authority.count("/ca/activities")).isZero();
    }

    @Test
    void twoLargeImportsHoldUpNeitherASmallOneNorAThirdLargeOne() throws SQLException {
        ApiClient second = server.platform();
        ApiClient small = server.platform();
        ApiClient third = server.platform();
        try (Connection connection = server.bean(DataSource.class).getConnection();
                Statement gates = connection.createStatement()) {
            // The two imports wait for one lock when they count row 1,000, and for another at row 2,000.
            gates.execute("""
                    create function wait_at_gate() returns trigger language plpgsql as
                        'begin perform pg_advisory_xact_lock_shared(new.created); return new; end';
                    create trigger gate before update of created on import_job for each row
                        when (new.platform_id in ('%s', '%s')) execute function wait_at_gate();
                    select pg_advisory_lock(1000), pg_advisory_lock(2000)""".formatted(platform.id(), second.id()));
            List<Answer> held;
            try {
                held = List.of(upload(platform, fiveMegabytes(2500)), upload(second, fiveMegabytes(2500)));
                await().atMost(Duration.ofMinutes(1)).until(() -> authority.count("/ca/activities") == 2000);
                Answer waiting = upload(third, fiveMegabytes(500));

                assertThat(counts(Imported.end(small, upload(small, row("stay", "R-1", "")))))
                        .containsExactly(1, 0, 0, 0);

                await().atMost(Duration.ofMinutes(1))
                        .until(() -> sql.sql("""
                        update scheduled_tasks set execution_time = now() - interval '1 minute'
                        where task_name = 'large-import' and task_instance = ?""").param(third.id()).update() == 1);
                gates.execute("select pg_advisory_unlock(1000)");
                assertThat(counts(Imported.end(third, waiting))).containsExactly(500, 0, 0, 0);
            } finally {
                gates.execute("select pg_advisory_unlock_all()");
                gates.execute("drop function wait_at_gate cascade");
            }
            assertThat(counts(Imported.end(platform, held.get(0)))).containsExactly(2500, 0, 0, 0);
            assertThat(counts(Imported.end(second, held.get(1)))).containsExactly(2500, 0, 0, 0);
        }
    }

    private Answer uploadNumbered(int number) {
        return upload(platform.with("Idempotency-Key", "upload-" + number), row("stay", "R-" + number, ""));
    }

    private Answer upload(ApiClient uploader, String rows) {
        return Imported.start(uploader, Imported.form("stays.csv", (HEADER + rows).getBytes(UTF_8), "areaId", area));
    }

    private static String fiveMegabytes(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(number -> row("stay-" + number, "R-" + number, "x".repeat(5_000_000 / rows)))
                .collect(Collectors.joining());
    }

    private static String row(String activityId, String registration, String remarks) {
        return activityId + ",https://rentals.example/1," + registration
                + ",Mill Lane,3511 AB,Eastby,2026-05-04,2026-05-09," + remarks + "\n";
    }
}
