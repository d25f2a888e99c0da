package eu.sdep.api.v1;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Ids;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Only describes the body in the OpenAPI document; {@link ActivityReader} reads it. */
@Schema(
        name = "BulkRequest",
        description = "Activities to store. Of several with the same activityId, only the last counts.",
        requiredProperties = "activities")
public record V1BulkRequest(
        @ArraySchema(minItems = 1, maxItems = ActivityReader.MAX_BATCH)
        List<ActivityRequest> activities) {

    @Schema(
            name = "ActivityRequest",
            description = "A stay to report. Sending the same content again stores nothing.",
            requiredProperties = {
                "areaId",
                "url",
                "address",
                "registrationNumber",
                "numberOfGuests",
                "countryOfGuests",
                "temporal"
            })
    public record ActivityRequest(
            @Schema(
                    types = {"string", "null"},
                    description = "The platform's id for the stay. When absent or empty, it follows from the content.",
                    maxLength = 64,
                    pattern = "^[A-Za-z0-9-]*$",
                    example = "stay-17")
            @Nullable
            String activityId,

            @Schema(
                    types = {"string", "null"},
                    description = "A name for people; trimmed.",
                    maxLength = 64,
                    example = "Spring weekend")
            @Nullable
            String activityName,

            @Schema(
                    description = "Send the whole stay again as `cancelled` to cancel it.",
                    allowableValues = {"finished", "cancelled"},
                    defaultValue = "finished")
            String status,

            @Schema(
                    description = "A current area that is regulated for activities.",
                    minLength = 1,
                    maxLength = 64,
                    pattern = Ids.V1_PATTERN,
                    example = "harbour-west")
            String areaId,

            @Schema(
                    types = {"string", "null"},
                    description = "The area's authority. Needed only when two use the same areaId.",
                    maxLength = 64,
                    pattern = "^[A-Za-z0-9._-]*$")
            @Nullable
            String competentAuthorityId,

            @Schema(
                    description = "Where the dwelling is advertised.",
                    minLength = 1,
                    maxLength = 2048,
                    example = "https://rentals.example/17")
            String url,

            AddressRequest address,

            @Schema(
                    description = "The dwelling's registration number.",
                    minLength = 1,
                    maxLength = 128,
                    example = "R-2291")
            String registrationNumber,

            @Schema(description = "How many guests stayed.", minimum = "1", maximum = "1024", example = "1")
            int numberOfGuests,

            @ArraySchema(
                    minItems = 1,
                    maxItems = ActivityReader.MAX_GUESTS,
                    arraySchema = @Schema(description = "One ISO 3166-1 alpha-3 code, or `N/A`, for each guest."),
                    schema = @Schema(pattern = "^([A-Z]{3}|N/A)$", example = "SWE"))
            List<String> countryOfGuests,

            TemporalRequest temporal) {}

    @Schema(name = "AddressRequest", description = "Where the dwelling is.", requiredProperties = "fullAddress")
    public record AddressRequest(
            @Doc.Street String thoroughfare,

            @Schema(
                    types = {"integer", "null"},
                    description = "The house number, if there is one.",
                    minimum = "0",
                    maximum = "2147483647",
                    example = "8")
            @Nullable
            Integer locatorDesignatorNumber,

            @Schema(
                    types = {"string", "null"},
                    description = "Letters after the house number; trimmed.",
                    maxLength = 10,
                    example = "a")
            @Nullable
            String locatorDesignatorLetter,

            @Schema(
                    types = {"string", "null"},
                    description = "Anything else after it; trimmed.",
                    maxLength = 128,
                    example = "2")
            @Nullable
            String locatorDesignatorAddition,

            @Doc.PostCode String postCode,
            @Doc.Town String postName,

            @Schema(description = "The address as one line.", maxLength = 328, example = "8a Mill Lane, Eastby")
            String fullAddress) {}

    @Schema(
            name = "TemporalRequest",
            description = "When the stay took place, in UTC.",
            requiredProperties = {"startDatetime", "endDatetime"})
    public record TemporalRequest(
            @Schema(description = "Check-in, in 2025 or later.", format = "date-time", example = "2026-03-06T15:00:00Z")
            String startDatetime,

            @Schema(
                    description = "Check-out, later than check-in.",
                    format = "date-time",
                    example = "2026-03-09T09:30:00Z")
            String endDatetime) {}
}
