package eu.sdep.query.export;

import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.merkle.ProofFailure;

/** The sentences that the check of a database and that of a file share. None quotes what it read. */
final class Faults {
    private Faults() {}

    static String changedWithin(long first, long last) {
        return first == last
                ? "The event at position " + first + " was changed"
                : "An event from position " + first + " to " + last + " was changed";
    }

    static ProofFailure missing(long first, long last) {
        return new ProofFailure(
                first == last
                        ? "The event at position " + first + " is missing."
                        : "The events from position " + first + " to " + last + " are missing.");
    }

    /** Reads the event that belongs at a position. */
    static LogEntry requireEventAt(long position, byte[] leaf) {
        LogEntry entry;
        try {
            entry = Leaves.read(leaf);
        } catch (RuntimeException unreadable) {
            throw new ProofFailure(
                    "The event at position " + position
                            + " cannot be read: it was changed, or written by a later release.",
                    unreadable);
        }
        if (entry.position() != position) {
            throw new ProofFailure("Event " + entry.position() + " stands at position " + position
                    + ": events were removed, added or reordered here.");
        }
        return entry;
    }
}
