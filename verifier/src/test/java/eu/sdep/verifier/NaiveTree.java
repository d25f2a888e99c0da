package eu.sdep.verifier;

import java.util.List;
import java.util.stream.Stream;

/** RFC 9162's recursive definitions, with no thought for speed. */
final class NaiveTree {
    private NaiveTree() {}

    static byte[] root(List<byte[]> leaves) {
        if (leaves.size() < 2) {
            return leaves.isEmpty() ? Hash.sha256() : Hash.sha256(new byte[] {0}, leaves.get(0));
        }
        return Hash.sha256(new byte[] {1}, root(left(leaves)), root(right(leaves)));
    }

    static List<byte[]> path(int index, List<byte[]> leaves) {
        if (leaves.size() == 1) {
            return List.of();
        }
        int split = left(leaves).size();
        return index < split
                ? append(path(index, left(leaves)), root(right(leaves)))
                : append(path(index - split, right(leaves)), root(left(leaves)));
    }

    static List<byte[]> subproof(int earlier, List<byte[]> leaves, boolean known) {
        if (earlier == leaves.size()) {
            return known ? List.of() : List.of(root(leaves));
        }
        int split = left(leaves).size();
        return earlier <= split
                ? append(subproof(earlier, left(leaves), known), root(right(leaves)))
                : append(subproof(earlier - split, right(leaves), false), root(left(leaves)));
    }

    private static List<byte[]> left(List<byte[]> leaves) {
        int split = 1;
        while (split * 2 < leaves.size()) {
            split *= 2;
        }
        return leaves.subList(0, split);
    }

    private static List<byte[]> right(List<byte[]> leaves) {
        return leaves.subList(left(leaves).size(), leaves.size());
    }

    private static List<byte[]> append(List<byte[]> hashes, byte[] hash) {
        return Stream.concat(hashes.stream(), Stream.of(hash)).toList();
    }
}
