package eu.sdep.infra.log;

import java.util.List;
import java.util.function.Consumer;

/** @param alongside gets the new entries and writes what must be stored with them, under the append lock */
public record AppendTerms(Origin origin, Guard guard, Consumer<List<LogEntry>> alongside) {}
