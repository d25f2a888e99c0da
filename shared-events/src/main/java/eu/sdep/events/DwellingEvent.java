package eu.sdep.events;

import java.util.List;

/**
 * An officer corrects which stays are one dwelling. A spelling is named by a keyed digest of its authority, number
 * and address, so that the event holds no details.
 */
public sealed interface DwellingEvent extends Event {
    String authorityId();

    List<String> spellings();

    @Override
    default StreamId stream() {
        return StreamId.dwellings(authorityId());
    }

    /** The dwelling with these spellings and the one with the others are one. */
    record DwellingsMerged(String authorityId, List<String> spellings, List<String> others) implements DwellingEvent {
        public DwellingsMerged {
            spellings = List.copyOf(spellings);
            others = List.copyOf(others);
        }
    }

    /**
     * Undoes the merge that brought these spellings in. Without one, the stays that write their number as they do are a dwelling of their own.
     *
     * @param onlyIfMerged without such a merge it does nothing
     */
    record DwellingSplit(String authorityId, List<String> spellings, boolean onlyIfMerged) implements DwellingEvent {
        public DwellingSplit {
            spellings = List.copyOf(spellings);
        }
    }
}
