package eu.sdep.infra.directory;

import eu.sdep.events.CaseDetails;
import eu.sdep.infra.caller.Caller;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a command name a dwelling. Which stays are one dwelling is derived, so only the read models know it. */
public interface DwellingLookup {
    /** One way in which the dwelling was written. Events name it by its key, and callers by an id of the dwelling. */
    record Member(String key, String dwellingId, String number) {
        @Override
        public String toString() {
            return "Member[" + key + "]";
        }
    }

    /** @param caseId of its open case */
    record Shown(CaseDetails.Subject subject, @Nullable String caseId) {}

    /** As lists show one of the authority's dwellings. Refuses the request if it has no such dwelling. */
    Shown shown(Caller authority, String dwellingId);

    /** The present spellings of one of the authority's dwellings. Refuses the request if it has no such dwelling. */
    List<Member> spellings(Caller authority, String dwellingId);
}
