package eu.sdep.query.proof;

import eu.sdep.infra.database.Db;
import eu.sdep.verifier.Merkle;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** The stored form of the tree. A tile is up to 32 neighbouring hashes of every fifth level, one after the other. */
final class Tiles {
    /** Seven such tiles fill a page. Wider ones pack worse, or leave the row and cost more to rewrite. */
    static final int HEIGHT = 5;

    static final int WIDTH = 1 << HEIGHT;
    static final int FULL_BYTES = WIDTH * Merkle.HASH_BYTES;

    private Tiles() {}

    /** The unfinished tile of each level, from the leaves up. One statement, so they belong to one size. */
    static List<byte[]> edge(Db db) {
        return db.sql("select hashes from merkle_edge order by level")
                .query((row, index) -> row.getBytes(1))
                .list();
    }

    /** The widths of the edge's tiles are the digits of the size, in base 32. */
    static long size(List<byte[]> edge) {
        long size = 0;
        for (int level = edge.size() - 1; level >= 0; level--) {
            size = size * WIDTH + width(edge.get(level));
        }
        return size;
    }

    private static int width(byte[] hashes) {
        return hashes.length / Merkle.HASH_BYTES;
    }

    private static byte[] hash(byte[] hashes, int index) {
        return Arrays.copyOfRange(hashes, index * Merkle.HASH_BYTES, (index + 1) * Merkle.HASH_BYTES);
    }

    /** @param count a power of two */
    static byte[] root(byte[] hashes, int first, int count) {
        if (count == 1) {
            return hash(hashes, first);
        }
        int half = count / 2;
        return Merkle.nodeHash(root(hashes, first, half), root(hashes, first + half, half));
    }

    static byte[] extended(byte[] hashes, List<byte[]> more) {
        ByteBuffer all = ByteBuffer.allocate(hashes.length + more.size() * Merkle.HASH_BYTES)
                .put(hashes);
        more.forEach(all::put);
        return all.array();
    }
}
