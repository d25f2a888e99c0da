package eu.sdep.infra.sheet.typed;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Two dates in one cell, such as {@code 13.03.2026 - 16.03.2026} or {@code 13 March 2026 to 2 April 2026}. */
public record TypedPeriod(String start, String end) {
    private static final int LONGEST = 140;
    private static final Pattern BETWEEN = Pattern.compile(" ?[-–—→] ?| (?:\\p{L}{1,5}|t/m) ");

    /** Null unless both are whole dates. */
    public static @Nullable TypedPeriod parse(String typed) {
        Matcher between = BETWEEN.matcher(typed);
        while (typed.length() <= LONGEST && between.find()) {
            var period = new TypedPeriod(typed.substring(0, between.start()), typed.substring(between.end()));
            if (TypedTime.parse(period.start) != null && TypedTime.parse(period.end) != null) {
                return period;
            }
        }
        return null;
    }
}
