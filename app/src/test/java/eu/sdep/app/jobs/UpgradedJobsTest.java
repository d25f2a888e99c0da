package eu.sdep.app.jobs;

import static eu.sdep.app.support.ActivityJson.activity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Receiver;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.Db;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UpgradedJobsTest {
    /** The rows are those of a first-release node that died with a claim on an import and a lease on a webhook. */
    @Test
    void theImportsAndWebhooksOfTheFirstReleaseGoOn() {
        DatabaseLocation.External location = TestDatabase.fresh();
        var receiver = new Receiver();
        try (Database database = Database.open(location, 1)) {
            List.of("infra", "command-side", "webhooks").forEach(module -> database.migrateTo("sdep", module, "1"));
            new Db(database.dataSource()).execute("""
                    insert into client (id, registration, name, roles, secret_hash) values ('lets', gen_random_uuid(), 'Lets', '{PLATFORM}', 'x');
                    insert into import_job (id, platform_id, platform_name, request_id, dry_run, options, claimed_until, attempts)
                    select gen_random_uuid(), 'lets', 'Lets', 'r', false, '{"zone":"Europe/Amsterdam","areaId":"nowhere"}', now() + interval '10 s', 1
                    from generate_series(1, 2);
                    insert into import_chunk select id, 0, 'url,registrationNumber,Street,Postcode,City,Check-in,Check-out
                    https://rentals.example/1,R-1,Mill Lane,3511 AB,Eastby,2026-05-04,2026-05-09' from import_job;
                    insert into webhook (id, client_id, roles, url, secret, types, area_ids, platform_ids, active, position, lease, leased_until)
                    values (gen_random_uuid(), 'later', '{PLATFORM}', '%s', 'whsec_c2VjcmV0', '{}', '{}', '{}', true, 0, gen_random_uuid(), 'infinity')
                    """.formatted(receiver.url()));
        }

        try (TestServer server = TestServer.start(Map.of(
                "SDEP_DATABASE_URL", location.url(),
                "SDEP_DATABASE_USER", location.user(),
                "SDEP_DATABASE_PASSWORD", location.password(),
                "SDEP_WEBHOOK_HOSTS", Receiver.HOST))) {
            Db db = server.bean(Db.class);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(db.sql("select status || ' ' || refused from import_job")
                                    .query(String.class)
                                    .list())
                            .containsExactly("done 1", "done 1"));

            ApiClient platform = server.platform();
            db.sql("update webhook set client_id = ?, version = version + 1")
                    .param(platform.id())
                    .update();
            long position = platform.submit(activity("stay", server.authority().newArea()))
                    .position();
            assertThat(receiver.awaitPositions(1)).containsExactly(position);
        }
    }
}
