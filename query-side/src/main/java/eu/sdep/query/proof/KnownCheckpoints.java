package eu.sdep.query.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.events.Digest;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.OwnerOnly;
import eu.sdep.infra.settings.CheckpointSettings;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.ProofFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The signed checkpoints that this node knows of. A database can be replaced by an older copy, so the largest one is
 * also kept in memory, in the data folder and beside the key file.
 */
final class KnownCheckpoints {
    private static final Logger LOG = LoggerFactory.getLogger(KnownCheckpoints.class);
    private static final String LATEST =
            "select origin, note from last_checkpoint union select origin, note from lost_checkpoint";

    private final Db db;
    private final Path dataFolder;
    private final @Nullable Path besideKey;
    private volatile @Nullable String inMemory;
    private volatile boolean warned;

    KnownCheckpoints(Db db, CheckpointSettings settings) {
        this.db = db;
        this.dataFolder = settings.dataFolder();
        this.besideKey = settings.keyFile() == null ? null : Path.of(settings.keyFile() + ".checkpoint");
    }

    /** The largest of each place, and those whose history is lost. Smallest first. */
    List<String> latest(String origin) {
        return read(origin, LATEST);
    }

    /** Also the hourly ones. */
    List<String> all(String origin) {
        return read(origin, LATEST + " union select origin, note from checkpoint");
    }

    boolean anyInDatabase() {
        return db.count("last_checkpoint", new Conditions()) > 0;
    }

    /** The caller holds the lock, and has checked that the note contradicts none of {@link #latest}. */
    void keep(String note) {
        Checkpoint signed = Checkpoint.claimedBy(note);
        db.sql("""
                with raised as (
                    insert into last_checkpoint as last (origin, size, note) values (?, ?, ?)
                    on conflict (origin) do update set size = excluded.size, note = excluded.note
                        where last.size < excluded.size
                    returning origin, size, note)
                insert into checkpoint (origin, size, note)
                select * from raised
                where coalesce((select signed_at from checkpoint where origin = raised.origin order by size desc limit 1),
                               '-infinity') <= now() - interval '1 hour'
                on conflict do nothing""").params(signed.origin(), signed.size(), note).update();
        keepOnThisNode(note);
    }

    /** Like {@link #keep}, for a note that the database has already. */
    void keepOnThisNode(String note) {
        Checkpoint signed = Checkpoint.claimedBy(note);
        if (isLarger(signed, Stream.ofNullable(inMemory))) {
            inMemory = note;
        }
        try {
            if (besideKey != null && isLarger(signed, inFile(besideKey))) {
                OwnerOnly.write(besideKey, note);
            }
        } catch (IOException failure) {
            throw new ProofFailure("The last checkpoint cannot be saved beside the key file.", failure);
        }
        try {
            if (isLarger(signed, inDataFolder(signed.origin()))) {
                Files.createDirectories(dataFolder);
                OwnerOnly.write(dataFile(signed.origin()), note);
            }
        } catch (IOException failure) {
            // With an external database, a node may run without any folder that it can write to.
            if (!warned) {
                LOG.warn("The last checkpoint cannot be saved in {}. Name a writable folder with --data.", dataFolder);
                warned = true;
            }
        }
    }

    /** Tells the other nodes of a checkpoint that the log contradicts. */
    void keepAsLost(String note) {
        db.sql("insert into lost_checkpoint (origin, note) values (?, ?) on conflict do nothing")
                .params(Checkpoint.claimedBy(note).origin(), note)
                .update();
    }

    private List<String> read(String origin, String sql) {
        List<String> stored = db.sql("select note from (" + sql + ") kept where origin = ?")
                .param(origin)
                .query((row, index) -> row.getString(1))
                .list();
        Stream<String> keyNote = besideKey == null ? Stream.empty() : inFile(besideKey);
        return Stream.of(stored.stream(), Stream.ofNullable(inMemory), inDataFolder(origin), keyNote)
                .flatMap(notes -> notes)
                .filter(note -> Checkpoint.claimedBy(note).origin().equals(origin))
                .distinct()
                .sorted(Comparator.comparingLong(
                        note -> Checkpoint.claimedBy(note).size()))
                .toList();
    }

    private static boolean isLarger(Checkpoint signed, Stream<String> kept) {
        return kept.map(Checkpoint::claimedBy)
                .noneMatch(other -> other.origin().equals(signed.origin()) && other.size() >= signed.size());
    }

    /** One file for each origin, so that a return to an earlier origin is refused too. */
    private Path dataFile(String origin) {
        return dataFolder.resolve(Digest.of(origin.getBytes(UTF_8)).hex().substring(0, 16) + ".checkpoint");
    }

    private Stream<String> inDataFolder(String origin) {
        return Files.isReadable(dataFile(origin)) ? inFile(dataFile(origin)) : Stream.empty();
    }

    private static Stream<String> inFile(Path file) {
        try {
            String note = Files.readString(file);
            Checkpoint.claimedBy(note);
            return Stream.of(note);
        } catch (NoSuchFileException nothingSignedYet) {
            return Stream.empty();
        } catch (IOException | ProofFailure failure) {
            throw new ProofFailure("The saved checkpoint " + file.getFileName() + " cannot be read.", failure);
        }
    }
}
