package eu.sdep.infra.log;

import eu.sdep.events.Event;
import java.util.function.Predicate;

/**
 * What a decision assumed about other streams. The append fails if a governing event that came after {@code seen}
 * breaks it. So no activity follows the deactivation of its area, though both were decided outside the lock.
 *
 * @param seen the head before the decision read anything
 */
public record Guard(Head seen, Predicate<Event> brokenBy) {}
