package eu.sdep.query.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import eu.sdep.infra.database.Db;
import eu.sdep.query.proof.Checkpoints;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.ExportFormat;
import eu.sdep.verifier.Frontier;
import eu.sdep.verifier.Hash;
import eu.sdep.verifier.Progress;
import eu.sdep.verifier.ProofFailure;
import eu.sdep.verifier.VerifierKey;
import eu.sdep.verifier.Waypoints;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.transaction.support.TransactionTemplate;

/** Checks the stored log in one snapshot and in constant memory, and writes it out for an auditor. */
public final class LogExport {
    private final Db db;
    private final TransactionTemplate snapshot;

    public LogExport(Db db) {
        this.db = db;
        this.snapshot = new TransactionTemplate(db.transactionManager());
        snapshot.setIsolationLevel(TransactionTemplate.ISOLATION_REPEATABLE_READ);
        snapshot.setReadOnly(true);
    }

    private record Written(Checkpoint checkpoint, Waypoints waypoints) {}

    /**
     * Checks without signing or writing anything. Inside a transaction, it sees what that transaction sees.
     *
     * @param promised checkpoints that the log must begin with; the caller has verified their signatures
     * @return the number of events
     * @throws ProofFailure with the position of the first fault
     */
    public long check(List<Checkpoint> promised, Progress progress) {
        return check(true, promised, progress).size();
    }

    /** The same check for a log that has no read models yet. Gives the tree of its events. */
    public Frontier checkWithoutReadModels(List<Checkpoint> promised, Progress progress) {
        return check(false, promised, progress);
    }

    private Frontier check(boolean hasTree, List<Checkpoint> promised, Progress progress) {
        return requireNonNull(snapshot.execute(status -> {
            var log = new StoredLog(db, hasTree, promised);
            log.check((leaf, hash) -> {}, progress);
            return log.checked();
        }));
    }

    /**
     * Checks the log against all that it has signed while writing it, and signs only if nothing is wrong. So what a
     * failure leaves in {@code target} does not verify. The stream is flushed and stays open.
     *
     * @throws ProofFailure with the position of the first fault
     */
    public Checkpoint write(Checkpoints checkpoints, OutputStream target, Progress progress) throws IOException {
        VerifierKey key = checkpoints.key();
        // Read before the snapshot begins, so that none is of a longer log than the snapshot's.
        List<Checkpoint> promised =
                checkpoints.signed().stream().map(note -> kept(key, note)).toList();
        var out = new BufferedOutputStream(target, 1 << 16);
        Written written;
        try {
            written = requireNonNull(snapshot.execute(
                    status -> writeEvents(key.name(), new StoredLog(db, true, promised), out, progress)));
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        }
        Checkpoint end = written.checkpoint();
        out.write(checkpoints.sign(end, promised, written.waypoints().roots()).getBytes(UTF_8));
        out.write(checkpoints.sign(end, promised, List.of()).getBytes(UTF_8));
        out.flush();
        return end;
    }

    private static Checkpoint kept(VerifierKey key, String note) {
        try {
            return key.open(note);
        } catch (ProofFailure forged) {
            throw new ProofFailure("A stored checkpoint was changed. " + forged.getMessage(), forged);
        }
    }

    private static Written writeEvents(String origin, StoredLog log, OutputStream out, Progress progress) {
        var waypoints = new Waypoints(log.size());
        put(out, ExportFormat.header(log.size()));
        log.check(
                (leaf, hash) -> {
                    put(out, (Hash.of(hash).base64() + " ").getBytes(UTF_8), leaf, new byte[] {'\n'});
                    waypoints.pass(log.checked());
                },
                progress);
        return new Written(
                new Checkpoint(origin, log.size(), Hash.of(log.checked().root())), waypoints);
    }

    private static void put(OutputStream out, byte[]... parts) {
        try {
            for (byte[] part : parts) {
                out.write(part);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
