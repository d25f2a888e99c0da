package eu.sdep.query.proof;

import eu.sdep.infra.database.Db;
import eu.sdep.verifier.Merkle;
import eu.sdep.verifier.ProofFailure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** The tree at one moment. A root or proof reads at most two tiles a level. For one thread and one request. */
public final class TreeView {
    private final Db db;
    private final List<byte[]> edge;
    private final long size;
    private final Map<Place, byte[]> loaded = new HashMap<>();

    /** As far as the projection has come now, for roots and proofs at any size up to that. */
    public TreeView(Db db) {
        this.db = db;
        this.edge = Tiles.edge(db);
        this.size = Tiles.size(edge);
    }

    private record Place(int level, long number) {}

    public long size() {
        return size;
    }

    public byte[] root(long atSize) {
        requireWithin(0, atSize);
        return atSize == 0 ? Merkle.emptyRoot() : hash(0, atSize);
    }

    /** RFC 9162, 2.1.3.1. The index is the position less one. */
    public List<byte[]> inclusion(long index, long atSize) {
        requireWithin(index, atSize - 1);
        requireWithin(0, atSize);
        Deque<byte[]> proof = new ArrayDeque<>();
        long from = 0;
        long to = atSize;
        while (to - from > 1) {
            long split = split(from, to);
            if (index < split) {
                proof.push(hash(split, to));
                to = split;
            } else {
                proof.push(hash(from, split));
                from = split;
            }
        }
        return List.copyOf(proof);
    }

    /** RFC 9162, 2.1.4.1. Empty from the empty tree, with which every tree begins. */
    public List<byte[]> consistency(long earlier, long later) {
        requireWithin(earlier, later);
        Deque<byte[]> proof = new ArrayDeque<>();
        long from = 0;
        long to = later;
        while (earlier > 0 && to != earlier) {
            long split = split(from, to);
            if (earlier <= split) {
                proof.push(hash(split, to));
                to = split;
            } else {
                proof.push(hash(from, split));
                from = split;
            }
        }
        if (from > 0) {
            proof.push(hash(from, to));
        }
        return List.copyOf(proof);
    }

    /** The leaf hashes of the events that follow a position, in order; fewer than the limit where the tree ends. */
    public List<byte[]> leafHashes(long from, int limit) {
        if (from >= size) {
            return List.of();
        }
        long to = Math.min(size, from + limit);
        db.sql("select number, hashes from merkle_tile where level = 0 and number between ? and ?")
                .params(from / Tiles.WIDTH, to / Tiles.WIDTH)
                .query(row -> {
                    loaded.put(new Place(0, row.getLong(1)), row.getBytes(2));
                });
        return LongStream.range(from, to)
                .mapToObj(index -> hash(index, index + 1))
                .toList();
    }

    private void requireWithin(long low, long high) {
        if (low < 0 || low > high || high > size) {
            throw new IllegalArgumentException("A tree of " + size + " has no range from " + low + " to " + high);
        }
    }

    private static long split(long from, long to) {
        return from + Long.highestOneBit(to - from - 1);
    }

    /** Of the leaves from {@code from} up to but without {@code to}, which must be a node of some tree. */
    private byte[] hash(long from, long to) {
        if (Long.bitCount(to - from) > 1) {
            long split = split(from, to);
            return Merkle.nodeHash(hash(from, split), hash(split, to));
        }
        int height = Long.numberOfTrailingZeros(to - from);
        int level = height / Tiles.HEIGHT;
        long first = from >> (Tiles.HEIGHT * level);
        byte[] tile = tile(new Place(level, first / Tiles.WIDTH));
        return Tiles.root(tile, (int) (first % Tiles.WIDTH), 1 << (height % Tiles.HEIGHT));
    }

    private byte[] tile(Place place) {
        boolean unfinished = place.number() == size >> (Tiles.HEIGHT * (place.level() + 1));
        return unfinished ? edge.get(place.level()) : loaded.computeIfAbsent(place, this::load);
    }

    private byte[] load(Place place) {
        return db.sql("select hashes from merkle_tile where level = ? and number = ?")
                .params(place.level(), place.number())
                .query((row, index) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> new ProofFailure("The stored Merkle tree lacks a tile; run sdep rebuild."));
    }
}
