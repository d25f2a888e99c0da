package eu.sdep.events;

import java.time.Instant;
import java.util.List;
import java.util.Locale;

/** The random check of one listing (Art. 7). A platform submits it, a screener flags it, and the platform acknowledges that. */
public sealed interface ListingEvent extends Event {
    String platformId();

    String listingId();

    /** The listing's status after this event. */
    Phase status();

    List<Flag> flags();

    @Override
    default StreamId stream() {
        return StreamId.listing(platformId(), listingId());
    }

    enum Phase {
        PENDING,
        CLEAR,
        FLAGGED,
        ACKNOWLEDGED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The codes of the reference implementation. The last two are for listings that are not declared as short-term rentals. */
    enum Flag {
        /** It shows no number. */
        ABS,
        /** The number is not in the register. */
        UNK,
        /** The number is no longer valid. */
        EXP,
        /** The number is registered at another address. */
        MIS,
        /** The place is no private home. */
        NPR,
        /** It shows a number all the same. */
        UNX,
        /** It shows no number, and the place is a private home. */
        UDS
    }

    record ListingSubmitted(
            String platformId,
            String listingId,
            int platformVersion,
            AreaRef area,
            boolean declaredAsShortTermRental,
            Digest details)
            implements ListingEvent, HasDetails {
        @Override
        public Phase status() {
            return Phase.PENDING;
        }

        @Override
        public List<Flag> flags() {
            return List.of();
        }

        @Override
        public Class<ListingDetails> detailsType() {
            return ListingDetails.class;
        }
    }

    /** @param submission the position of the version that was screened */
    record ListingScreened(String platformId, String listingId, long submission, List<Flag> flags)
            implements ListingEvent {
        public ListingScreened {
            flags = List.copyOf(flags);
        }

        @Override
        public Phase status() {
            return flags.isEmpty() ? Phase.CLEAR : Phase.FLAGGED;
        }
    }

    /** It repeats what is acknowledged, so that the platform's own event shows it. */
    record ListingAcknowledged(
            String platformId, String listingId, long submission, List<Flag> flags, Instant screenedAt)
            implements ListingEvent {
        public ListingAcknowledged {
            flags = List.copyOf(flags);
        }

        @Override
        public Phase status() {
            return Phase.ACKNOWLEDGED;
        }
    }
}
