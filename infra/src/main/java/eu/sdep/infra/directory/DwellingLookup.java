package eu.sdep.infra.directory;

import eu.sdep.infra.caller.Caller;
import java.util.List;

/** Lets a command name a dwelling. Which stays are one dwelling is derived, so only the read models know it. */
public interface DwellingLookup {
    /** One way in which the dwelling was written. Events name it by its key, and callers by an id of the dwelling. */
    record Member(String key, String dwellingId, String number) {
        @Override
        public String toString() {
            return "Member[" + key + "]";
        }
    }

    /** The present spellings of one of the authority's dwellings. Refuses the request if it has no such dwelling. */
    List<Member> spellings(Caller authority, String dwellingId);
}
