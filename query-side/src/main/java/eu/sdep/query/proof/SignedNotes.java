package eu.sdep.query.proof;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.OwnerOnly;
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

/** Remembers what was signed: in the database, and beside the key file, where the database's superuser cannot reach. */
final class SignedNotes {
    private final Db db;
    private final @Nullable Path file;

    SignedNotes(Db db, @Nullable Path keyFile) {
        this.db = db;
        this.file = keyFile == null ? null : Path.of(keyFile + ".checkpoint");
    }

    /** The largest that the database knows, and the largest that the file knows. */
    List<String> last(String origin) {
        return withFile(origin, "select note from last_checkpoint where origin = ?");
    }

    List<String> all(String origin) {
        return withFile(
                origin,
                "select note from (select origin, note from checkpoint union select origin, note from last_checkpoint)"
                        + " kept where origin = ?");
    }

    boolean anyInDatabase() {
        return db.count("last_checkpoint", new Conditions()) > 0;
    }

    /** The caller holds the lock, and has checked that the note contradicts none of {@link #last}. */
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
        if (file != null && inFile(signed.origin()).allMatch(kept -> size(kept) < signed.size())) {
            try {
                OwnerOnly.write(file, note);
            } catch (IOException failure) {
                throw new ProofFailure("The last checkpoint cannot be saved beside the key file.", failure);
            }
        }
    }

    private List<String> withFile(String origin, String sql) {
        List<String> stored = db.sql(sql)
                .param(origin)
                .query((row, index) -> row.getString(1))
                .list();
        return Stream.concat(stored.stream(), inFile(origin))
                .distinct()
                .sorted(Comparator.comparingLong(SignedNotes::size))
                .toList();
    }

    private Stream<String> inFile(String origin) {
        try {
            return file == null
                    ? Stream.empty()
                    : Stream.of(Files.readString(file))
                            .filter(note -> Checkpoint.claimedBy(note).origin().equals(origin));
        } catch (NoSuchFileException nothingSignedYet) {
            return Stream.empty();
        } catch (IOException failure) {
            throw new ProofFailure("The last checkpoint beside the key file cannot be read.", failure);
        }
    }

    private static long size(String note) {
        return Checkpoint.claimedBy(note).size();
    }
}
