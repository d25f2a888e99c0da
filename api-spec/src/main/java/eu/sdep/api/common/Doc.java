package eu.sdep.api.common;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Ids;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.Retention;

/**
 * The fields that several answers share, each described once. Their limits are the widest that any face takes, since
 * what one face wrote every other reads.
 */
public final class Doc {
    private Doc() {}

    /** Not needed in a record, whose fields are required unless Jackson may leave them out. */
    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @JsonProperty(required = true)
    public @interface Required {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "Whether the stay took place.",
            allowableValues = {"finished", "cancelled"},
            example = "finished")
    public @interface ActivityStatus {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "What the area is regulated for.",
            allowableValues = {"listing", "activity", "all"},
            example = "all")
    public @interface AreaRegulation {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "The platform's id for the stay.",
            minLength = 1,
            maxLength = 64,
            pattern = Ids.V1_PATTERN,
            example = "stay-17")
    public @interface ActivityId {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @JsonInclude(NON_NULL)
    @Schema(description = "A name for people; left out when there is none.", maxLength = 64, example = "Spring weekend")
    public @interface ActivityName {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "The authority's id for the area.",
            minLength = 1,
            maxLength = 64,
            pattern = Ids.V1_PATTERN,
            example = "harbour-west")
    public @interface AreaId {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @JsonInclude(NON_NULL)
    @Schema(description = "The area's name; left out when it has none.", maxLength = 64, example = "Harbour West")
    public @interface AreaName {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "The name of the area's file.", minLength = 1, maxLength = 64, example = "harbour-west.zip")
    public @interface Filename {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "The authority's client id.",
            minLength = 1,
            maxLength = 64,
            pattern = Ids.CLIENT_PATTERN,
            example = "eastby")
    public @interface AuthorityId {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "The authority's name at the time.", maxLength = 64, example = "Eastby Council")
    public @interface AuthorityName {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "The platform's client id.",
            minLength = 1,
            maxLength = 64,
            pattern = Ids.CLIENT_PATTERN,
            example = "rentals-example")
    public @interface PlatformId {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "The platform's name at the time.", maxLength = 64, example = "Rentals Example")
    public @interface PlatformName {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "An id that does not give away the client id.",
            format = "uuid",
            example = "0b6f1c52-7d0e-4a39-9c11-5e2a8d3f7a40")
    public @interface PublicId {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            types = {"string", "null"},
            description = "Where the dwelling is advertised. Null once erased.",
            minLength = 1,
            maxLength = 2048,
            example = "https://rentals.example/17")
    public @interface Url {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            types = {"string", "null"},
            description = "The dwelling's registration number. Null once erased.",
            minLength = 1,
            maxLength = 128,
            example = "R-2291")
    public @interface RegistrationNumber {}

    /** Inline, because a reference to a schema cannot also admit null. */
    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            types = {"object", "null"},
            schemaResolution = Schema.SchemaResolution.INLINE,
            description = "Where the dwelling is. Null once erased.")
    public @interface ErasableAddress {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "The street.", maxLength = 80, example = "Mill Lane")
    public @interface Street {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "The house number, if the dwelling has one.", minimum = "0", example = "8")
    public @interface HouseNumber {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "Letters after the house number.", minLength = 1, maxLength = 10, example = "a")
    public @interface HouseLetter {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "Anything else after the house number.", maxLength = 128, example = "second floor")
    public @interface HouseAddition {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "The postcode, without spaces or hyphens.",
            minLength = 1,
            maxLength = 10,
            pattern = "^[0-9A-Za-z]+$",
            example = "4411ZX")
    public @interface PostCode {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "The town.", maxLength = 80, example = "Eastby")
    public @interface Town {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "How many guests stayed, if reported.", minimum = "1", maximum = "1024", example = "2")
    public @interface GuestCount {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "Where the guests live, if reported: ISO 3166-1 alpha-3, or `N/A` for unknown.")
    @ArraySchema(
            minItems = 1,
            maxItems = ActivityReader.MAX_GUESTS,
            schema = @Schema(pattern = "^([A-Z]{3}|N/A)$", example = "SWE"))
    public @interface GuestCountries {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "When this version was stored, in UTC.",
            format = "date-time",
            example = "2026-04-02T07:15:09.204311Z")
    public @interface CreatedAt {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(
            description = "When the next version began or the record was deactivated. Null while current.",
            format = "date-time",
            example = "2026-04-03T11:40:27.918002Z")
    public @interface EndedAt {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "The place in the record's history, from 1.", minimum = "1", example = "1")
    public @interface VersionNumber {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Schema(description = "The place in the log, from 1.", minimum = "1", example = "1042")
    public @interface Position {}
}
