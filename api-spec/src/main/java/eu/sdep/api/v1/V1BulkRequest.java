package eu.sdep.api.v1;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Alphabet;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Field.Blank;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RequestType;
import eu.sdep.events.Status;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Input
@Schema(
        name = "BulkRequest",
        description = "Activities to store. Of several with the same activityId, only the last counts.")
public record V1BulkRequest(
        @Field(min = 1, max = ActivityReader.MAX_BATCH) List<ActivityRequest> activities) {
    public static final ActivityReader READER = new ActivityReader(
            RequestType.of(ActivityRequest.class),
            ActivityReader.Trait.UTC_ONLY,
            ActivityReader.Trait.UNKNOWN_COUNTRIES,
            ActivityReader.Trait.ONE_COUNTRY_PER_GUEST,
            ActivityReader.Trait.ITEMS_FAIL_ALONE);

    @Input
    @Schema(name = "ActivityRequest", description = "A stay to report. Sending the same content again stores nothing.")
    public record ActivityRequest(
            @Field(
                    about = "The platform's id for the stay. When absent or empty, it follows from the content.",
                    max = Ids.MAX_LENGTH,
                    alphabet = Alphabet.ID,
                    blank = Blank.ABSENT_IF_EMPTY,
                    example = "stay-17")
            @Nullable
            String activityId,

            @Field(
                    about = "A name for people; trimmed.",
                    max = 64,
                    blank = Blank.ABSENT_IF_BLANK,
                    example = "Spring weekend")
            @Nullable
            String activityName,

            @Field(
                    about = "Send the whole stay again as `cancelled` to cancel it.",
                    oneOf = Status.class,
                    fallback = "finished")
            String status,

            @Field(
                    about = "A current area that is regulated for activities.",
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

            @Field(
                    about = "Where the dwelling is advertised.",
                    min = 1,
                    max = 2048,
                    example = "https://rentals.example/17")
            String url,

            AddressRequest address,

            @Field(about = "The dwelling's registration number.", min = 1, max = 128, example = "R-2291")
            String registrationNumber,

            @Field(about = "How many guests stayed.", min = 1, max = ActivityReader.MAX_GUESTS, example = "1")
            int numberOfGuests,

            @Field(
                    about = "For each guest the country of residence, as an ISO 3166-1 alpha-3 code or `N/A`.",
                    min = 1,
                    max = ActivityReader.MAX_GUESTS)
            @ArraySchema(schema = @Schema(pattern = "^([A-Z]{3}|N/A)$", example = "SWE"))
            List<String> countryOfGuests,

            TemporalRequest temporal) {}

    @Input
    @Schema(name = "AddressRequest", description = "Where the dwelling is.")
    public record AddressRequest(
            @Doc.Street String thoroughfare,
            @Doc.SentHouseNumber @Nullable Integer locatorDesignatorNumber,
            @Doc.SentHouseLetter @Nullable String locatorDesignatorLetter,
            @Doc.SentHouseAddition @Nullable String locatorDesignatorAddition,
            @Doc.PostCode String postCode,

            @Doc.Town String postName,

            @Field(about = "The address as one line.", max = 328, example = "8a Mill Lane, Eastby")
            String fullAddress) {}

    @Input
    @Schema(name = "TemporalRequest", description = "When the stay took place, in UTC.")
    public record TemporalRequest(
            @Field(
                    about = "Check-in, in 2025 or later.",
                    format = "date-time",
                    alias = "start_date_time",
                    example = "2026-03-06T15:00:00Z")
            String startDatetime,

            @Field(
                    about = "Check-out, later than check-in.",
                    format = "date-time",
                    alias = "end_date_time",
                    example = "2026-03-09T09:30:00Z")
            String endDatetime) {}
}
