package eu.sdep.events;

import java.util.List;

/** An officer takes a finding off the list, or puts it back. */
public sealed interface DismissalEvent extends Event {
    String authorityId();

    /** The finding's id, and then those that it would have if another spelling gave the dwelling its id. */
    List<String> findingIds();

    /** The key of one of the dwelling's spellings. */
    String spelling();

    @Override
    default StreamId stream() {
        return StreamId.dismissal(authorityId(), findingIds().get(0));
    }

    /** @param value the finding comes back when its value is above this */
    record FindingDismissed(String authorityId, List<String> findingIds, String spelling, int value, Digest details)
            implements DismissalEvent, HasDetails {
        public FindingDismissed {
            findingIds = List.copyOf(findingIds);
        }

        @Override
        public Class<Remark> detailsType() {
            return Remark.class;
        }
    }

    record FindingRestored(String authorityId, List<String> findingIds, String spelling) implements DismissalEvent {
        public FindingRestored {
            findingIds = List.copyOf(findingIds);
        }
    }
}
