package eu.sdep.api.model;

import eu.sdep.events.ListingDetails;
import eu.sdep.events.ListingEvent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One valid item of a batch about listings. */
public sealed interface ListingStep {
    /** @param listingId null if it is to follow from the content */
    record Submit(
            @Nullable String listingId,
            String areaId,
            @Nullable String authorityId,
            boolean declaredAsShortTermRental,
            ListingDetails details)
            implements ListingStep {}

    /**
     * @param platformId its public id
     * @param createdAt of the version that was screened
     */
    record Screen(String platformId, String listingId, Instant createdAt, List<ListingEvent.Flag> flags)
            implements ListingStep {}

    /** @param createdAt of the version that was flagged */
    record Acknowledge(String listingId, Instant createdAt) implements ListingStep {}
}
