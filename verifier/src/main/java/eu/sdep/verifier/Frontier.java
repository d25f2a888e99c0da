package eu.sdep.verifier;

import java.util.ArrayList;
import java.util.List;

/** The root of a growing tree. It keeps only the whole subtrees on the right edge: one for each set bit of the size. */
public final class Frontier {
    private final List<byte[]> subtrees = new ArrayList<>();
    private long size;

    public void add(byte[] leafHash) {
        byte[] hash = leafHash;
        for (long carry = size; carry % 2 == 1; carry /= 2) {
            hash = Merkle.nodeHash(subtrees.remove(subtrees.size() - 1), hash);
        }
        subtrees.add(hash);
        size++;
    }

    public long size() {
        return size;
    }

    public byte[] root() {
        if (subtrees.isEmpty()) {
            return Merkle.emptyRoot();
        }
        byte[] hash = subtrees.get(subtrees.size() - 1).clone();
        for (int left = subtrees.size() - 2; left >= 0; left--) {
            hash = Merkle.nodeHash(subtrees.get(left), hash);
        }
        return hash;
    }
}
