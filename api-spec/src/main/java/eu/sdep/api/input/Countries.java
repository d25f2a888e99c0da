package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import eu.sdep.events.Guests;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Reads the guests' countries. Each code is kept as one shared string, however many guests come from there. */
final class Countries {
    /** A thousand items of a thousand wrong codes each would make an answer far larger than its request. */
    private static final int MOST_ERRORS = 20;

    private static final Map<String, String> ASSIGNED =
            Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA3).stream()
                    .collect(Collectors.toUnmodifiableMap(code -> code, code -> code));

    private Countries() {}

    static List<String> read(JsonNode array, String name, Fields fields, Set<ActivityReader.Trait> traits) {
        boolean takesUnknown = traits.contains(ActivityReader.Trait.UNKNOWN_COUNTRIES);
        List<String> codes = new ArrayList<>(array.size());
        int wrong = 0;
        for (int index = 0; index < array.size() && wrong < MOST_ERRORS; index++) {
            JsonNode entry = array.get(index);
            String code = entry.isString() ? ASSIGNED.get(entry.stringValue()) : null;
            if (code == null && takesUnknown && Guests.UNKNOWN_COUNTRY.equals(entry.stringValue(""))) {
                code = Guests.UNKNOWN_COUNTRY;
            } else if (code == null
                    && traits.contains(ActivityReader.Trait.KOSOVO)
                    && Guests.KOSOVO.equals(entry.stringValue(""))) {
                code = Guests.KOSOVO;
            }
            if (code == null) {
                fields.refuse(
                        refusal(Integer.toString(index), entry, takesUnknown).under(name));
                wrong++;
            } else {
                codes.add(code);
            }
        }
        return codes;
    }

    private static FieldError refusal(String index, JsonNode entry, boolean takesUnknown) {
        if (!entry.isString()) {
            return FieldError.at(index, "string_type", "must be a string");
        }
        if (takesUnknown) {
            return FieldError.at(
                    index, "value_error", "must be an assigned ISO 3166-1 alpha-3 code in upper case, or N/A");
        }
        String code = entry.stringValue();
        return code.equals(code.toUpperCase(Locale.ROOT))
                ? FieldError.at(index, "country_alpha3", "must be an assigned ISO 3166-1 alpha-3 country code")
                : FieldError.at(index, "value_error", "must be an ISO 3166-1 alpha-3 country code in upper case");
    }
}
