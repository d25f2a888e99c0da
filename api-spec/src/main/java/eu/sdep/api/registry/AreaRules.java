package eu.sdep.api.registry;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.JsonBodies;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

@Schema(
        name = "AreaRules",
        description = "The limits that findings are measured against. Null, or left out, sets none.")
public record AreaRules(
        @Schema(
                description = "The nights that one dwelling may be let in a calendar year.",
                types = {"integer", "null"},
                minimum = "0",
                maximum = "366",
                example = "30")
        @Nullable
        Integer maxNightsPerYear,

        @Schema(
                description = "The guests that one stay may have.",
                types = {"integer", "null"},
                minimum = "1",
                maximum = "1024",
                example = "4")
        @Nullable
        Integer maxGuests) {
    public static final AreaRules NONE = new AreaRules(null, null);
    public static final String NIGHTS = "maxNightsPerYear";
    public static final String GUESTS = "maxGuests";
    public static final int MOST_NIGHTS = 366;

    /** An unknown field is refused, since a mistyped one would lift a limit. */
    public static AreaRules read(InputStream body) {
        JsonNode rules = JsonBodies.readObject(body);
        if (!Set.of(NIGHTS, GUESTS).containsAll(rules.propertyNames())) {
            throw Refused.body(
                    new FieldError(List.of(), "extra_forbidden", "the only fields are " + NIGHTS + " and " + GUESTS));
        }
        return new AreaRules(limit(rules, NIGHTS, 0, MOST_NIGHTS), limit(rules, GUESTS, 1, ActivityReader.MAX_GUESTS));
    }

    private static @Nullable Integer limit(JsonNode rules, String field, int min, int max) {
        if (!rules.hasNonNull(field)) {
            return null;
        }
        JsonNode value = rules.required(field);
        if (!value.isIntegralNumber() || !value.canConvertToInt() || value.intValue() < min || value.intValue() > max) {
            throw Refused.body(FieldError.at(field, "int_type", "must be a whole number from " + min + " to " + max));
        }
        return value.intValue();
    }
}
