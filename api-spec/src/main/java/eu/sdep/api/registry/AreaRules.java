package eu.sdep.api.registry;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.JsonBodies;
import eu.sdep.api.input.RequestType;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

@Input
@Schema(
        name = "AreaRules",
        description = "The limits that findings are measured against. Null, or left out, sets none.")
public record AreaRules(
        @Field(
                about = "The nights that one dwelling may be let in a calendar year.",
                min = 0,
                max = AreaRules.MOST_NIGHTS,
                example = "30")
        @Nullable
        Integer maxNightsPerYear,

        @Field(about = "The guests that one stay may have.", min = 1, max = ActivityReader.MAX_GUESTS, example = "4")
        @Nullable
        Integer maxGuests) {
    public static final AreaRules NONE = new AreaRules(null, null);
    public static final String NIGHTS = "maxNightsPerYear";
    public static final String GUESTS = "maxGuests";
    public static final int MOST_NIGHTS = 366;

    private static final RequestType TYPE = RequestType.of(AreaRules.class);

    /** An unknown field is refused, since a mistyped one would lift a limit. */
    public static AreaRules read(InputStream body) {
        JsonNode rules = JsonBodies.readObject(body);
        if (!TYPE.names().containsAll(rules.propertyNames())) {
            throw Refused.body(
                    new FieldError(List.of(), "extra_forbidden", "the only fields are " + NIGHTS + " and " + GUESTS));
        }
        return new AreaRules(limit(rules, NIGHTS), limit(rules, GUESTS));
    }

    private static @Nullable Integer limit(JsonNode rules, String field) {
        if (!rules.hasNonNull(field)) {
            return null;
        }
        JsonNode value = rules.required(field);
        int min = TYPE.field(field).min();
        int max = TYPE.field(field).max();
        if (!value.isIntegralNumber() || !value.canConvertToInt() || value.intValue() < min || value.intValue() > max) {
            throw Refused.body(FieldError.at(field, "int_type", "must be a whole number from " + min + " to " + max));
        }
        return value.intValue();
    }
}
