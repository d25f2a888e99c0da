package eu.sdep.infra.sheet.typed;

import com.ibm.icu.util.TimeZone;
import eu.sdep.events.Spelling;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Knows where no postcode has only four digits, so that one with four has lost its first zero. */
public final class PostCodes {
    private static final String FILE = "postcodes";
    private static final String FIVE_DIGITS = "five digits";
    private static final Set<String> STATES = WordFile.keys(FILE, FIVE_DIGITS, "states");
    private static final Set<String> LANGUAGES = WordFile.keys(FILE, FIVE_DIGITS, "languages");
    private static final Set<String> STREETS = WordFile.keys(FILE, FIVE_DIGITS, "streets");

    /** The first two digits of the postcode, and the town. */
    private static final Set<String> TOWNS = WordFile.read(FILE).stream()
            .filter(line -> line.section().equals("towns"))
            .flatMap(line -> line.entries().stream().map(town -> line.key() + Spelling.key(town)))
            .collect(Collectors.toUnmodifiableSet());

    private PostCodes() {}

    /** By the Member State of the entry point's time zone, or by the languages that a file may be in. */
    public static boolean haveFiveDigits(ZoneId zone, Set<String> languages) {
        boolean named = zone.getId().startsWith("Europe/") && TimeZone.getCanonicalID(zone.getId()) != null;
        return (named && STATES.contains(Spelling.key(TimeZone.getRegion(zone.getId()))))
                || (!languages.isEmpty() && LANGUAGES.containsAll(languages));
    }

    public static boolean lostAZero(String fourDigits, String street, String town) {
        List<String> words = WordFile.words(street);
        return TOWNS.contains("0" + fourDigits.charAt(0) + Spelling.key(town))
                || (words.size() > 1 && STREETS.contains(words.get(0)));
    }
}
