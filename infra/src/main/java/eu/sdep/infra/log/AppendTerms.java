package eu.sdep.infra.log;

import eu.sdep.events.Event;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Who appends, and what the decision assumed about other streams. So no activity follows the deactivation of its area,
 * though both were decided outside the lock.
 *
 * @param seen the head before the decision read anything
 * @param brokenBy the append fails if this holds for a governing event that came after {@code seen}
 * @param alongside gets the new entries and writes what must be stored with them, under the append lock
 */
public record AppendTerms(Origin origin, Head seen, Predicate<Event> brokenBy, Consumer<List<LogEntry>> alongside) {}
