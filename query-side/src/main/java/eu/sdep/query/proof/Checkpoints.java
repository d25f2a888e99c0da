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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The only place that signs. It signs nothing that contradicts one of the {@link KnownCheckpoints}. Nodes and commands
 * take turns under a lock in the database.
 */
public final class Checkpoints {
    /** For the schema {@code sdep}. */
    public static final String MIGRATIONS = "checkpoints";

    private final Db db;

    private final KnownCheckpoints known;
    private final LogKey source;
    private final Object turn = new Object();
    private @Nullable SignerKey signer;
    private volatile @Nullable Signed newest;

    public Checkpoints(Db db, CheckpointSettings settings) {
        this.db = db;

        this.known = new KnownCheckpoints(db, settings);
        this.source = new LogKey(db, settings, known);
    }

    record Signed(long size, Hash root, String note) {}

    /** Makes the key if there is none yet. Throws {@link StartupFailure} if it is unusable. */
    public VerifierKey key() {
        return signer().verifier();
    }

    /** The known notes of the log's present origin, smallest first. */
    public List<String> signed() {
        return known.all(key().name());
    }

    /**
     * Signs a root that the caller computed from the events, which may be ahead of the stored tree.
     *
     * @param checked the checkpoints that the caller has compared with those same events
     * @param extensions lines for the signature to cover too; the note that is kept has none
     * @throws ProofFailure if a known checkpoint or the stored tree contradicts the root
     */
    public String sign(Checkpoint next, List<Checkpoint> checked, List<String> extensions) {
        sign(view -> next, checked);
        return signer().sign(next.size(), next.root(), extensions);
    }

    /**
     * Compares the log with the known checkpoints, and signs nothing. If they agree, this node remembers what other
     * nodes have signed. If they do not, it leaves the contradicted checkpoints in the database for the other nodes.
     *
     * @return whether the log contradicts a known checkpoint
     */
    public boolean findLostHistory() {
        String origin = key().name();
        return db.inTransaction(() -> {
            db.lock(AdvisoryLock.CHECKPOINTS);
            List<String> notes = known.latest(origin);
            TreeView view = new TreeView(db);
            List<String> lost = notes.stream()
                    .filter(note -> isLost(Checkpoint.claimedBy(note), view))
                    .toList();
            lost.forEach(known::keepAsLost);
            if (lost.isEmpty()
                    && notes.stream()
                            .allMatch(note -> Checkpoint.claimedBy(note).size() <= view.size())) {
                notes.forEach(known::keepOnThisNode);
            }
            return !lost.isEmpty();
        });
    }

    /** A checkpoint of at least this size, which the stored tree must have reached. */
    Signed covering(long size) {
        return reusable(size).orElseGet(() -> {
            // Requests wait here without a connection. Most then find that the request before them signed enough.
            synchronized (turn) {
                return reusable(size).orElseGet(this::signTree);
            }
        });
    }

    private Optional<Signed> reusable(long size) {
        return Optional.ofNullable(newest)
                .filter(last -> last.size() >= size && holds(new TreeView(db), last.size(), last.root()));
    }

    private Signed signTree() {
        String origin = key().name();
        Signed signed = sign(view -> new Checkpoint(origin, view.size(), Hash.of(view.root(view.size()))), List.of());
        newest = signed;
        return signed;
    }

    private Signed sign(Function<TreeView, Checkpoint> choose, List<Checkpoint> checked) {
        SignerKey key = signer();
        try {
            return db.inTransaction(() -> {
                db.lock(AdvisoryLock.CHECKPOINTS);
                TreeView view = new TreeView(db);
                Checkpoint next = choose.apply(view);
                known.latest(next.origin()).stream()
                        .map(Checkpoint::claimedBy)
                        .filter(earlier -> !checked.contains(earlier))
                        .forEach(earlier -> requireConsistent(earlier, next, view));
                if (next.size() <= view.size() && !holds(view, next.size(), next.root())) {
                    throw new ProofFailure(
                            "The first " + next.size()
                                    + " events of the log contradict the Merkle tree that was built from them. Nothing is signed.");
                }
                String note = key.sign(next.size(), next.root());
                known.keep(note);
                return new Signed(next.size(), next.root(), note);
            });
        } catch (ProofFailure refusal) {
            findLostHistory();
            throw refusal;
        }
    }

    private void requireConsistent(Checkpoint earlier, Checkpoint next, TreeView view) {
        long larger = Math.max(earlier.size(), next.size());
        boolean consistent;
        if (earlier.size() == next.size()) {
            consistent = earlier.equals(next);
        } else if (larger <= view.size()) {
            consistent = earlier.size() < next.size() ? grewInto(earlier, next, view) : grewInto(next, earlier, view);
        } else if (isLost(earlier, view)) {
            consistent = false;
        } else {
            throw new ProofFailure(
                    "The Merkle tree holds only %d of %d events so far; try again.".formatted(view.size(), larger));
        }
        if (!consistent) {
            throw new ProofFailure(("The log at %d events contradicts the checkpoint that was signed at %d events:"
                            + " history was changed or lost. Nothing is signed until the operator starts a new origin"
                            + " with SDEP_LOG_ORIGIN.")
                    .formatted(next.size(), earlier.size()));
        }
    }

    /** False also while the stored tree has not come far enough to tell. */
    private boolean isLost(Checkpoint signed, TreeView view) {
        return signed.size() <= view.size()
                ? !holds(view, signed.size(), signed.root())
                : signed.size() > new EventLog(db).head();
    }

    private static boolean holds(TreeView view, long size, Hash root) {
        return size <= view.size() && root.equals(Hash.of(view.root(size)));
    }

    /** Checks a proof as an outsider would. Comparing roots is not enough: the tiles might contradict each other. */
    private static boolean grewInto(Checkpoint small, Checkpoint large, TreeView view) {
        if (small.size() == 0) {
            return holds(view, 0, small.root());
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
