package eu.sdep.events;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An authority's order to a platform, and what came of it (Art. 6). Both sides see every event. */
public sealed interface OrderEvent extends Event {
    String orderId();

    String authorityId();

    String platformId();

    /** The order's status after this event. */
    Stage status();

    @Override
    default StreamId stream() {
        return StreamId.order(orderId());
    }

    enum Kind {
        REMOVE_LISTING,
        PROVIDE_INFORMATION;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    enum Stage {
        ISSUED,
        ACKNOWLEDGED,
        COMPLIED,
        CONTESTED,
        WITHDRAWN;

        public boolean awaitsAnswer() {
            return this == ISSUED || this == ACKNOWLEDGED;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    enum Reply {
        COMPLIED,
        CONTESTED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    sealed interface WithDetails extends OrderEvent, HasDetails {
        @Override
        default String holder() {
            return authorityId();
        }
    }

    record OrderIssued(
            String orderId,
            String authorityId,
            String platformId,
            Kind kind,
            @Nullable Instant dueAt,
            Digest details) implements WithDetails {
        @Override
        public Stage status() {
            return Stage.ISSUED;
        }

        @Override
        public Class<OrderDetails> detailsType() {
            return OrderDetails.class;
        }
    }

    record OrderAcknowledged(String orderId, String authorityId, String platformId) implements OrderEvent {
        @Override
        public Stage status() {
            return Stage.ACKNOWLEDGED;
        }
    }

    /** The time that was given has passed without an answer. */
    record OrderOverdue(String orderId, String authorityId, String platformId, Stage status) implements OrderEvent {}

    record OrderAnswered(String orderId, String authorityId, String platformId, Reply outcome, Digest details)
            implements WithDetails {
        @Override
        public Stage status() {
            return outcome == Reply.COMPLIED ? Stage.COMPLIED : Stage.CONTESTED;
        }

        @Override
        public Class<Remark> detailsType() {
            return Remark.class;
        }
    }

    record OrderWithdrawn(String orderId, String authorityId, String platformId) implements OrderEvent {
        @Override
        public Stage status() {
            return Stage.WITHDRAWN;
        }
    }
}
