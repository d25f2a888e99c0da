package eu.sdep.infra.log;

import eu.sdep.events.Event;
import java.util.function.Predicate;

/**
 * What a decision assumed about other streams. The append fails if a governing event after {@code seen} breaks it; so
 * no activity follows the deactivation of its area, though both were decided outside the lock.
 */
public record Guard(long seen, Predicate<Event> brokenBy) {
    public static final Guard NONE = new Guard(Long.MAX_VALUE, event -> false);
}
