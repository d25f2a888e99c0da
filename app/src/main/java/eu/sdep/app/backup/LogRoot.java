package eu.sdep.app.backup;

import eu.sdep.verifier.Frontier;
import java.util.Base64;

/** The number of events in a log, and the root of their Merkle tree in Base64, as a checkpoint gives it. */
public record LogRoot(long size, String root) {
    static LogRoot of(Frontier tree) {
        return new LogRoot(tree.size(), Base64.getEncoder().encodeToString(tree.root()));
    }
}
