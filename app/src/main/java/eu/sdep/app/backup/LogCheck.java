package eu.sdep.app.backup;

import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.Span;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.log.EventType;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.StreamKey;
import eu.sdep.query.merkle.Checkpoint;
import eu.sdep.query.merkle.Frontier;
import eu.sdep.query.merkle.Merkle;
import eu.sdep.query.merkle.ProofFailure;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import java.util.stream.Stream;

/** Holds a loaded log against its manifest and its checkpoints, and what is stored beside it against the log. */
final class LogCheck {
    private static final String EVENTS = """
            select event.*, encode(sha256(salt || details), 'hex') as dwelling, authority_id, signed.notes
            from event
            left join dwelling using (position)
            left join (select size, array_agg(note) as notes from (%s) kept group by size) signed on size = position
            order by position""";
    private static final String NOTES =
            "select size, note from checkpoint union select size, note from last_checkpoint";

    private final Db db;
    private final Schema schema;
    private final Frontier tree = new Frontier();
    private long submitted;
    private long withDetails;
    private long erased;

    LogCheck(Db db, Schema schema) {
        this.db = db;
        this.schema = schema;
    }

    void verify(LogRoot expected, Progress progress) {
        schema.scan(EVENTS.formatted(NOTES), row -> {
            checkEvent(row);
            progress.report("Verifying the log", tree.size(), expected.size());
        });
        if (tree.size() != expected.size()) {
            throw Refusals.damaged(
                    "the log has %d events, and the manifest says %d".formatted(tree.size(), expected.size()));
        }
        if (!LogRoot.of(tree).equals(expected)) {
            throw Refusals.damaged("the log's Merkle root is not the one in the manifest");
        }
        if (exists("(" + NOTES + ") kept where size > ?", tree.size())) {
            throw Refusals.damaged("a checkpoint was signed for more events than the log has");
        }
        if (submitted != withDetails + erased) {
            throw Refusals.damaged("dwelling details are missing that the log does not say were erased");
        }
        if (db.count("dwelling", new Conditions()) != withDetails) {
            throw Refusals.damaged("it has dwelling details that belong to no activity");
        }
        if (exists("area_file where digest <> encode(sha256(content), 'hex')")) {
            throw Refusals.damaged("an area's file does not match its digest");
        }
    }

    private void checkEvent(ResultSet row) throws SQLException {
        long position = tree.size() + 1;
        if (row.getLong("position") != position) {
            throw Refusals.damaged("the log lacks event " + position);
        }
        LogEntry entry = read(position, row.getBytes("leaf"));
        tree.add(Merkle.leafHash(entry.leaf()));
        if (!repeats(row, entry)) {
            throw Refusals.damaged("the columns of event " + position + " differ from its stored bytes");
        }
        if (entry.event() instanceof ActivitySubmitted activity) {
            checkDwelling(row, activity);
        } else if (entry.event() instanceof DwellingsErased erasure) {
            checkErased(erasure);
        } else if (entry.event() instanceof AreaVersioned area
                && !exists("area_file where digest = ?", area.content().file().hex())) {
            throw Refusals.damaged("the area's file of event " + position + " is missing");
        }
        Array notes = row.getArray("notes");
        if (notes != null) {
            Stream.of((String[]) notes.getArray()).forEach(this::checkNote);
        }
    }

    private static LogEntry read(long position, byte[] leaf) {
        try {
            return Leaves.read(leaf);
        } catch (RuntimeException unreadable) {
            throw new StartupFailure(
                    "The backup is damaged or from a newer release: event " + position + " cannot be read.",
                    unreadable);
        }
    }

    private static boolean repeats(ResultSet row, LogEntry entry) throws SQLException {
        EventType type = EventType.of(entry.event());
        return row.getLong("position") == entry.position()
                && Db.instant(row, "recorded_at").equals(entry.time())
                && row.getObject("stream_key", UUID.class).equals(StreamKey.of(entry.stream()))
                && row.getInt("version") == entry.version()
                && row.getBoolean("governs") == type.governs()
                && row.getString("type").equals(type.name())
                && row.getString("actor").equals(entry.origin().actor());
    }

    private void checkDwelling(ResultSet row, ActivitySubmitted activity) throws SQLException {
        submitted++;
        String digest = row.getString("dwelling");
        if (digest == null) {
            return;
        }
        withDetails++;
        if (!digest.equals(activity.dwelling().hex())
                || !activity.area().authorityId().equals(row.getString("authority_id"))) {
            throw Refusals.damaged("the dwelling details of event " + tree.size() + " do not match that event");
        }
    }

    /** Details are erased once only, so the counts tell whether any others are gone. */
    private void checkErased(DwellingsErased erasure) {
        long[] from = erasure.spans().stream().mapToLong(Span::from).toArray();
        long[] to = erasure.spans().stream().mapToLong(Span::to).toArray();
        erased += erasure.spans().stream()
                .mapToLong(span -> span.to() - span.from() + 1)
                .sum();
        if (exists("""
                unnest(?::bigint[], ?::bigint[]) as span (low, high),
                lateral (select from dwelling where position between low and high order by position limit 1) kept""", from, to)) {
            throw Refusals.damaged("it has dwelling details that event " + tree.size() + " erased");
        }
    }

    private void checkNote(String note) {
        Checkpoint signed;
        try {
            signed = Checkpoint.claimedBy(note);
        } catch (ProofFailure unreadable) {
            throw Refusals.damaged("the checkpoint at " + tree.size() + " events cannot be read");
        }
        if (signed.size() != tree.size() || !signed.root().equals(Merkle.digest(tree.root()))) {
            throw Refusals.damaged("the log contradicts the checkpoint that was signed at " + tree.size() + " events");
        }
    }

    private boolean exists(String rows, Object... values) {
        return db.sql("select exists (select from " + rows + ")")
                .params(values)
                .query(Boolean.class)
                .single();
    }
}
