package eu.sdep.api.common;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Alphabet;
import eu.sdep.api.input.Field;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.Regulation;
import eu.sdep.events.Status;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.Retention;

/**
 * The fields that several records share, each described once. Their limits are the widest that any face takes, since
 * what one face wrote every other reads. A request that uses one is validated by it.
 */
public final class Doc {
    private Doc() {}

    /** Not needed in a record, whose fields are required unless Jackson may leave them out. */
    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @JsonProperty(required = true)
    public @interface Required {}

    @Retention(RUNTIME)
    @Field(about = "Whether the stay took place.", oneOf = Status.class, example = "finished")
    public @interface ActivityStatus {}

    @Retention(RUNTIME)
    @Field(about = "What the area is regulated for.", oneOf = Regulation.class, example = "all")
    public @interface AreaRegulation {}

    @Retention(RUNTIME)
    @Field(about = "The platform's id for the stay.", min = 1, max = 64, alphabet = Alphabet.ID, example = "stay-17")
    public @interface ActivityId {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @JsonInclude(NON_NULL)
    @Field(about = "A name for people; left out when there is none.", max = 64, example = "Spring weekend")
    public @interface ActivityName {}

    @Retention(RUNTIME)
    @Field(
            about = "The authority's id for the area.",
            min = 1,
            max = 64,
            alphabet = Alphabet.ID,
            example = "harbour-west")
    public @interface AreaId {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @JsonInclude(NON_NULL)
    @Field(about = "The area's name; left out when it has none.", max = 64, example = "Harbour West")
    public @interface AreaName {}

    @Retention(RUNTIME)
    @Field(about = "The name of the area's file.", min = 1, max = 64, example = "harbour-west.zip")
    public @interface Filename {}

    @Retention(RUNTIME)
    @Field(about = "The authority's client id.", min = 1, max = 64, alphabet = Alphabet.CLIENT_ID, example = "eastby")
    public @interface AuthorityId {}

    @Retention(RUNTIME)
    @Field(about = "The authority's name at the time.", max = 64, example = "Eastby Council")
    public @interface AuthorityName {}

    @Retention(RUNTIME)
    @Field(
            about = "The platform's client id.",
            min = 1,
            max = 64,
            alphabet = Alphabet.CLIENT_ID,
            example = "rentals-example")
    public @interface PlatformId {}

    @Retention(RUNTIME)
    @Field(about = "The platform's name at the time.", max = 64, example = "Rentals Example")
    public @interface PlatformName {}

    @Retention(RUNTIME)
    @Field(about = "An id that does not give away the client id.", format = "uuid")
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
    @Field(about = "The street.", max = 80, example = "Mill Lane")
    public @interface Street {}

    @Retention(RUNTIME)
    @Field(about = "The house number, if the dwelling has one.", min = 0, example = "8")
    public @interface HouseNumber {}

    @Retention(RUNTIME)
    @Field(about = "Letters after the house number.", min = 1, max = 10, example = "a")
    public @interface HouseLetter {}

    @Retention(RUNTIME)
    @Field(about = "Anything else after the house number.", max = 128, example = "second floor")
    public @interface HouseAddition {}

    // A request of v1 or the registry takes less in these three than an answer may show of what v0 took.

    @Retention(RUNTIME)
    @Field(about = "The house number, if there is one.", min = 0, max = Integer.MAX_VALUE, example = "8")
    public @interface SentHouseNumber {}

    @Retention(RUNTIME)
    @Field(
            about = "Letters after the house number; trimmed.",
            min = 1,
            max = 10,
            alphabet = Alphabet.LETTERS,
            blank = Field.Blank.ABSENT_IF_BLANK,
            example = "a")
    public @interface SentHouseLetter {}

    @Retention(RUNTIME)
    @Field(about = "Anything else after it; trimmed.", max = 128, blank = Field.Blank.ABSENT_IF_BLANK, example = "2")
    public @interface SentHouseAddition {}

    @Retention(RUNTIME)
    @Field(
            about = "The postcode, without spaces or hyphens.",
            min = 1,
            max = 10,
            alphabet = Alphabet.ALPHANUMERIC,
            example = "4411ZX")
    public @interface PostCode {}

    @Retention(RUNTIME)
    @Field(about = "The town.", max = 80, example = "Eastby")
    public @interface Town {}

    @Retention(RUNTIME)
    @Field(
            about = "The LAU code of the municipality.",
            max = 20,
            alphabet = Alphabet.CLIENT_ID,
            blank = Field.Blank.ABSENT_IF_BLANK,
            example = "08019")
    public @interface Municipality {}

    @Retention(RUNTIME)
    @Field(about = "The first day on which the number is valid.", format = "date", max = 10, example = "2026-01-01")
    public @interface ValidFrom {}

    @Retention(RUNTIME)
    @Field(about = "The last day on which the number is valid.", format = "date", max = 10, example = "2030-12-31")
    public @interface ValidUntil {}

    @Retention(RUNTIME)
    @Field(about = "The most bed places.", min = 1, max = 10_000, example = "4")
    public @interface BedPlaces {}

    @Retention(RUNTIME)
    @Field(about = "Whether the dwelling is the host's main residence; null if that is not known.", example = "true")
    public @interface MainResidence {}

    @Retention(RUNTIME)
    @Field(about = "How many guests stayed, if reported.", min = 1, max = 1024, example = "2")
    public @interface GuestCount {}

    @Retention(RUNTIME)
    @JacksonAnnotationsInside
    @Field(about = "Where the guests live, if reported: ISO 3166-1 alpha-3, or `N/A` for unknown.")
    @ArraySchema(
            minItems = 1,
            maxItems = ActivityReader.MAX_GUESTS,
            schema = @Schema(pattern = "^([A-Z]{3}|N/A)$", example = "SWE"))
    public @interface GuestCountries {}

    @Retention(RUNTIME)
    @Field(about = "When this version was stored, in UTC.", format = "date-time")
    public @interface CreatedAt {}

    @Retention(RUNTIME)
    @Field(
            about = "When the next version began or the record was deactivated. Null while current.",
            format = "date-time",
            example = "2026-04-03T11:40:27.918002Z")
    public @interface EndedAt {}

    @Retention(RUNTIME)
    @Field(about = "The place in the record's history, from 1.", min = 1, example = "1")
    public @interface VersionNumber {}

    @Retention(RUNTIME)
    @Field(about = "Send it as `cursor` to get the next page. Null on the last page.", max = 256, example = "1042")
    public @interface NextCursor {}

    @Retention(RUNTIME)
    @Field(
            about = "An id of the dwelling. It keeps working when the dwelling grows or is merged.",
            min = 1,
            max = 64,
            example = "d-vb0k3x9q27hm")
    public @interface DwellingId {}

    @Retention(RUNTIME)
    @Field(
            about =
                    "The stays of the authority, area and year asked for that could not be counted, because their details are erased.",
            min = 0,
            example = "0")
    public @interface ErasedStays {}

    @Retention(RUNTIME)
    @Field(about = "The place in the log, from 1.", min = 1, example = "1042")
    public @interface Position {}

    @Retention(RUNTIME)
    @Field(about = "The case's id.", min = 1, max = 36, alphabet = Alphabet.ID, format = "uuid")
    public @interface CaseId {}

    @Retention(RUNTIME)
    @Field(about = "The order's id.", max = 36, format = "uuid")
    public @interface OrderId {}

    @Retention(RUNTIME)
    @Field(about = "How far the order has come.", oneOf = OrderEvent.Stage.class, example = "issued")
    public @interface OrderStatus {}
}
