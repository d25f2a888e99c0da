package eu.sdep.query.proof;

import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.settings.CheckpointSettings;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.Hash;
import eu.sdep.verifier.Merkle;
import eu.sdep.verifier.ProofFailure;
import eu.sdep.verifier.SignerKey;
import eu.sdep.verifier.VerifierKey;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signs checkpoints, and never one that contradicts an earlier one. Nodes and commands take turns under a lock. */
public final class Checkpoints {
    /** For the schema {@code sdep}. */
    public static final String MIGRATIONS = "checkpoints";

    private final Db db;
    private final Tree tree;
    private final SignedNotes notes;
    private final LogKey source;
    private final Object turn = new Object();
    private @Nullable SignerKey signer;
    private volatile @Nullable Signed newest;

    public Checkpoints(Db db, CheckpointSettings settings) {
        this.db = db;
        this.tree = new Tree(db);
        this.notes = new SignedNotes(db, settings.keyFile());
        this.source = new LogKey(db, settings, notes);
    }

    record Signed(long size, Hash root, String note) {}

    /** Makes the key if there is none yet. Throws {@link StartupFailure} if it is unusable. */
    public VerifierKey key() {
        return signer().verifier();
    }

    /** The notes kept under the log's present name, smallest first: the largest, and up to one an hour before it. */
    public List<String> signed() {
        return notes.all(key().name());
    }

    /**
     * Signs a root that the caller computed from the log. Where the stored tree does not reach that far, the caller
     * must have checked {@link #signed} against the same events.
     *
     * @throws ProofFailure if an earlier note or the stored tree contradicts it
     */
    public String signAt(long size, Hash root) {
        SignerKey key = signer();
        return db.inTransaction(() -> {
            db.lock(AdvisoryLock.CHECKPOINTS);
            return sign(key, tree.view(), size, root).note();
        });
    }

    /** Like {@link #signAt(long, Hash)}, with extension lines. Only the plain checkpoint is kept. */
    public String signAt(long size, Hash root, List<String> extensions) {
        signAt(size, root);
        return signer().sign(size, root, extensions);
    }

    /** A checkpoint of at least this size, which the stored tree must have reached. */
    Signed covering(long size) {
        return reusable(size).orElseGet(() -> {
            SignerKey key = signer();
            // Requests wait here without a connection, and most then find that the one before signed enough.
            synchronized (turn) {
                return reusable(size).orElseGet(() -> signTree(key));
            }
        });
    }

    private Optional<Signed> reusable(long size) {
        Signed last = newest;
        if (last == null || last.size() < size) {
            return Optional.empty();
        }
        TreeView view = tree.view();
        boolean stillTrue = last.size() <= view.size() && last.root().equals(Hash.of(view.root(last.size())));
        return stillTrue ? Optional.of(last) : Optional.empty();
    }

    private Signed signTree(SignerKey key) {
        Signed signed = db.inTransaction(() -> {
            db.lock(AdvisoryLock.CHECKPOINTS);
            TreeView view = tree.view();
            return sign(key, view, view.size(), Hash.of(view.root(view.size())));
        });
        newest = signed;
        return signed;
    }

    private Signed sign(SignerKey key, TreeView view, long size, Hash root) {
        var next = new Checkpoint(key.verifier().name(), size, root);
        for (String earlier : notes.last(next.origin())) {
            requireConsistent(Checkpoint.claimedBy(earlier), next, view);
        }
        if (size <= view.size() && !root.equals(Hash.of(view.root(size)))) {
            throw new ProofFailure("The first " + size + " events of the log contradict the Merkle tree that was built"
                    + " from them. Nothing is signed.");
        }
        String note = key.sign(size, root);
        notes.keep(note);
        return new Signed(size, root, note);
    }

    private void requireConsistent(Checkpoint earlier, Checkpoint next, TreeView view) {
        boolean consistent;
        if (earlier.size() == next.size()) {
            consistent = earlier.equals(next);
        } else if (Math.max(earlier.size(), next.size()) <= view.size()) {
            consistent = earlier.size() < next.size() ? grewInto(earlier, next, view) : grewInto(next, earlier, view);
        } else if (earlier.size() < next.size()) {
            // Beyond the stored tree, the caller vouches.
            consistent = earlier.size() > view.size() || earlier.root().equals(Hash.of(view.root(earlier.size())));
        } else if (earlier.size() > new EventLog(db).head()) {
            consistent = false;
        } else {
            throw new ProofFailure(
                    "A checkpoint of %d events was signed, and the Merkle tree holds only %d so far; try again."
                            .formatted(earlier.size(), view.size()));
        }
        if (!consistent) {
            throw new ProofFailure(("The log at %d events contradicts the checkpoint that was signed at %d events:"
                            + " history was changed or lost. Nothing is signed.")
                    .formatted(next.size(), earlier.size()));
        }
    }

    /** Checks a proof as an outsider would. Comparing roots is not enough: the tiles might contradict each other. */
    private static boolean grewInto(Checkpoint small, Checkpoint large, TreeView view) {
        if (small.size() == 0) {
            return small.root().equals(Hash.of(Merkle.emptyRoot()));
        }
        return Merkle.provesConsistency(
                view.consistency(small.size(), large.size()),
                small.size(),
                small.root().bytes(),
                large.size(),
                large.root().bytes());
    }

    private synchronized SignerKey signer() {
        if (signer == null) {
            signer = source.load();
        }
        return signer;
    }
}
