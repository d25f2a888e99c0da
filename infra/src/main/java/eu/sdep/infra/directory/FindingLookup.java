package eu.sdep.infra.directory;

import eu.sdep.infra.caller.Caller;
import java.util.List;

/** Lets a command name a finding. Findings are derived, so only the read models know them. */
public interface FindingLookup {
    /** @param ids as a {@link DismissalEvent} has them */
    record Found(List<String> ids, String spelling, int value, String number, boolean dismissed) {
        @Override
        public String toString() {
            return "Found[" + ids.get(0) + "]";
        }
    }

    /** Refuses the request if the authority has no such finding. */
    Found find(Caller authority, String findingId);
}
