package eu.sdep.api.v2;

import eu.sdep.api.common.Doc;
import eu.sdep.api.common.FullAddress;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.ListingVersion;
import eu.sdep.events.ListingDetails;
import eu.sdep.events.ListingEvent;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Listing", description = "A listing of a random sample, and how far its check has come.")
public record V2Listing(
        @V2Requests.ListingId String listingId,
        @Doc.ActivityName @Nullable String listingName,

        @Field(about = "How far the check has come.", oneOf = ListingEvent.Phase.class, example = "flagged")
        String status,

        @V2Requests.Flags List<String> flags,
        @Doc.AreaId String areaId,
        @Doc.AreaName @Nullable String areaName,
        @Doc.PublicId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,

        @Field(about = "Where the listing is.", max = 2048, example = "https://rentals.example/17")
        String url,

        FullAddress address,

        @Field(about = "The host's own statement.", example = "true")
        boolean declaredAsShortTermRental,

        @Field(about = "The number that the listing shows.", max = 128, example = "R-2291") @Nullable
        String registrationNumber,

        @Field(about = "When it was last submitted.", format = "date-time")
        String submittedAt,

        @Field(about = "When it was last screened.", format = "date-time") @Nullable
        String screenedAt,

        @Field(about = "When its flags were acknowledged.", format = "date-time") @Nullable
        String acknowledgedAt,

        @Doc.PublicId String platformId,
        @Doc.PlatformName String platformName,

        @Field(
                about = "When this version was stored. Quote it to screen or acknowledge the listing.",
                format = "date-time")
        String createdAt) {

    @Schema(name = "Listings", description = "Listings, the last changed first.")
    public record Listed(List<V2Listing> listings) {}

    public static V2Listing of(ListingVersion listing) {
        ListingEvent last = listing.last();
        ListingDetails details = listing.details();
        AreaVersion area = listing.area();
        String createdAt = Timestamps.format(listing.createdAt());
        String screenedAt = last instanceof ListingEvent.ListingScreened ? createdAt : null;
        String acknowledgedAt = null;
        if (last instanceof ListingEvent.ListingAcknowledged acknowledged) {
            screenedAt = Timestamps.format(acknowledged.screenedAt());
            acknowledgedAt = createdAt;
        }
        return new V2Listing(
                last.listingId(),
                details.name(),
                last.status().toString(),
                last.flags().stream().map(Enum::name).toList(),
                area.areaId(),
                area.content().name(),
                area.authority().publicId().toString(),
                area.authority().name(),
                details.url(),
                FullAddress.of(details.address()),
                listing.submitted().declaredAsShortTermRental(),
                details.registration(),
                Timestamps.format(listing.submittedAt()),
                screenedAt,
                acknowledgedAt,
                listing.platform().publicId().toString(),
                listing.platform().name(),
                createdAt);
    }

    @Override
    public String toString() {
        return "V2Listing[" + listingId + "]";
    }
}
