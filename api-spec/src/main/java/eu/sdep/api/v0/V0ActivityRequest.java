package eu.sdep.api.v0;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Alphabet;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Field.Blank;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RequestType;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Input
@Schema(
        name = "ActivityRequest",
        description =
                "A stay to report. Lengths count Unicode code points, nothing is trimmed, and unknown keys are ignored.")
public record V0ActivityRequest(
        @Field(
                about =
                        "The platform's own id for the stay; sending it again makes a new version. Generated when absent or empty.",
                max = Ids.MAX_LENGTH,
                alphabet = Alphabet.LOWER_CASE_ID,
                blank = Blank.ABSENT_IF_EMPTY,
                example = "stay-17")
        @Nullable
        String activityId,

        @Field(about = "A name for people.", max = 64, example = "Spring weekend") @Nullable
        String activityName,

        @Field(
                about = "A current area. Its authority receives the activity.",
                min = 1,
                max = Ids.MAX_LENGTH,
                alphabet = Alphabet.LOWER_CASE_ID,
                example = "harbour-west")
        String areaId,

        @Field(
                about = "The area's authority. Needed only when two authorities use the same areaId.",
                max = Ids.MAX_LENGTH,
                alphabet = Alphabet.CLIENT_ID,
                blank = Blank.ABSENT_IF_EMPTY,
                example = "eastby")
        @Nullable
        String competentAuthorityId,

        @Field(about = "Where the dwelling is advertised.", min = 1, max = 128, example = "https://rentals.example/17")
        String url,

        AddressRequest address,

        @Field(about = "The dwelling's registration number.", min = 1, max = 32, example = "R-2291")
        String registrationNumber,

        @Field(about = "How many guests stayed.", min = 1, max = ActivityReader.MAX_GUESTS, example = "2") @Nullable
        Integer numberOfGuests,

        @Field(
                about =
                        "Where the guests live, as assigned ISO 3166-1 alpha-3 codes. The list need not match numberOfGuests.",
                min = 1,
                max = ActivityReader.MAX_GUESTS)
        @ArraySchema(schema = @Schema(pattern = "^[A-Z]{3}$", example = "SWE"))
        @Nullable
        List<String> countryOfGuests,

        TemporalRequest temporal,

        @Field(
                about =
                        "Send the whole stay again as `cancelled` to cancel it; v0 then leaves it out. Any other value counts as `finished`.",
                example = "finished")
        @Nullable
        String status) {
    public static final ActivityReader READER =
            new ActivityReader(RequestType.of(V0ActivityRequest.class), ActivityReader.Trait.ANY_STATUS);

    /** A stay that took place. */
    public V0ActivityRequest(
            @Nullable String activityId,
            @Nullable String activityName,
            String areaId,
            @Nullable String competentAuthorityId,
            String url,
            AddressRequest address,
            String registrationNumber,
            @Nullable Integer numberOfGuests,
            @Nullable List<String> countryOfGuests,
            TemporalRequest temporal) {
        this(
                activityId,
                activityName,
                areaId,
                competentAuthorityId,
                url,
                address,
                registrationNumber,
                numberOfGuests,
                countryOfGuests,
                temporal,
                null);
    }

    @Input
    @Schema(name = "AddressRequest", description = "Where the dwelling is.")
    public record AddressRequest(
            @Doc.Street String thoroughfare,

            @Field(about = "The house number.", min = 1, max = Integer.MAX_VALUE, example = "8")
            int locatorDesignatorNumber,

            @Field(
                    about = "Letters after the house number, in any script.",
                    min = 1,
                    max = 10,
                    alphabet = Alphabet.LETTERS,
                    example = "a")
            @Nullable
            String locatorDesignatorLetter,

            @Field(about = "Anything else after the house number.", max = 128, example = "second floor") @Nullable
            String locatorDesignatorAddition,

            @Doc.PostCode String postCode,

            @Doc.Town String postName) {}

    @Input
    @Schema(
            name = "TemporalRequest",
            description =
                    "When the stay took place. Any offset is taken; a time without one counts as UTC, a date alone as midnight.")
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
