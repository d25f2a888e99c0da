package eu.sdep.app.backup;

import eu.sdep.app.backup.Backup.LogRoot;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.log.LogCuts;
import eu.sdep.query.export.LogExport;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.Frontier;
import eu.sdep.verifier.ProofFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.transaction.TransactionException;

/**
 * Loads a backup into a schema of its own, migrates and verifies it there, and only then names it {@code sdep}. The
 * read models are left to the caller.
 */
public final class Restore {
    private static final String STAGE = "sdep_restore";

    private final Database database;
    private final Db db;
    private final Schema stage;
    private final List<String> modules;
    private final Progress progress;

    private Restore(Database database, List<String> modules, Progress progress) {
        this.database = database;
        this.db = new Db(database.dataSource());
        this.stage = new Schema(db, STAGE);
        this.modules = modules;
        this.progress = progress;
    }

    /**
     * Restores all, or throws {@link StartupFailure} with the cause and leaves the database as it was.
     *
     * @param modules this release's migrations, in order
     */
    public static LogRoot run(Path file, DatabaseLocation location, List<String> modules, Progress progress) {
        try (BackupFile backup = BackupFile.open(file)) {
            Manifest manifest = backup.manifest();
            for (String module : manifest.migrations().keySet()) {
                if (!modules.contains(module)) {
                    throw Refusals.newer("it has tables of '" + Refusals.printable(module) + "'");
                }
            }
            manifest.tables().keySet().forEach(table -> backup.requireIntact(BackupFile.entryOf(table)));
            try (Database database = Database.open(location, 1)) {
                var restore = new Restore(database, modules, progress);
                return database.exclusively(
                        AdvisoryLock.RESTORE,
                        "Another restore is running.",
                        () -> restore.allOrNothing(backup, manifest));
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new StartupFailure(file + " cannot be read (" + Refusals.reason(failure) + ").", failure);
        } catch (DataIntegrityViolationException failure) {
            throw Refusals.damaged("the database refuses its rows (" + Refusals.reason(failure) + ")");
        } catch (DataAccessException | TransactionException failure) {
            throw new StartupFailure(
                    "The database failed during the restore (" + Refusals.reason(failure) + ").", failure);
        }
    }

    private LogRoot allOrNothing(BackupFile backup, Manifest manifest) {
        requireEmpty();
        // A restore that was killed leaves its stage behind.
        dropStage();
        try {
            migrateTo(manifest.migrations());
            db.transact(() -> load(backup, manifest));
            modules.forEach(module -> database.migrate(STAGE, module));
            db.transact(() -> {
                stage.enter();
                stage.tables().forEach(table -> db.execute("analyze " + table.sql()));
                verify(manifest.log());
                new LogCuts(db).recordRestore();
                requireEmpty();
                db.execute(
                        "drop schema if exists %1$s; alter schema %2$s rename to %1$s".formatted(Schema.LIVE, STAGE));
            });
            return manifest.log();
        } finally {
            dropStage();
        }
    }

    private void verify(LogRoot expected) {
        Frontier tree;
        try {
            // Only those of the newest origin: an earlier one may have ended because the log contradicts it.
            List<Checkpoint> signed = db.sql("""
                    select note from (select origin, note from checkpoint union select origin, note from last_checkpoint) kept
                    where origin = coalesce((select origin from checkpoint order by signed_at desc limit 1), origin)""")
                    .query((row, index) -> Checkpoint.claimedBy(row.getString(1)))
                    .list();
            tree = new LogExport(db)
                    .checkWithoutReadModels(signed, (done, total) -> progress.report("Verifying the log", done, total));
        } catch (ProofFailure fault) {
            throw new StartupFailure("The backup's log does not verify. " + fault.getMessage(), fault);
        }
        if (!LogRoot.of(tree).equals(expected)) {
            throw Refusals.damaged("the log's size and Merkle root are not those in the manifest");
        }
    }

    /** What an extension brings along does not count: hosted databases come with some. */
    private void requireEmpty() {
        db.sql("""
                select nspname || '.' || relname from pg_class join pg_namespace on pg_namespace.oid = relnamespace
                where relkind in ('r', 'p') and nspname !~ '^pg_' and nspname not in ('information_schema', ?)
                  and not exists (
                    select from pg_depend where classid = 'pg_class'::regclass and objid = pg_class.oid and deptype = 'e')
                order by 1 limit 1""")
                .param(STAGE)
                .query((row, index) -> row.getString(1))
                .optional()
                .ifPresent(table -> {
                    throw new StartupFailure("The database is not empty: it has the table " + table
                            + ". Restore into a new database or a new data folder.");
                });
    }

    private void dropStage() {
        db.execute("drop schema if exists " + STAGE + " cascade");
    }

    private void migrateTo(Map<String, String> versions) {
        if (versions.isEmpty()) {
            throw Refusals.damaged("its manifest names no migrations");
        }
        for (String module : modules) {
            String version = versions.get(module);
            if (version != null && !database.migrateTo(STAGE, module, version)) {
                throw Refusals.newer("its tables of '" + module + "' have version " + Refusals.printable(version));
            }
        }
    }

    /** Without triggers and foreign keys, seeded rows can go and the order of the tables does not matter. */
    private void load(BackupFile backup, Manifest manifest) {
        stage.enter();
        List<Schema.Table> tables = stage.tables();
        Set<String> names = tables.stream().map(Schema.Table::name).collect(Collectors.toSet());
        for (String name : manifest.tables().keySet()) {
            if (!names.contains(name)) {
                throw Refusals.damaged(
                        "it has a table '" + Refusals.printable(name) + "' that its migrations do not make");
            }
        }
        List<Schema.ForeignKey> keys = stage.foreignKeys();
        keys.forEach(key -> db.execute(key.drop()));
        int loaded = 0;
        for (Schema.Table table : tables) {
            db.execute("alter table " + table.sql() + " disable trigger user; truncate only " + table.sql());
            copy(backup, table, manifest.tables().get(table.name()));
            db.execute("alter table " + table.sql() + " enable trigger user");
            progress.report("Loading tables", ++loaded, tables.size());
        }
        keys.forEach(key -> db.execute(key.add()));
        stage.setSequences(manifest.sequences());
    }

    private void copy(BackupFile backup, Schema.Table table, Manifest.@Nullable Table described) {
        if (described == null) {
            throw Refusals.damaged("it lacks the table " + table.name());
        }
        if (!described.columns().equals(table.columns())) {
            throw Refusals.damaged("the columns of " + table.name() + " are not those that its migrations make");
        }
        try (InputStream content = backup.read(BackupFile.entryOf(table.name()))) {
            long rows = db.copyIn(table.withColumns(), content);
            if (rows != described.rows()) {
                throw Refusals.damaged(
                        "%s has %d rows, and the manifest says %d".formatted(table.name(), rows, described.rows()));
            }
        } catch (DataIntegrityViolationException failure) {
            throw Refusals.damaged(
                    "the rows of " + table.name() + " cannot be loaded (" + Refusals.reason(failure) + ")");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
