package eu.sdep.verifier;

/** Something does not prove what it claims. The message is a sentence for the person who checks. */
public final class ProofFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ProofFailure(String message) {
        super(message);
    }

    public ProofFailure(String message, Throwable cause) {
        super(message, cause);
    }

    // The sentences that the check of a database and that of a file share. None quotes what it read.

    public static String changedWithin(long first, long last) {
        return first == last
                ? "The event at position " + first + " was changed"
                : "An event from position " + first + " to " + last + " was changed";
    }

    public static ProofFailure missing(long first, long last) {
        return new ProofFailure(
                first == last
                        ? "The event at position " + first + " is missing."
                        : "The events from position " + first + " to " + last + " are missing.");
    }

    public static ProofFailure unreadable(long position, RuntimeException cause) {
        return new ProofFailure(
                "The event at position " + position + " cannot be read: it was changed, or written by a later release.",
                cause);
    }

    /** @param claimed the position that the event itself gives */
    public static void requirePosition(long position, long claimed) {
        if (claimed != position) {
            throw new ProofFailure("Event " + claimed + " stands at position " + position
                    + ": events were removed, added or reordered here.");
        }
    }
}
