package eu.sdep.events;

import java.util.Locale;

public enum ErasureReason {
    /** They were kept as long as the operator allows. */
    RETENTION,
    /** Their authority has collected them, and an entry point holds them only in passing (Art. 10(4)). */
    COLLECTED,
    /** The operator ordered it. */
    ORDERED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
