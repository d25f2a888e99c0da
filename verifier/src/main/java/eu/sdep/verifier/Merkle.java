package eu.sdep.verifier;

import java.util.Arrays;
import java.util.List;

/** The hashes of an RFC 9162 tree over SHA-256, and the checks of its proofs (section 2.1). */
public final class Merkle {
    public static final int HASH_BYTES = 32;

    private static final byte[] LEAF = {0};
    private static final byte[] NODE = {1};

    private Merkle() {}

    public static byte[] leafHash(byte[] leaf) {
        return Hash.sha256(LEAF, leaf);
    }

    public static byte[] nodeHash(byte[] left, byte[] right) {
        return Hash.sha256(NODE, left, right);
    }

    public static byte[] emptyRoot() {
        return Hash.sha256();
    }

    /** Whether the proof puts the leaf at {@code index}, counted from 0, in the tree of that size and root. */
    public static boolean provesInclusion(List<byte[]> proof, long index, byte[] leafHash, long size, byte[] root) {
        if (index < 0 || index >= size || leafHash.length != HASH_BYTES || !allHashes(proof)) {
            return false;
        }
        var climb = new Climb(index, size - 1);
        byte[] hash = leafHash;
        for (byte[] sibling : proof) {
            if (climb.atRoot()) {
                return false;
            }
            hash = climb.passesSiblingOnLeft() ? nodeHash(sibling, hash) : nodeHash(hash, sibling);
        }
        return climb.atRoot() && Arrays.equals(hash, root);
    }

    /** Whether the proof shows that the later tree begins with all leaves of the earlier, which must have some. */
    public static boolean provesConsistency(
            List<byte[]> proof, long earlierSize, byte[] earlierRoot, long laterSize, byte[] laterRoot) {
        if (earlierSize < 1 || earlierSize > laterSize || !allHashes(proof)) {
            return false;
        }
        if (earlierSize == laterSize) {
            return proof.isEmpty() && Arrays.equals(earlierRoot, laterRoot);
        }
        if (proof.isEmpty()) {
            return false;
        }
        // The climb starts at the last whole subtree of the earlier tree. A proof omits it when it is that tree.
        int level = Long.numberOfTrailingZeros(earlierSize);
        boolean omitted = Long.bitCount(earlierSize) == 1;
        var climb = new Climb((earlierSize - 1) >> level, (laterSize - 1) >> level);
        byte[] earlier = omitted ? earlierRoot : proof.get(0);
        byte[] later = earlier;
        for (byte[] sibling : proof.subList(omitted ? 0 : 1, proof.size())) {
            if (climb.atRoot()) {
                return false;
            }
            if (climb.passesSiblingOnLeft()) {
                earlier = nodeHash(sibling, earlier);
                later = nodeHash(sibling, later);
            } else {
                later = nodeHash(later, sibling);
            }
        }
        return climb.atRoot() && Arrays.equals(earlier, earlierRoot) && Arrays.equals(later, laterRoot);
    }

    private static boolean allHashes(List<byte[]> proof) {
        return proof.stream().allMatch(hash -> hash.length == HASH_BYTES);
    }

    /** The way from a node to the root: its index on its level, and the last index on that level. */
    private static final class Climb {
        private long index;
        private long last;

        Climb(long index, long last) {
            this.index = index;
            this.last = last;
        }

        boolean atRoot() {
            return last == 0;
        }

        /** Moves up past the next sibling. On the right edge, a node has none on some levels. */
        boolean passesSiblingOnLeft() {
            int levelsAlone = index == last ? Long.numberOfTrailingZeros(index) : 0;
            boolean onLeft = (index >> levelsAlone) % 2 == 1;
            index >>= levelsAlone + 1;
            last >>= levelsAlone + 1;
            return onLeft;
        }
    }
}
