package eu.sdep.app.backup;

import static eu.sdep.app.support.ActivityJson.activities;
import static eu.sdep.app.support.ActivityJson.activity;
import static eu.sdep.app.support.ApiClient.REGISTRY;
import static eu.sdep.app.support.ApiClient.V0;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import eu.sdep.app.Installation;
import eu.sdep.app.cli.Main;
import eu.sdep.app.support.ApiClient;
import eu.sdep.app.support.TestDatabase;
import eu.sdep.app.support.TestServer;
import eu.sdep.app.support.Unique;
import eu.sdep.events.Digest;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.StartupFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class BackupTest {
    private static final Progress UNHEARD = (step, done, total) -> {};
    private static final DatabaseLocation.External SOURCE = TestDatabase.fresh();
    /** Refusals share it, and each checks that it is still empty. */
    private static final DatabaseLocation.External EMPTY = TestDatabase.fresh();

    @TempDir
    static Path folder;

    private static TestServer server;
    private static ApiClient authority;
    private static ApiClient platform;
    private static ApiClient auditor;
    private static String area;
    private static Path sample;

    private record Result(int exitCode, String out, String err) {}

    @BeforeAll
    static void fill() {
        server = TestServer.start(settings(SOURCE));
        authority = server.authority();
        platform = server.platform();
        auditor = server.client(ClientRole.AUDITOR, ClientRole.MONITOR);
        area = authority.newArea();
        platform.submitBulk(activities("stay", 12, area)).expect(201);
        platform.submit(activity("erased", area).with("registrationNumber", "GONE-1"))
                .expect(201);
        platform.submit(activity("stay-1", area).with("activityName", "Súdwest 🏠"))
                .expect(201);
        platform.delete(REGISTRY + "/activities/" + platform.id() + "/stay-0").expect(204);
        assertThat(sdep(SOURCE, "erase", "--registration", "GONE-1").out()).contains("of 1 activity");
        auditor.get(REGISTRY + "/log/checkpoint").expect(200);
        sample = backUp(SOURCE);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void afterARestoreByAnOwnerWhoIsNoSuperuserEveryAnswerAndTheRootAreTheSame() throws IOException {
        List<String> before = answers(server);
        Path file = newFile();
        DatabaseLocation.External target = ownedByPlainUser();

        Result backedUp = sdep(SOURCE, "backup", file.toString());
        Result restored = sdep(target, "restore", file.toString());

        String root = auditor.get(REGISTRY + "/log/checkpoint")
                .text()
                .lines()
                .toList()
                .get(2);
        assertThat(backedUp.out()).as(backedUp.err()).contains(root);
        assertThat(restored.out()).as(restored.err()).contains(root);
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
        assertThat(value(target, "select position from sdep_read.progress"))
                .isEqualTo(value(SOURCE, "select max(position) from sdep.event"));
        String audiences = "select string_agg(audience, ' ') from sdep.assertion_audience";
        assertThat(value(target, audiences)).isEqualTo(value(SOURCE, audiences));
        assertThatThrownBy(() -> execute(target, "delete from sdep.event")).hasStackTraceContaining("is refused");
        try (TestServer moved = TestServer.start(settings(target))) {
            assertThat(answers(moved)).isEqualTo(before);
            moved.anonymous()
                    .post(
                            V0 + "/auth/token",
                            ApiClient.FORM,
                            "client_id=" + platform.id() + "&client_secret=" + platform.secret())
                    .expect(200);
            moved.anonymous()
                    .withToken(platform.token())
                    .submit(activity("after-the-move", area))
                    .expect(201);
            assertThat(moved.anonymous()
                            .get(REGISTRY + "/log/checkpoint")
                            .expect(200)
                            .text())
                    .doesNotContain(root);
        }
    }

    @Test
    void writesGoOnDuringABackupAndNoneOfThemIsInIt() {
        String head = value(SOURCE, "select max(position) from sdep.event");
        Path file = newFile();
        Backup.take(SOURCE, file, (step, done, total) -> {
            assertThat(file).doesNotExist();
            platform.submit(activity(Unique.id("during"), area)).expect(201);
            auditor.get(REGISTRY + "/log/checkpoint").expect(200);
        });

        assertThat(Restore.run(file, TestDatabase.fresh(), Installation.MODULES, UNHEARD)
                        .size())
                .hasToString(head);
        assertThat(value(SOURCE, "select max(position) from sdep.event")).isNotEqualTo(head);
    }

    @Test
    void aBackupThatFailsLeavesNoFileAndNoneIsOverwritten(@TempDir Path place) throws IOException {
        Path file = place.resolve("backup.zip");
        assertThatThrownBy(() -> Backup.take(SOURCE, file, (step, done, total) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(sdep(EMPTY, "backup", file.toString()).err()).contains("no installation");
        assertThat(sdep(SOURCE, "backup", place.resolve("absent/backup.zip").toString())
                        .err())
                .contains("no such file or folder");
        assertThat(place).isEmptyDirectory();

        Files.writeString(file, "yesterday");
        Result refused = sdep(SOURCE, "backup", file.toString());
        assertThat(refused.exitCode()).isOne();
        assertThat(refused.err()).contains("exists already");
        assertThat(file).hasContent("yesterday");
    }

    @Test
    void aDatabaseThatIsNotEmptyIsRefused() {
        DatabaseLocation.External foreign = TestDatabase.fresh();
        execute(foreign, "create table public.payroll (id integer)");

        assertThat(sdep(foreign, "restore", sample.toString()).err()).contains("not empty", "public.payroll");
        Result refused = sdep(SOURCE, "restore", sample.toString());
        assertThat(refused.exitCode()).isOne();
        assertThat(refused.err()).contains("not empty");
    }

    @Test
    void whatAKilledRestoreLeftDoesNotStopTheNext() {
        DatabaseLocation.External target = TestDatabase.fresh();
        execute(target, "create schema sdep_restore; create table sdep_restore.event (half integer)");

        assertThat(sdep(target, "restore", sample.toString()).exitCode()).isZero();
    }

    @Test
    void anOlderBackupIsLoadedAsItWasAndThenMigratedWithTablesThatNobodyListed() {
        DatabaseLocation.External old = TestDatabase.fresh();
        try (Database database = Database.open(old, 1)) {
            database.migrate("sdep", "infra");
            database.migrateTo("sdep", "later", "1");
        }
        execute(
                old,
                "set search_path = sdep; insert into shelf (label) values ('top'); insert into \"Book\" values (1, 'atlas')");
        Path file = backUp(old);
        DatabaseLocation.External target = TestDatabase.fresh();

        assertThat(refusal(file)).contains("newer release", "'later'");
        Restore.run(
                file,
                target,
                Stream.concat(Installation.MODULES.stream(), Stream.of("later")).toList(),
                UNHEARD);

        assertThat(value(target, "select name || ': ' || upper from sdep.shelf join sdep.\"Book\" on shelf = id"))
                .isEqualTo("top, migrated: ATLAS");
        assertThat(value(target, "insert into sdep.shelf (name) values ('next') returning id"))
                .isEqualTo("2");
        assertThatThrownBy(() -> execute(target, "insert into sdep.\"Book\" values (9, 'lost')"))
                .hasStackTraceContaining("foreign key");
        assertThat(value(target, "select count(*) from sdep.last_checkpoint")).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            delete from event where position = 5 | position 5 is missing
            update event set leaf = convert_to(replace(convert_from(leaf, 'UTF8'), 'SWE', 'NOR'), 'UTF8') | contradicts the checkpoint
            update dwelling set details = '{}' where position = 6 | details at position 6 were changed
            update area_file set content = 'other' | file of the area
            """)
    void aRegisterThatWasChangedBeforeItsBackupIsRefused(String change, String cause) {
        DatabaseLocation.External changed = TestDatabase.fresh();
        Restore.run(sample, changed, Installation.MODULES, UNHEARD);
        execute(changed, "set search_path = sdep; set session_replication_role = replica; " + change);

        assertThat(refusal(backUp(changed))).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format" : 1 | "format" : 2 | newer release
            "infra" : "\\d+" | "infra" : "999" | newer release
            "format" : 1, | `` | names no format
            "log" : | "other" : | malformed
            "rows" : \\d+ | "rows" : null | malformed
            "rows" : \\d+ | "rows" : 77 | the manifest says 77
            "root" : " | "root" : "A | Merkle root
            "size" : | "size" : 99999, "size" : | malformed
            "name" : "leaf" | "name" : "leaf) from program 'true' --" | columns of event
            "area_file" : | "other" : | tables/other.copy is missing
            "sequences" : \\{ | "sequences" : { "other" : 1, | names a sequence
            """)
    void aChangedManifestIsRefused(String pattern, String replacement, String cause) throws IOException {
        Path changed = repacked(
                BackupFile.MANIFEST,
                json -> new String(json, UTF_8)
                        .replaceFirst(pattern, replacement)
                        .replaceAll(",\\s*}", "}")
                        .getBytes(UTF_8));

        assertThat(refusal(changed)).contains(cause);
    }

    @Test
    void aForeignOrCutFileIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(sample);

        assertThat(refusal(newFile())).contains("There is no file");
        assertThat(refusal(Files.write(newFile(), new byte[0]))).contains("not a whole ZIP");
        assertThat(refusal(Files.write(newFile(), Arrays.copyOf(whole, whole.length - 1))))
                .contains("cut off");
        assertThat(refusal(repacked(BackupFile.MANIFEST, json -> null))).contains("is no backup");
        assertThat(refusal(repacked(BackupFile.MANIFEST, json -> new byte[2 << 20])))
                .contains("larger than 1 MiB");
        assertThat(refusal(repacked("tables/client.copy", rows -> Arrays.copyOf(rows, rows.length - 9))))
                .contains("rows of client cannot be loaded");
    }

    @Test
    void aFlippedBitIsRefusedOrChangesNothingThatIsRead() throws IOException {
        byte[] whole = Files.readAllBytes(sample);
        Map<String, String> original = contents(sample);
        var random = new Random(20_241_028);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            byte[] flipped = whole.clone();
            flipped[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(contents(Files.write(folder.resolve("flipped" + round), flipped)))
                        .isEqualTo(original);
            } catch (StartupFailure expected) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aCommentThatIsNoTextIsRefused() throws IOException {
        Path file = folder.resolve("commented");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file), ISO_8859_1)) {
            var entry = new ZipEntry(BackupFile.MANIFEST);
            entry.setComment("ÿ");
            zip.putNextEntry(entry);
        }
        assertThat(refusal(file)).contains("damaged");
    }

    private static Map<String, String> contents(Path file) throws IOException {
        try (BackupFile backup = BackupFile.open(file)) {
            Manifest manifest = backup.manifest();
            Map<String, String> contents = new HashMap<>(Map.of("", manifest.toString()));
            for (String table : manifest.tables().keySet()) {
                backup.requireIntact(BackupFile.entryOf(table));
                contents.put(
                        table,
                        Digest.of(backup.read(BackupFile.entryOf(table)).readAllBytes())
                                .hex());
            }
            return contents;
        }
    }

    /** Tokens from before the move are used after it. */
    private static List<String> answers(TestServer at) {
        ApiClient asAuthority = at.anonymous().withToken(authority.token());
        ApiClient asAuditor = at.anonymous().withToken(auditor.token());
        return Stream.of(
                        Stream.of("/areas", "/activities", "/activities/count")
                                .map(path -> asAuthority.get(V0 + "/ca" + path)),
                        Stream.of(
                                        "/activities",
                                        "/areas",
                                        "/platforms",
                                        "/authorities",
                                        "/events",
                                        "/log/key",
                                        "/log/checkpoint",
                                        "/log/inclusion?position=3&size=9",
                                        "/areas/" + authority.id() + "/" + area + "/file",
                                        "/activities/" + platform.id() + "/stay-1/versions")
                                .map(path -> asAuditor.get(REGISTRY + path)),
                        Stream.of(at.anonymous()
                                .withToken(platform.token())
                                .get(REGISTRY + "/receipts/" + platform.id() + "/stay-1")))
                .flatMap(answers -> answers)
                .map(answer -> answer.expect(200).text())
                .toList();
    }

    private static String refusal(Path file) {
        StartupFailure failure = catchThrowableOfType(
                StartupFailure.class, () -> Restore.run(file, EMPTY, Installation.MODULES, UNHEARD));
        assertThat(failure).isNotNull();
        assertThat(value(EMPTY, "select count(*) from pg_namespace where nspname like 'sdep%'"))
                .isEqualTo("0");
        return failure.getMessage();
    }

    /** The sample with one entry changed, or left out where the change gives null. */
    private static Path repacked(String name, UnaryOperator<byte[]> change) throws IOException {
        Path file = newFile();
        try (var in = new ZipFile(sample.toFile());
                var out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : in.stream().toList()) {
                byte[] content = in.getInputStream(entry).readAllBytes();
                content = entry.getName().equals(name) ? change.apply(content) : content;
                if (content != null) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(content);
                }
            }
        }
        return file;
    }

    private static DatabaseLocation.External ownedByPlainUser() {
        DatabaseLocation.External database = TestDatabase.fresh();
        String password = UUID.randomUUID().toString();
        execute(
                database,
                "create role plain_owner login password '%s'; alter database %s owner to plain_owner"
                        .formatted(password, value(database, "select current_database()")));
        return new DatabaseLocation.External(database.url(), "plain_owner", password);
    }

    private static Path backUp(DatabaseLocation.External database) {
        Path file = newFile();
        Backup.take(database, file, UNHEARD);
        return file;
    }

    private static Path newFile() {
        return folder.resolve(Unique.id("backup"));
    }

    private static Result sdep(DatabaseLocation.External database, String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Main.run(settings(database), new PrintWriter(out), new PrintWriter(err), args);
        return new Result(exitCode, out.toString(), err.toString());
    }

    private static Map<String, String> settings(DatabaseLocation.External database) {
        return Map.of(
                "SDEP_DATABASE_URL",
                database.url(),
                "SDEP_DATABASE_USER",
                database.user(),
                "SDEP_DATABASE_PASSWORD",
                database.password());
    }

    private static void execute(DatabaseLocation.External database, String sql) {
        db(database).execute(sql);
    }

    private static String value(DatabaseLocation.External database, String sql) {
        return db(database).sql(sql).query(String.class).single();
    }

    private static Db db(DatabaseLocation.External database) {
        return new Db(new DriverManagerDataSource(database.url(), database.user(), database.password()));
    }
}
