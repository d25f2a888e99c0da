package eu.sdep.command.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.frequency;
import static java.util.Objects.requireNonNullElseGet;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryImport;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.StoredJson;
import eu.sdep.infra.sheet.RecordSheet;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table {@code import_job}: how far each import has got, and what it came to. */
record ImportTable(Db db) {
    private static final String SHOWN = """
select id, number, filename, dry_run, status, rows, created, updated, unchanged, refused, skipped, cause, cause_code, columns, notes,
    kind, created_at, ended_at, exists (select from import_chunk where import_id = id) as file_kept
from import_job""";

    /** The options that may hold dwelling details. They are kept apart, and no longer than the file. */
    private record Given(
            @Nullable String sheet,
            @Nullable String defaults,
            @Nullable String units,
            @Nullable SheetOptions saved) {
        static final Given NOTHING = new Given(null, null, null, null);

        static Given of(ResultSet row) throws SQLException {
            byte[] given = row.getBytes("given");
            return given == null ? NOTHING : StoredJson.MAPPER.readValue(given, Given.class);
        }
    }

    private record Numbered(long number, RegistryImport job) {}

    void add(
            UUID id,
            Caller caller,
            @Nullable String filename,
            boolean dryRun,
            SheetOptions options,
            @Nullable SheetOptions saved) {
        db.sql("""
                insert into import_job (id, platform_id, platform_name, request_id, filename, dry_run, options, mapping, issued_at, kind, given)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(id, caller.id(), caller.name(), caller.requestId())
                .param(filename)
                .param(dryRun)
                .param(StoredJson.MAPPER.writeValueAsBytes(with(options, null, Given.NOTHING)))
                .param(options.mapping() == null ? null : options.mapping().getBytes(UTF_8))
                .param(Db.timestamp(requireNonNullElseGet(caller.identity().issuedAt(), Instant::now)))
                .param(options.kind().toString())
                .param(StoredJson.MAPPER.writeValueAsBytes(
                        new Given(options.sheet(), options.defaults(), options.units(), saved)))
                .update();
    }

    /** A file that is imported again keeps the time of its upload, which erasure goes by. */
    void copyReceivedTime(UUID id, UUID earlier) {
        db.sql("update import_job set received_at = (select received_at from import_job where id = ?) where id = ?")
                .params(earlier, id)
                .update();
    }

    long unfinished(String platformId) {
        return db.count("import_job", new Conditions().and("status = 'running' and platform_id = ?", platformId));
    }

    Optional<RegistryImport> find(Caller caller, UUID id) {
        return db.sql(SHOWN + " where id = ? and platform_id = ? and kind = any(?)")
                .params(id, caller.id(), kindsOf(caller))
                .query((row, index) -> shown(row))
                .optional();
    }

    Page<RegistryImport> list(Caller caller, long before, int limit) {
        List<Numbered> rows = db.sql(
                        SHOWN + " where platform_id = ? and kind = any(?) and number < ? order by number desc limit ?")
                .params(caller.id(), kindsOf(caller), before, limit + 1)
                .query((row, index) -> new Numbered(row.getLong("number"), shown(row)))
                .list();
        return Page.of(rows, limit, Numbered::number, Numbered::job);
    }

    SheetOptions options(UUID id) {
        return db.sql("select options, mapping, given from import_job where id = ?")
                .param(id)
                .query((row, index) -> options(row, Given.of(row)))
                .single();
    }

    boolean isErased(UUID id) {
        return db.sql("select erased from import_job where id = ?")
                .param(id)
                .query(Boolean.class)
                .single();
    }

    Optional<RunningImport> oldestRunning(String platformId) {
        return db.sql("""
                select *, created + updated + unchanged + refused as handled,
                    exists (select from import_chunk chunk where import_id = id and chunk.number = 4) as large
                from import_job where status = 'running' and platform_id = ? order by number limit 1""").param(platformId).query((row, index) -> running(row)).optional();
    }

    /** Gives the number of attempts since the import last got further. */
    int countAttempt(UUID id) {
        return db.sql("update import_job set attempts = attempts + 1 where id = ? returning attempts")
                .param(id)
                .query(Integer.class)
                .single();
    }

    void forgetAttempts(UUID id) {
        db.sql("update import_job set attempts = 0 where id = ?").param(id).update();
    }

    void describe(UUID id, RecordSheet.Description file) {
        db.sql(
                        "update import_job set rows = ?, skipped = ?, columns = ?, notes = ? where id = ? and status = 'running'")
                .params(file.rows(), file.skipped())
                .param(StoredJson.MAPPER.writeValueAsBytes(
                        file.headings().stream().map(RegistryImport.Header::of).toList()))
                .param(StoredJson.MAPPER.writeValueAsBytes(file.notes()))
                .param(id)
                .update();
    }

    /** False if another node has counted these rows, or the import has ended. */
    boolean count(UUID id, long handledBefore, List<Outcome.Effect> effects, int refused) {
        return db.sql("""
                update import_job
                set created = created + ?, updated = updated + ?, unchanged = unchanged + ?, refused = refused + ?, attempts = 0
                where id = ? and status = 'running' and created + updated + unchanged + refused = ?""")
                        .params(
                                frequency(effects, Outcome.Effect.CREATED),
                                frequency(effects, Outcome.Effect.UPDATED),
                                frequency(effects, Outcome.Effect.UNCHANGED),
                                refused,
                                id,
                                handledBefore)
                        .update()
                == 1;
    }

    void finish(UUID id) {
        db.sql("update import_job set status = 'done', ended_at = now() where id = ? and status = 'running'")
                .param(id)
                .update();
    }

    void fail(UUID id, String code, String cause) {
        db.sql(
                        "update import_job set status = 'failed', ended_at = now(), cause_code = ?, cause = ? where id = ? and status = 'running'")
                .params(code, cause.replace('\0', ' '), id)
                .update();
    }

    private static String[] kindsOf(Caller caller) {
        return Uploaders.kindsOf(caller).stream().map(SheetKind::toString).toArray(String[]::new);
    }

    private static RunningImport running(ResultSet row) throws SQLException {
        Given given = Given.of(row);
        SheetOptions options = options(row, given);
        return new RunningImport(
                row.getObject("id", UUID.class),
                uploader(row, options.kind()),
                Db.instant(row, "created_at"),
                row.getBoolean("dry_run"),
                options,
                given.saved(),
                row.getLong("handled"),
                row.getBoolean("large"));
    }

    private static Caller uploader(ResultSet row, SheetKind kind) throws SQLException {
        var identity = new Identity(
                row.getString("platform_id"),
                row.getString("platform_name"),
                List.of(Uploaders.role(kind).claim(), Role.WRITE.claim()),
                Db.instantOrNull(row, "issued_at"));
        return new Caller(identity, row.getString("request_id"));
    }

    private static SheetOptions options(ResultSet row, Given given) throws SQLException {
        byte[] mapping = row.getBytes("mapping");
        return with(
                StoredJson.MAPPER.readValue(row.getBytes("options"), SheetOptions.class),
                mapping == null ? null : new String(mapping, UTF_8),
                given);
    }

    /** The mapping is kept apart, since it quotes the file and is erased with it. */
    private static SheetOptions with(SheetOptions options, @Nullable String mapping, Given given) {

        return new SheetOptions(
                options.zone(),
                options.areaId(),
                mapping,
                options.dateOrder(),
                options.encoding(),
                options.kind(),
                given.sheet(),
                given.defaults(),
                given.units());
    }

    private static RegistryImport shown(ResultSet row) throws SQLException {
        byte[] columns = row.getBytes("columns");
        byte[] notes = row.getBytes("notes");
        return new RegistryImport(
                row.getString("id"),
                row.getString("filename"),
                row.getBoolean("dry_run"),
                row.getString("status"),
                row.getLong("rows"),
                row.getLong("created"),
                row.getLong("updated"),
                row.getLong("unchanged"),
                row.getLong("refused"),
                row.getString("cause"),
                row.getString("cause_code"),
                columns == null
                        ? List.of()
                        : List.of(StoredJson.MAPPER.readValue(columns, RegistryImport.Header[].class)),
                row.getBoolean("file_kept"),
                Timestamps.format(Db.instant(row, "created_at")),
                Timestamps.formatOrNull(Db.instantOrNull(row, "ended_at")),
                row.getString("kind"),
                row.getLong("skipped"),
                notes == null ? List.of() : List.of(StoredJson.MAPPER.readValue(notes, String[].class)));
    }
}
