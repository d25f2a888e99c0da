package eu.sdep.infra.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class DatabaseTest {
    @TempDir
    static Path temp;

    static Path folder;
    static Database database;
    static JdbcClient db;

    @BeforeAll
    static void openOverTheRemainsOfAnInterruptedFirstStart() throws IOException {
        folder = temp.resolve("my data");
        for (String draft : List.of("programs-new/bin", "cluster-new/base")) {
            Files.createDirectories(folder.resolve("postgres").resolve(draft));
        }
        database = Database.open(new DatabaseLocation.Embedded(folder), 2);
        db = JdbcClient.create(database.dataSource());
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Test
    void theEmbeddedServerIsDurableAndListensOnlyOnLoopback() {
        assertThat(Stream.of("fsync", "synchronous_commit", "listen_addresses", "unix_socket_directories", "jit")
                        .map(name -> setting(db, name)))
                .containsExactly("on", "on", "127.0.0.1", "", "off");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void onlyTheOwnerCanReadThePasswordAndTheData() throws IOException {
        assertThat(Files.getPosixFilePermissions(folder.resolve("postgres")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(Files.getPosixFilePermissions(folder.resolve("postgres/password")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void modulesThatMigrateOneSchemaTogetherEachGetTheirTables() {
        Stream.of("first", "second", "first", "second")
                .map(module -> CompletableFuture.runAsync(
                        () -> database.migrate("sdep", module), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(db.sql("select tablename from pg_tables where schemaname = 'sdep'")
                        .query(String.class)
                        .list())
                .containsExactlyInAnyOrder("first_table", "second_table", "flyway_first", "flyway_second");
        assertThat(setting(db, "search_path")).isEqualTo("sdep, sdep_read, public");
    }

    @Test
    void aSchemaCountsAsMigratedOnlyWithTheSameScripts() {
        assertThat(database.isMigrated("shelf", "first")).isFalse();
        database.migrate("shelf", "first");
        assertThat(database.isMigrated("shelf", "first")).isTrue();

        db.sql("update shelf.flyway_first set checksum = 1").update();

        assertThatThrownBy(() -> database.migrate("shelf", "first")).isInstanceOf(StartupFailure.class);
    }

    @Test
    void aSchemaIsReplacedForOneTransaction() {
        var sql = new Db(database.dataSource());
        sql.transact(() -> {
            sql.replaceSchema("sdep", "stage");
            assertThat(setting(db, "search_path")).startsWith("stage, sdep_read, public");
        });
        assertThat(setting(db, "search_path")).startsWith("sdep, sdep_read, public");
    }

    @Test
    void aRefusedRowReachesNeitherTheExceptionNorTheServerLog() {
        db.sql("create table public.street (name text unique)").update();

        assertThatThrownBy(() -> db.sql("insert into street values (:name), (:name)")
                        .param("name", "Oude Delft")
                        .update())
                .hasMessageContaining("street_name_key")
                .rootCause()
                .hasMessageNotContaining("Oude Delft");
        assertThat(folder.resolve("postgres/server.log"))
                .content()
                .contains("ready")
                .doesNotContain("Oude Delft");
    }

    @Test
    void commitsAreFlushedEvenWhereTheDatabaseSaysOtherwise() {
        db.sql("create database hasty").update();
        db.sql("alter database hasty set synchronous_commit = off").update();

        try (Database hasty = Database.open(sibling("hasty"), 1)) {
            assertThat(setting(JdbcClient.create(hasty.dataSource()), "synchronous_commit"))
                    .isEqualTo("on");
        }
    }

    @Test
    void anUnusableExternalDatabaseIsRefusedWithTheCause() throws IOException {
        db.sql("create database latin encoding 'LATIN1' locale_provider libc locale 'C' template template0")
                .update();
        int closedPort;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closedPort = socket.getLocalPort();
        }

        assertRefused(sibling("latin"), "has the encoding LATIN1");
        assertRefused(sibling("absent"), "does not exist");
        assertRefused(
                new DatabaseLocation.External(database.address().url(), "sdep", "hunter2"), "user name or password");
        assertRefused(
                external("jdbc:postgresql://127.0.0.1:" + closedPort + "/x?password=hunter2"), "cannot be reached");
        assertRefused(external("postgres://me:hunter2@127.0.0.1/x"), "must look like jdbc:postgresql:");
        assertThatThrownBy(() -> ServerCheck.requireSupported(database.address(), 14, "UTF8"))
                .hasMessageContaining("needs 15 or later");
    }

    @Test
    void anUnusableDataFolderIsRefusedWithTheCause() throws IOException {
        assertRefused(new DatabaseLocation.Embedded(Files.createFile(temp.resolve("file"))), "is not a folder");
        assertRefused(new DatabaseLocation.Embedded(temp.resolve("100%$HOME")), "choose another data folder");
    }

    @Test
    void anAddressNeverPrintsItsPassword() {
        assertThat(Stream.of("//db/x", "//db/x?password=hunter2", "//me:hunter2@db/x", "//db/x?password=a@hunter2")
                        .map(rest ->
                                new DatabaseLocation.External("jdbc:postgresql:" + rest, "me", "hunter2").toString()))
                .allSatisfy(
                        text -> assertThat(text).startsWith("jdbc:postgresql:").doesNotContain("hunter2"));
    }

    private static void assertRefused(DatabaseLocation location, String cause) {
        assertThatThrownBy(() -> Database.open(location, 1).close())
                .isInstanceOf(StartupFailure.class)
                .hasMessageContaining(cause)
                .hasMessageNotContainingAny("\n", "hunter2");
    }

    private static DatabaseLocation.External external(String url) {
        return new DatabaseLocation.External(url, null, null);
    }

    private static DatabaseLocation.External sibling(String name) {
        var address = database.address();
        return new DatabaseLocation.External(
                address.url().replace("/postgres?", "/" + name + "?"), address.user(), address.password());
    }

    private static String setting(JdbcClient client, String name) {
        return client.sql("select current_setting(?)")
                .param(name)
                .query(String.class)
                .single();
    }
}
