package eu.sdep.events;

import org.jspecify.annotations.Nullable;

/** Personal data. It is stored beside its event, so that it can be erased, and it is never printed. */
public interface Details {
    /** The registration number by which the operator can have these details erased; null if they have none. */
    @Nullable
    String registration();
}
