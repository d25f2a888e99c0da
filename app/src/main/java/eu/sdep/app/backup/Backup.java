package eu.sdep.app.backup;

import static java.util.Objects.requireNonNull;

import eu.sdep.infra.database.Database;
import eu.sdep.infra.database.DatabaseLocation;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.OwnerOnly;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.log.EventLog;
import eu.sdep.verifier.Frontier;
import eu.sdep.verifier.Merkle;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Writes one snapshot of the schema {@code sdep} to a file. It changes nothing in the database, so it never migrates. */
public final class Backup {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Db db;
    private final Schema schema;
    private final Progress progress;

    private Backup(Db db, Progress progress) {
        this.db = db;
        this.schema = new Schema(db, Schema.LIVE);
        this.progress = progress;
    }

    /** The number of events in a log, and the root of their Merkle tree in Base64, as a checkpoint gives it. */
    public record LogRoot(long size, String root) {
        static LogRoot of(Frontier tree) {
            return new LogRoot(tree.size(), Base64.getEncoder().encodeToString(tree.root()));
        }
    }

    /** The file appears whole or not at all. Throws {@link StartupFailure} with the cause. */
    public static LogRoot take(DatabaseLocation location, Path file, Progress progress) {
        requireAbsent(file);
        if (location instanceof DatabaseLocation.Embedded embedded && !Files.isDirectory(embedded.dataFolder())) {
            throw noInstallation();
        }
        try (Database database = Database.open(location, 1)) {
            return new Backup(new Db(database.dataSource()), progress).writeTo(file);
        } catch (IOException | UncheckedIOException failure) {
            throw new StartupFailure(file + " cannot be written (" + Refusals.reason(failure) + ").", failure);
        } catch (DataAccessException | TransactionException failure) {
            throw new StartupFailure(
                    "The database failed during the backup (" + Refusals.reason(failure) + ").", failure);
        }
    }

    private LogRoot writeTo(Path file) throws IOException {
        // A temporary file is its owner's alone from the start.
        Path draft = Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), "sdep-backup-", ".part");
        draft.toFile().deleteOnExit();
        try {
            Manifest manifest;
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                    var zip = new ZipOutputStream(
                            new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES))) {
                zip.setLevel(Deflater.BEST_SPEED);
                manifest = db.inTransaction(() -> snapshot(zip));
                zip.putNextEntry(new ZipEntry(BackupFile.MANIFEST));
                zip.write(BackupFile.JSON.writeValueAsBytes(manifest));
                zip.finish();
                zip.flush();
                channel.force(true);
            }
            requireAbsent(file);
            OwnerOnly.publish(draft, file);
            return manifest.log();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Manifest snapshot(ZipOutputStream zip) {
        db.execute("set transaction isolation level repeatable read, read only");
        schema.enter();
        Instant takenAt = Instant.now();
        Map<String, String> migrations = schema.migrations();
        if (migrations.isEmpty()) {
            throw noInstallation();
        }
        List<Schema.Table> tables = schema.tables();
        // A migration on another node waits until the backup is done; writes do not.
        tables.forEach(table -> db.execute("lock table " + table.sql() + " in access share mode"));
        LogRoot log = hashLog();
        Map<String, Manifest.Table> written = new TreeMap<>();
        for (Schema.Table table : tables) {
            written.put(table.name(), new Manifest.Table(table.columns(), copy(table, zip)));
            progress.report("Copying tables", written.size(), tables.size());
        }
        // Sequences ignore the snapshot. Read last, they are past every value in the rows.
        return new Manifest(Manifest.FORMAT, takenAt, migrations, written, schema.sequenceValues(), log);
    }

    private LogRoot hashLog() {
        long head = new EventLog(db).head();
        var tree = new Frontier();
        // With a fetch size, any number of rows is read in constant memory.
        db.sql("select leaf from event order by position").withFetchSize(1000).query(row -> {
            tree.add(Merkle.leafHash(row.getBytes(1)));
            progress.report("Hashing the log", tree.size(), head);
        });
        return LogRoot.of(tree);
    }

    private long copy(Schema.Table table, ZipOutputStream zip) {
        try {
            zip.putNextEntry(new ZipEntry(BackupFile.entryOf(table.name())));
            var buffered = new BufferedOutputStream(zip, BUFFER_BYTES);
            long rows = db.copyOut(table.withColumns(), buffered);
            buffered.flush();
            return rows;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void requireAbsent(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new StartupFailure(file + " exists already; choose another name, or remove it first.");
        }
    }

    private static StartupFailure noInstallation() {
        return new StartupFailure("There is no installation to back up; check --data and SDEP_DATABASE_URL.");
    }
}
