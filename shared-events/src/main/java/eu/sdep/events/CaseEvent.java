package eu.sdep.events;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An authority investigates one dwelling. No other party learns of it. */
public sealed interface CaseEvent extends Event {
    String authorityId();

    String caseId();

    @Override
    default StreamId stream() {
        return StreamId.caseOf(authorityId(), caseId());
    }

    enum Progress {
        OPEN,
        WAITING,
        CLOSED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An open case keeps its own details from erasure too. */
    sealed interface WithDetails extends CaseEvent, HasDetails {
        @Override
        default StreamId hold() {
            return stream();
        }

        @Override
        default String holder() {
            return authorityId();
        }
    }

    /** Gives all that an officer can change, as it is from now on. */
    sealed interface Revision extends WithDetails {
        Progress status();

        @Nullable
        LocalDate dueOn();

        @Override
        default Class<CaseDetails.Handling> detailsType() {
            return CaseDetails.Handling.class;
        }
    }

    /** @param spellings keys as in a {@link DwellingEvent}. The case is about the dwelling of the first that still has one. */
    record CaseOpened(String authorityId, String caseId, List<String> spellings, Digest details)
            implements WithDetails {
        public CaseOpened {
            spellings = List.copyOf(spellings);
        }

        @Override
        public Class<CaseDetails.Subject> detailsType() {
            return CaseDetails.Subject.class;
        }
    }

    record CaseUpdated(
            String authorityId,
            String caseId,
            Progress status,
            @Nullable LocalDate dueOn,
            Digest details) implements Revision {}

    record CaseNoted(String authorityId, String caseId, Digest details) implements WithDetails {
        @Override
        public Class<Remark> detailsType() {
            return Remark.class;
        }
    }

    /** The order's own events do not name the case, because its platform gets them. */
    record CaseOrdered(String authorityId, String caseId, String orderId) implements CaseEvent {}

    /** Always a case's last event. */
    record CaseClosed(
            String authorityId, String caseId, @Nullable LocalDate dueOn, Digest details) implements Revision {
        @Override
        public Progress status() {
            return Progress.CLOSED;
        }
    }
}
