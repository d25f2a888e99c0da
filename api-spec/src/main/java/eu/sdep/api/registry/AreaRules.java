package eu.sdep.api.registry;

import static java.util.Comparator.comparingInt;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.JsonBodies;
import eu.sdep.api.input.RequestType;
import eu.sdep.events.RulesEvent;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
        Integer maxGuests,

        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Field(
                about =
                        "Other limits from a year on; the two above hold before the first. Left out when there are none.",
                max = AreaRules.MAX_PERIODS)
        @Nullable
        List<Period> periods) {
    @Input
    @Schema(
            name = "RulesPeriod",
            description = "The limits from a year on, until the next period. Null, or left out, sets none.")
    public record Period(
            @Field(about = "The first calendar year.", min = 2000, max = 9999, example = "2026")
            int fromYear,

            @Field(
                    about = "The nights that one dwelling may be let in a calendar year.",
                    min = 0,
                    max = AreaRules.MOST_NIGHTS,
                    example = "90")
            @Nullable
            Integer maxNightsPerYear,

            @Field(
                    about = "The guests that one stay may have.",
                    min = 1,
                    max = ActivityReader.MAX_GUESTS,
                    example = "4")
            @Nullable
            Integer maxGuests,

            @Field(
                    about = "Whether a dwelling that is registered as no main residence is free of these limits.",
                    fallback = "false",
                    example = "true")
            boolean mainResidencesOnly) {}

    public AreaRules {
        periods = periods == null || periods.isEmpty()
                ? null
                : periods.stream().sorted(comparingInt(Period::fromYear)).toList();
    }

    public AreaRules(@Nullable Integer maxNightsPerYear, @Nullable Integer maxGuests) {
        this(maxNightsPerYear, maxGuests, null);
    }

    public static final AreaRules NONE = new AreaRules(null, null);
    public static final String NIGHTS = "maxNightsPerYear";
    public static final String GUESTS = "maxGuests";
    public static final int MOST_NIGHTS = 366;

    private static final int MAX_PERIODS = 100;
    private static final String PERIODS = "periods";
    private static final RequestType TYPE = RequestType.of(AreaRules.class);
    private static final RequestType PERIOD = RequestType.of(Period.class);

    public static AreaRules of(AreaRulesSet set) {
        return new AreaRules(
                set.maxNightsPerYear(),
                set.maxGuests(),
                set.periods().stream()
                        .map(each -> new Period(
                                each.fromYear(), each.maxNightsPerYear(), each.maxGuests(), each.mainResidencesOnly()))
                        .toList());
    }

    public AreaRulesSet asEvent(String authorityId, String areaId) {
        return new AreaRulesSet(
                authorityId,
                areaId,
                maxNightsPerYear,
                maxGuests,
                Stream.ofNullable(periods)
                        .flatMap(List::stream)
                        .map(each -> new RulesEvent.Period(
                                each.fromYear(), each.maxNightsPerYear(), each.maxGuests(), each.mainResidencesOnly()))
                        .toList());
    }

    /** An unknown field is refused, since a mistyped one would lift a limit. */
    public static AreaRules read(InputStream body) {
        JsonNode rules = JsonBodies.readObject(body);
        requireOnly(TYPE, rules, List.of());
        JsonNode sent = rules.path(PERIODS);
        if (rules.hasNonNull(PERIODS) && (!sent.isArray() || sent.size() > MAX_PERIODS)) {
            throw Refused.body(
                    FieldError.at(PERIODS, "list_type", "must be an array of at most " + MAX_PERIODS + " periods"));
        }
        Map<Integer, Period> periods = new HashMap<>();
        for (JsonNode each : sent) {
            List<String> path = List.of(PERIODS, Integer.toString(periods.size()));
            Period period = period(each, path);
            if (periods.put(period.fromYear(), period) != null) {
                throw refusal(path, "fromYear", "value_error", "is that of another period");
            }
        }
        return new AreaRules(
                number(TYPE, rules, List.of(), NIGHTS),
                number(TYPE, rules, List.of(), GUESTS),
                List.copyOf(periods.values()));
    }

    private static Period period(JsonNode period, List<String> path) {
        requireOnly(PERIOD, period, path);
        Integer year = number(PERIOD, period, path, "fromYear");
        if (year == null) {
            throw refusal(path, "fromYear", "missing", "a value is needed");
        }
        JsonNode mainOnly = period.path("mainResidencesOnly");
        if (period.hasNonNull("mainResidencesOnly") && !mainOnly.isBoolean()) {
            throw refusal(path, "mainResidencesOnly", "bool_type", "must be true or false");
        }
        return new Period(
                year,
                number(PERIOD, period, path, NIGHTS),
                number(PERIOD, period, path, GUESTS),
                mainOnly.booleanValue(false));
    }

    private static void requireOnly(RequestType type, JsonNode object, List<String> path) {
        if (!type.names().containsAll(object.propertyNames())) {
            throw Refused.body(
                    new FieldError(path, "extra_forbidden", "the only fields are " + String.join(", ", type.names())));
        }
    }

    private static @Nullable Integer number(RequestType type, JsonNode object, List<String> path, String field) {
        if (!object.hasNonNull(field)) {
            return null;
        }
        JsonNode value = object.required(field);
        int min = type.field(field).min();
        int max = type.field(field).max();
        if (!value.isIntegralNumber() || !value.canConvertToInt() || value.intValue() < min || value.intValue() > max) {
            throw refusal(path, field, "int_type", "must be a whole number from " + min + " to " + max);
        }
        return value.intValue();
    }

    private static Refused refusal(List<String> path, String field, String code, String message) {
        return Refused.body(
                new FieldError(Stream.concat(path.stream(), Stream.of(field)).toList(), code, message));
    }
}
