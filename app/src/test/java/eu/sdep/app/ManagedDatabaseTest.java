package eu.sdep.app;

import static eu.sdep.app.support.ActivityJson.activity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import eu.sdep.app.cli.Main;
import eu.sdep.app.support.ActivityJson;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.Multipart;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.StartupFailure;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Databases that an administrator has set up, for a user who is no superuser and does not own them. */
class ManagedDatabaseTest {
    private final DatabaseLocation.External database = TestDatabase.fresh();
    private final JdbcTemplate admin =
            new JdbcTemplate(new DriverManagerDataSource(database.url(), database.user(), database.password()));
    private final String name = admin.queryForObject("select current_database()", String.class);
    private final String user = name + "_user";
    private final String password = Unique.id("password");
    private final Map<String, String> settings =
            Map.of("SDEP_DATABASE_URL", database.url(), "SDEP_DATABASE_USER", user, "SDEP_DATABASE_PASSWORD", password);

    @BeforeEach
    void addTheUser() {
        administer("create role USER login password '" + password + "'; grant create on database DATABASE to USER");
    }

    @Test
    void withoutPublicTheExtensionGetsASchemaOfItsOwn() {
        administer("drop schema public");

        run("client", "list");

        assertThat(admin.queryForObject(
                        "select extnamespace::regnamespace::text from pg_extension where extname = 'pg_trgm'",
                        String.class))
                .isEqualTo("sdep_extensions");
    }

    /** Under a publication, PostgreSQL refuses to update or delete in a table that has no primary key. */
    @Test
    void worksWithTheExtensionElsewhereWithoutPublicAndUnderAPublication() {
        administer("""
                drop schema public; create schema extensions; create extension pg_trgm schema extensions;
                grant usage on schema extensions to USER; create publication everything for all tables""");
        try (TestServer server = TestServer.start(settings)) {
            ApiClient authority = server.authority();
            ApiClient platform = server.platform();
            String area = authority.newArea();
            platform.submit(activity("stay", area)).expect(201);
            platform.submit(activity("stay", area).with("address.thoroughfare", "Harbourside"))
                    .expect(201);
            run("rebuild");

            String search = ApiClient.REGISTRY + "/activities?q=harbour";
            assertThat(authority.get(search).expect(200).at("/items")).hasSize(1);
            run("erase", "--registration-number", ActivityJson.REGISTRATION);
            assertThat(authority.get(search).expect(200).at("/items")).isEmpty();
        }

        assertThat(admin.queryForList("""
                select tablename from pg_publication_tables where not exists (
                    select from pg_index where indisprimary and indrelid = format('%I.%I', schemaname, tablename)::regclass)""", String.class)).isEmpty();
    }

    @Test
    void whileTheDatabaseIsReadOnlyTheNodeIsNotReadyAndWritesGet503(@TempDir Path folder) {
        try (TestServer server = TestServer.start(settings)) {
            ApiClient authority = server.authority();
            ApiClient platform = server.platform();
            String area = authority.newArea();

            administer("alter role USER set default_transaction_read_only = on");
            administer("select pg_terminate_backend(pid, 60000) from pg_stat_activity where usename = 'USER'");
            // Each connection that was ended fails once, for another reason than the one under test.
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> server.anonymous().get("/api/health").status() == 200);
            for (int attempt = 0; attempt < 5; attempt++) {
                server.anonymous().get("/health/ready").expect(503);
                platform.submit(activity("stay", area)).expect(503);
                authority.upload(Multipart.area("other")).expect(503);
            }
            run("backup", folder.resolve("backup.zip").toString());
            var error = new StringWriter();
            var printer = new PrintWriter(error, true);
            assertThat(Main.run(settings, printer, printer, "client", "remove", platform.id()))
                    .isOne();
            assertThat(error.toString()).contains("is read-only").hasLineCount(1);

            // The sessions that are open stay read-only, like those to a primary that became a standby.
            administer("alter role USER reset default_transaction_read_only");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> platform.submit(activity("stay", area)).status() == 201);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> server.anonymous().get("/health/ready").status() == 200);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alter role USER set default_transaction_read_only = on | is read-only
            revoke create on database DATABASE from USER | grant create on database
            revoke create on database DATABASE from USER; create schema sdep authorization USER; create schema sdep_read authorization USER | grant create on database
            create schema sdep_read; grant all on schema sdep_read to USER | alter schema sdep_read owner to
            create schema sdep | alter schema sdep owner to
            create schema hidden; create extension pg_trgm schema hidden | grant usage on schema hidden
            create function show_limit() returns real return 1 | an administrator must create the extension pg_trgm
            """)
    void aDatabaseThatCannotWorkStopsTheStartWithOneSentence(String setUp, String cause) {
        administer(setUp);

        assertThatThrownBy(() -> TestServer.start(settings).close())
                .isInstanceOf(StartupFailure.class)
                .hasMessageContaining(cause)
                .hasMessageNotContainingAny("\n", password);
    }

    private void administer(String statements) {
        admin.execute(statements.replace("USER", user).replace("DATABASE", name));
    }

    private void run(String... command) {
        var out = new StringWriter();
        var printer = new PrintWriter(out, true);
        assertThat(Main.run(settings, printer, printer, command)).as("%s", out).isZero();
    }
}
