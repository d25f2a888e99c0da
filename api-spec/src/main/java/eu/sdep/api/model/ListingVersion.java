package eu.sdep.api.model;

import eu.sdep.events.ListingDetails;
import eu.sdep.events.ListingEvent;
import java.time.Instant;

/**
 * A listing as it stands after one of its events.
 *
 * @param createdAt the time of that event, which the next step must quote
 */
public record ListingVersion(
        ListingEvent last,
        Instant createdAt,
        ListingEvent.ListingSubmitted submitted,
        Instant submittedAt,
        ListingDetails details,
        PartyVersion platform,
        AreaVersion area) {}
