package eu.sdep.verifier;

import java.util.ArrayList;
import java.util.List;

/** Signed roots at even steps along the log. They locate a changed event even if its line got a new hash. */
public final class Waypoints {
    static final int MOST = 1024;

    private final long size;
    private final long step;
    private final List<String> roots = new ArrayList<>();

    public Waypoints(long size) {
        this.size = size;
        this.step = (size + MOST - 1) / MOST;
    }

    /** Call it after each event. */
    public void pass(Frontier tree) {
        if (tree.size() % step == 0 || tree.size() == size) {
            roots.add(Hash.of(tree.root()).base64());
        }
    }

    public List<String> roots() {
        return List.copyOf(roots);
    }

    void requireSameAs(List<String> signed) {
        if (signed.size() != roots.size()) {
            throw new ProofFailure("The export's signed waypoints are not those of a log of " + size + " events.");
        }
        for (int index = 0; index < roots.size(); index++) {
            if (!roots.get(index).equals(signed.get(index))) {
                throw new ProofFailure(ProofFailure.changedWithin(index * step + 1, Math.min(size, (index + 1) * step))
                        + " after the export was signed.");
            }
        }
    }
}
