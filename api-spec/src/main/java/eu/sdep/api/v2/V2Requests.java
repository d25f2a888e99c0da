package eu.sdep.api.v2;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Alphabet;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Field.Blank;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.Input;
import eu.sdep.api.v1.V1BulkRequest.AddressRequest;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the three writes about listings. */
public final class V2Requests {
    private V2Requests() {}

    @Retention(RetentionPolicy.RUNTIME)
    @Field(
            about = "The platform's id for the listing.",
            min = 1,
            max = Ids.MAX_LENGTH,
            alphabet = Alphabet.ID,
            example = "loft-4")
    @interface ListingId {}

    @Retention(RetentionPolicy.RUNTIME)
    @Field(about = "The `createdAt` of the listing as it was read, to the microsecond.", format = "date-time")
    @interface Token {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @Field(about = "What is wrong with the listing; none if nothing is.", max = 7)
    @ArraySchema(
            schema =
                    @Schema(
                            allowableValues = {"ABS", "UNK", "EXP", "MIS", "NPR", "UNX", "UDS"},
                            example = "EXP"))
    @interface Flags {}

    @Input
    @Schema(
            name = "ListingBulkRequest",
            description = "Listings to check. Of several with the same listingId, only the last counts.")
    public record Listings(
            @Field(min = 1, max = ActivityReader.MAX_BATCH) List<Listing> listings) {}

    @Input
    @Schema(
            name = "ListingRequest",
            description = "A listing of a random sample. Sending the same content again stores nothing.")
    public record Listing(
            @Field(
                    about = "The platform's id for the listing. When absent or empty, it follows from the content.",
                    max = Ids.MAX_LENGTH,
                    alphabet = Alphabet.ID,
                    blank = Blank.ABSENT_IF_EMPTY,
                    example = "loft-4")
            @Nullable
            String listingId,

            @Field(
                    about = "A name for people; trimmed.",
                    max = 64,
                    blank = Blank.ABSENT_IF_BLANK,
                    example = "Loft by the mill")
            @Nullable
            String listingName,

            @Field(
                    about = "A current area that is regulated for listings.",
                    min = 1,
                    max = Ids.MAX_LENGTH,
                    alphabet = Alphabet.ID,
                    example = "harbour-west")
            String areaId,

            @Field(
                    about = "The area's authority. Needed only when two use the same areaId.",
                    max = Ids.MAX_LENGTH,
                    alphabet = Alphabet.CLIENT_ID,
                    blank = Blank.ABSENT_IF_EMPTY)
            @Nullable
            String competentAuthorityId,

            @Field(about = "Where the listing is.", min = 1, max = 2048, example = "https://rentals.example/17")
            String url,

            AddressRequest address,

            @Field(about = "The host's own statement.", example = "true")
            boolean declaredAsShortTermRental,

            @Field(
                    about = "The number that the listing shows; trimmed.",
                    max = 128,
                    blank = Blank.ABSENT_IF_BLANK,
                    example = "R-2291")
            @Nullable
            String registrationNumber) {
        @Override
        public String toString() {
            return "Listing[" + listingId + "]";
        }
    }

    @Input
    @Schema(
            name = "ScreeningBulkRequest",
            description = "Results of screening. Of several for one listing, only the last counts.")
    public record Screenings(
            @Field(min = 1, max = ActivityReader.MAX_BATCH) List<Screening> screenings) {}

    @Input
    @Schema(name = "ScreeningRequest", description = "The result of screening one listing.")
    public record Screening(
            @Field(
                    about = "The `platformId` of the listing.",
                    min = 1,
                    max = Ids.MAX_LENGTH,
                    alphabet = Alphabet.ID,
                    example = "0b6f1c52-7d0e-4a39-9c11-5e2a8d3f7a40")
            String platformId,

            @ListingId String listingId,
            @Token String createdAt,
            @Flags List<String> flags) {}

    @Input
    @Schema(name = "AcknowledgementBulkRequest", description = "Flagged listings that the platform has seen.")
    public record Acknowledgements(
            @Field(min = 1, max = ActivityReader.MAX_BATCH) List<Acknowledgement> acknowledgements) {}

    @Input
    @Schema(name = "AcknowledgementRequest", description = "One flagged listing.")
    public record Acknowledgement(
            @ListingId String listingId, @Token String createdAt) {}
}
