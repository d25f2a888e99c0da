package eu.sdep.query.proof;

import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.verifier.Merkle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Grows the Merkle tree with three statements a batch at most. It remembers nothing between batches. */
public record TreeProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        List<byte[]> edge = Tiles.edge(db);
        long size = Tiles.size(edge);
        if (batch.get(0).position() != size + 1) {
            throw new IllegalStateException("The Merkle tree holds " + size + " events, but the next one is at "
                    + batch.get(0).position() + "; run sdep rebuild");
        }
        var full = new CopyRows(3, batch.size() * 2 * Merkle.HASH_BYTES);
        List<byte[]> newEdge = new ArrayList<>();
        List<byte[]> rising =
                batch.stream().map(entry -> Merkle.leafHash(entry.leaf())).toList();
        for (int level = 0; !rising.isEmpty(); level++) {
            byte[] hashes = Tiles.extended(level < edge.size() ? edge.get(level) : new byte[0], rising);
            long number = size >> (Tiles.HEIGHT * (level + 1));
            rising = new ArrayList<>();
            int from = 0;
            for (; from + Tiles.FULL_BYTES <= hashes.length; from += Tiles.FULL_BYTES) {
                byte[] tile = Arrays.copyOfRange(hashes, from, from + Tiles.FULL_BYTES);
                full.row().bigint(number++).integer(level).bytes(tile);
                rising.add(Tiles.root(tile, 0, Tiles.WIDTH));
            }
            newEdge.add(Arrays.copyOfRange(hashes, from, hashes.length));
        }
        db.copy("merkle_tile (number, level, hashes)", full);
        db.sql("""
                insert into merkle_edge (level, hashes)
                select place - 1, hashes from unnest(?::bytea[]) with ordinality as changed (hashes, place)
                on conflict (level) do update set hashes = excluded.hashes""").param(newEdge.toArray(byte[][]::new)).update();
    }
}
