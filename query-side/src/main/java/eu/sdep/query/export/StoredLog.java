package eu.sdep.query.export;

import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.EventType;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import eu.sdep.infra.log.StreamKey;
import eu.sdep.query.proof.TreeView;
import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.Frontier;
import eu.sdep.verifier.Hash;
import eu.sdep.verifier.Merkle;
import eu.sdep.verifier.Progress;
import eu.sdep.verifier.ProofFailure;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;

/** One walk along the table of events, against the stored tree and signed checkpoints. It needs a snapshot. */
final class StoredLog {
    private static final int PAGE = 1000;

    private final Db db;
    private final boolean hasTree;
    private final Attachments attachments;
    private final Deque<Checkpoint> promised;
    private final Frontier checked = new Frontier();
    private final long size;
    private long lastPromiseKept;

    /** @param hasTree false for a log that has no read models yet */
    StoredLog(Db db, boolean hasTree, List<Checkpoint> promised) {
        this.db = db;
        this.hasTree = hasTree;
        this.attachments = new Attachments(db);
        this.promised = new ArrayDeque<>(promised.stream()
                .sorted(Comparator.comparingLong(Checkpoint::size))
                .toList());
        this.size = new EventLog(db).head();
    }

    long size() {
        return size;
    }

    /** The tree of the events that have passed so far. */
    Frontier checked() {
        return checked;
    }

    /** @param passed gets the bytes and the leaf hash of each event that is in order */
    void check(BiConsumer<byte[], byte[]> passed, Progress progress) {
        requirePromisesKept();
        while (checked.size() < size) {
            checkPage(passed);
            progress.reached(checked.size(), size);
        }
        long known = Math.max(
                hasTree ? new TreeView(db).size() : 0,
                promised.isEmpty() ? 0 : promised.getLast().size());
        if (known > size) {
            throw ProofFailure.missing(size + 1, known);
        }
        attachments.requireErasuresToMatch();
    }

    private void checkPage(BiConsumer<byte[], byte[]> passed) {
        long after = checked.size();
        Iterator<byte[]> storedHashes =
                hasTree ? new TreeView(db).leafHashes(after, PAGE).iterator() : Collections.emptyIterator();
        db.sql("""
                select * from (select * from event where position > ? order by position limit ?) page
                left join lateral (
                    select salt, details, authority_id from stored_details where position = page.position limit 1) kept on true
                order by position""").params(after, PAGE).query(row -> {
            checkRow(row, storedHashes, passed);
        });
        if (checked.size() == after) {
            throw ProofFailure.missing(after + 1, size);
        }
    }

    private void checkRow(ResultSet row, Iterator<byte[]> storedHashes, BiConsumer<byte[], byte[]> passed)
            throws SQLException {
        long position = checked.size() + 1;
        if (row.getLong("position") != position) {
            throw ProofFailure.missing(position, row.getLong("position") - 1);
        }
        byte[] leaf = row.getBytes("leaf");
        byte[] hash = Merkle.leafHash(leaf);
        LogEntry entry = read(position, leaf);
        ProofFailure.requirePosition(position, entry.position());
        if (storedHashes.hasNext() && !Arrays.equals(storedHashes.next(), hash)) {
            throw new ProofFailure(ProofFailure.changedWithin(position, position)
                    + ": it differs from its hash in the stored Merkle tree.");
        }
        if (!columnsRepeat(entry, row)) {
            throw new ProofFailure("The columns of the event at position " + position + " differ from its bytes.");
        }
        checked.add(hash);
        requirePromisesKept();
        attachments.check(entry, SealedDetails.from(row), row.getString("authority_id"));
        passed.accept(leaf, hash);
    }

    private static LogEntry read(long position, byte[] leaf) {
        try {
            return Leaves.read(leaf);
        } catch (RuntimeException malformed) {
            throw ProofFailure.unreadable(position, malformed);
        }
    }

    /** Look-ups go by these columns, so a change to one could hide an event whose bytes are whole. */
    private static boolean columnsRepeat(LogEntry entry, ResultSet row) throws SQLException {
        EventType type = EventType.of(entry.event());
        return entry.time().equals(Db.instant(row, "recorded_at"))
                && StreamKey.of(entry.stream()).equals(row.getObject("stream_key", UUID.class))
                && entry.version() == row.getInt("version")
                && type.governs() == row.getBoolean("governs")
                && Objects.equals(type.rareName(), row.getString("rare_type"))
                && entry.origin().actor().equals(row.getString("actor"));
    }

    private void requirePromisesKept() {
        while (!promised.isEmpty() && promised.getFirst().size() == checked.size()) {
            if (!promised.removeFirst().root().equals(Hash.of(checked.root()))) {
                throw new ProofFailure(ProofFailure.changedWithin(
                                Math.min(lastPromiseKept + 1, checked.size()), checked.size())
                        + ": the log contradicts the checkpoint that was signed at " + checked.size() + " events.");
            }
            lastPromiseKept = checked.size();
        }
    }
}
