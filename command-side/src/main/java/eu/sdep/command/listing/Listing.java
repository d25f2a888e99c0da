package eu.sdep.command.listing;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.command.decision.Decision;
import eu.sdep.events.ListingDetails;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.ListingEvent.Flag;
import eu.sdep.events.ListingEvent.ListingAcknowledged;
import eu.sdep.events.ListingEvent.ListingScreened;
import eu.sdep.events.ListingEvent.ListingSubmitted;
import eu.sdep.infra.log.SealedDetails;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states of a listing. Its time is the token that a screening or an acknowledgement must quote. */
sealed interface Listing {
    record Unknown() implements Listing {}

    /** Its details are gone, so nobody can screen it or compare with it. */
    record Erased(boolean pending) implements Listing {}

    record Pending(Content content, Instant time) implements Listing {}

    /** It is clear if it has no flags. */
    record Screened(Content content, Instant time, List<Flag> flags) implements Listing {}

    record Acknowledged(Content content, Instant time) implements Listing {}

    /** What was last submitted, and at which position. */
    record Content(long position, ListingSubmitted event, ListingDetails details) {}

    sealed interface Step {}

    record Submit(ListingSubmitted event, ListingDetails details, SealedDetails sealed) implements Step {}

    record Screen(Instant token, List<Flag> flags) implements Step {}

    record Acknowledge(Instant token) implements Step {}

    /** Only the last event matters, with the content that it refers to. */
    static Listing after(ListingEvent last, Instant time, @Nullable Content content) {
        if (content == null) {
            return new Erased(last instanceof ListingSubmitted);
        }
        return switch (last.status()) {
            case PENDING -> new Pending(content, time);
            case CLEAR, FLAGGED -> new Screened(content, time, last.flags());
            case ACKNOWLEDGED -> new Acknowledged(content, time);
        };
    }

    default Decision decide(Step step) {
        Content content = content();
        if (step instanceof Submit sent) {
            if (content != null && isSame(content, sent)) {
                return Decision.KEEP;
            }
            return this instanceof Unknown || this instanceof Pending || equals(new Erased(true))
                    ? new Decision.Store(sent.event(), sent.sealed())
                    : conflict(
                            "listingId",
                            "this listing has been screened; submit it under a new id to have it checked again");
        }
        if (content == null) {
            return notFound("listingId", "the platform has no such listing");
        }
        if (!(step instanceof Screen screen ? screen.token() : ((Acknowledge) step).token()).equals(time())) {
            return conflict("createdAt", "a newer version exists");
        }
        ListingSubmitted id = content.event();
        if (step instanceof Screen screen) {
            return this instanceof Acknowledged
                    ? conflict("listingId", "this listing has been acknowledged, which is final")
                    : Decision.store(
                            new ListingScreened(id.platformId(), id.listingId(), content.position(), screen.flags()));
        }
        return this instanceof Screened screened && !screened.flags().isEmpty()
                ? Decision.store(new ListingAcknowledged(
                        id.platformId(), id.listingId(), content.position(), screened.flags(), screened.time()))
                : conflict("listingId", "only a flagged listing can be acknowledged");
    }

    default @Nullable Content content() {
        return null;
    }

    default @Nullable Instant time() {
        return null;
    }

    static Decision notFound(String field, String message) {
        return new Decision.Refuse(Cause.NOT_FOUND, FieldError.at(field, Cause.NOT_FOUND.type(), message));
    }

    private static Decision conflict(String field, String message) {
        return new Decision.Refuse(Cause.CONFLICT, FieldError.at(field, Cause.CONFLICT.type(), message));
    }

    private static boolean isSame(Content stored, Submit sent) {
        return stored.details().equals(sent.details())
                && stored.event().area().stream().equals(sent.event().area().stream())
                && stored.event().declaredAsShortTermRental() == sent.event().declaredAsShortTermRental();
    }
}
