package eu.sdep.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Both parts are optional, and v0 does not ask them to agree. A country is ISO 3166-1 alpha-3 or {@code N/A}. */
public record Guests(@Nullable Integer count, @Nullable List<String> countries) {
    public static final String UNKNOWN_COUNTRY = "N/A";

    /** ISO has no code for Kosovo. This is the one in common use, and only files may bring it. */
    public static final String KOSOVO = "XKX";

    private static final int SMALL_GROUP = 16;

    public Guests {
        // A batch of very large groups would otherwise hold millions of equal strings.
        if (countries != null) {
            countries = countries.size() > SMALL_GROUP
                    ? countries.stream().map(String::intern).toList()
                    : List.copyOf(countries);
        }
    }

    /** The count if it was given, or else one for each country. */
    public int total() {
        if (count != null) {
            return count;
        }
        return countries == null ? 0 : countries.size();
    }
}
