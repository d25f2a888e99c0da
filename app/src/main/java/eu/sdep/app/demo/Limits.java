package eu.sdep.app.demo;

import eu.sdep.api.registry.AreaRules;
import eu.sdep.app.demo.Town.District;
import java.util.List;
import java.util.Map;

/** Only the city sets limits. */
final class Limits {
    static final int LOWEST_NIGHT_CAP = 120;
    static final int GUESTS = 6;

    private static final int NIGHT_CAP = 180;

    private Limits() {}

    /** From the given year on, the harbour is stricter with main residences and leaves second homes free. */
    static Map<District, AreaRules> tightenedIn(int year) {
        var stricter = new AreaRules.Period(year, LOWEST_NIGHT_CAP, GUESTS, true);
        return Map.of(
                Town.ZILVERDAM.centre(), new AreaRules(NIGHT_CAP, GUESTS),
                Town.ZILVERDAM.harbour(), new AreaRules(NIGHT_CAP, GUESTS, List.of(stricter)));
    }

    static boolean applyIn(Town town) {
        return town.equals(Town.ZILVERDAM);
    }
}
