package eu.sdep.infra.log;

import eu.sdep.events.Digest;
import eu.sdep.events.Spelling;

/**
 * How a decision finds a record by one of its details, whose value no stream id may hold. Details that are stored with
 * a lookup are in use, and safe from erasure by age, until {@link Lookups#release}.
 *
 * @param turn one more than the last that was read under this digest, so that the database refuses an outdated decision
 */
public record Lookup(long digest, int turn) {
    /** Part of the stored format. Whatever the case, spacing and punctuation, a value has one digest for each owner. */
    public static long digest(String owner, String value) {
        return Digest.shortOf(owner + "/" + Spelling.key(value));
    }

    @Override
    public String toString() {
        return "Lookup[withheld]";
    }
}
