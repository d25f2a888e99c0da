package eu.sdep.query.proof;

import eu.sdep.infra.database.Db;
import java.util.List;

/** Reads the Merkle tree as far as its projection has come. */
public record Tree(Db db) {
    public long size() {
        return Tiles.size(Tiles.edge(db));
    }

    /** The tree as it is now, for roots and proofs at any size up to that. */
    public TreeView view() {
        return new TreeView(db, Tiles.edge(db));
    }

    /** The leaf hashes of the events that follow a position, in order; fewer than the limit where the tree ends. */
    public List<byte[]> leafHashes(long afterPosition, int limit) {
        return view().leafHashes(afterPosition, limit);
    }
}
