package eu.sdep.infra.directory;

import eu.sdep.events.StreamId;
import eu.sdep.infra.log.LogEntry;
import java.util.List;
import java.util.Map;

/** Tells a command what only the read models know: which dwelling a case is about, and so which stays it holds. */
public interface CaseLookup {
    /** For those of these versions of stays whose dwelling has an open case: the case's stream, by position. */
    Map<Long, StreamId> holding(List<LogEntry> stays);

    /** The id that lists show for the dwelling of each case, if it still has one. */
    Map<String, String> dwellingsOf(String authorityId, List<String> caseIds);

    /** The case of each order that the authority issued from one. */
    Map<String, String> casesOf(String authorityId, List<String> orderIds);
}
