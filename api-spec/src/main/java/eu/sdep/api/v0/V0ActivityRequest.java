package eu.sdep.api.v0;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Ids;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Only describes the body in the OpenAPI document; {@link ActivityReader} reads it. */
@Schema(
        name = "ActivityRequest",
        description =
                "A stay to report. Lengths count Unicode code points, nothing is trimmed, and unknown keys are ignored.",
        requiredProperties = {"areaId", "url", "address", "registrationNumber", "temporal"})
public record V0ActivityRequest(
        @Schema(
                types = {"string", "null"},
                description =
                        "The platform's own id for the stay; sending it again makes a new version. Generated when absent or empty.",
                maxLength = 64,
                pattern = "^[a-z0-9-]*$",
                example = "stay-17")
        @Nullable
        String activityId,

        @Schema(
                types = {"string", "null"},
                description = "A name for people.",
                maxLength = 64,
                example = "Spring weekend")
        @Nullable
        String activityName,

        @Schema(
                description = "A current area. Its authority receives the activity.",
                minLength = 1,
                maxLength = 64,
                pattern = Ids.V0_PATTERN,
                example = "harbour-west")
        String areaId,

        @Schema(
                types = {"string", "null"},
                description = "The area's authority. Needed only when two authorities use the same areaId.",
                maxLength = 64,
                pattern = "^[A-Za-z0-9._-]*$",
                example = "eastby")
        @Nullable
        String competentAuthorityId,

        @Schema(
                description = "Where the dwelling is advertised.",
                minLength = 1,
                maxLength = 128,
                example = "https://rentals.example/17")
        String url,

        AddressRequest address,

        @Schema(description = "The dwelling's registration number.", minLength = 1, maxLength = 32, example = "R-2291")
        String registrationNumber,

        @Schema(
                types = {"integer", "null"},
                description = "How many guests stayed.",
                minimum = "1",
                maximum = "1024",
                example = "2")
        @Nullable
        Integer numberOfGuests,

        @Schema(
                types = {"array", "null"},
                description =
                        "Where the guests live, as assigned ISO 3166-1 alpha-3 codes. The list need not match numberOfGuests.")
        @ArraySchema(
                minItems = 1,
                maxItems = ActivityReader.MAX_GUESTS,
                schema = @Schema(pattern = "^[A-Z]{3}$", example = "SWE"))
        @Nullable
        List<String> countryOfGuests,

        TemporalRequest temporal) {

    @Schema(
            name = "AddressRequest",
            description = "Where the dwelling is.",
            requiredProperties = "locatorDesignatorNumber")
    public record AddressRequest(
            @Doc.Street String thoroughfare,

            @Schema(description = "The house number.", minimum = "1", maximum = "2147483647", example = "8")
            int locatorDesignatorNumber,

            @Schema(
                    types = {"string", "null"},
                    description = "Letters after the house number, in any script.",
                    minLength = 1,
                    maxLength = 10,
                    example = "a")
            @Nullable
            String locatorDesignatorLetter,

            @Schema(
                    types = {"string", "null"},
                    description = "Anything else after the house number.",
                    maxLength = 128,
                    example = "second floor")
            @Nullable
            String locatorDesignatorAddition,

            @Doc.PostCode String postCode,
            @Doc.Town String postName) {}

    @Schema(
            name = "TemporalRequest",
            description =
                    "When the stay took place. Any offset is taken; a time without one counts as UTC, a date alone as midnight.",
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
