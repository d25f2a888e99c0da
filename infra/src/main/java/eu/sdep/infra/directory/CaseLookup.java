package eu.sdep.infra.directory;

import eu.sdep.events.StreamId;
import eu.sdep.infra.log.LogEntry;
import java.util.List;
import java.util.Map;

/** Tells a command what only the read models know: which dwelling a case is about, and so what it holds. */
public interface CaseLookup {
    /** By position, the stream of the open case that each event is evidence of: a stay, a registration or an order. */
    Map<Long, StreamId> holding(List<LogEntry> events);

    /** The id that lists show for the dwelling of each case, if it still has one. */
    Map<String, String> dwellingsOf(String authorityId, List<String> caseIds);
}
