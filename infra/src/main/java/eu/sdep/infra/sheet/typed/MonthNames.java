package eu.sdep.infra.sheet.typed;

import static java.util.stream.Collectors.toMap;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.util.ULocale;
import eu.sdep.events.Spelling;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The names of months and weekdays in the languages of the EU, from ICU. Words are given as {@link Spelling#key} gives them. */
final class MonthNames {
    private static final int SHORTEST_START = 3;

    /** For each word, its month in each language that has it. */
    private static final Map<String, Map<String, Integer>> NAMES = new HashMap<>();

    /** The starts of names. One that fits two months of its language has month 0. */
    private static final Map<String, Map<String, Integer>> STARTS = new HashMap<>();

    private static final Set<String> SHORT = new HashSet<>();
    private static final Set<String> WEEKDAYS = new HashSet<>();
    private static final List<String> ROMAN = List.of("i ii iii iv v vi vii viii ix x xi xii".split(" "));

    static {
        for (String language : WordFile.LANGUAGES) {
            var symbols = DateFormatSymbols.getInstance(new ULocale(language));
            for (int context : List.of(DateFormatSymbols.FORMAT, DateFormatSymbols.STANDALONE)) {
                for (int width : List.of(DateFormatSymbols.WIDE, DateFormatSymbols.ABBREVIATED)) {
                    String[] months = symbols.getMonths(context, width);
                    for (int month = 1; month <= 12; month++) {
                        learn(language, Spelling.key(months[month - 1]), month, width == DateFormatSymbols.ABBREVIATED);
                    }
                    Stream.of(symbols.getWeekdays(context, width))
                            .map(Spelling::key)
                            .forEach(WEEKDAYS::add);
                }
            }
        }
        // Windows and Austria spell these otherwise than ICU does.
        learn("de", "mrz", 3, true);
        learn("de", "maerz", 3, false);
        learn("de", "janner", 1, false);
        WEEKDAYS.addAll(List.of("tues", "thur", "thurs"));
    }

    private MonthNames() {}

    /** The word's month in each language that has it; empty if it is no month. */
    static Map<String, Integer> of(String word) {
        Map<String, Integer> months = NAMES.getOrDefault(word, STARTS.getOrDefault(word, Map.of()));
        // A name in another case, as Latvian "maijā" for "maijs".
        for (int length = word.length() - 1;
                months.isEmpty() && length >= Math.max(word.length() - 2, SHORTEST_START + 1);
                length--) {
            months = NAMES.getOrDefault(
                    word.substring(0, length), STARTS.getOrDefault(word.substring(0, length), Map.of()));
        }
        return months.isEmpty() && ROMAN.contains(word)
                ? WordFile.LANGUAGES.stream().collect(toMap(language -> language, language -> ROMAN.indexOf(word) + 1))
                : Collections.unmodifiableMap(months);
    }

    static boolean isShort(String word) {
        return SHORT.contains(word);
    }

    static boolean isWeekday(String word) {
        return WEEKDAYS.contains(word);
    }

    private static void learn(String language, String written, int month, boolean isShort) {
        // Catalan has "de gener" and "d'abril".
        String name = language.equals("ca")
                ? written.replaceFirst("^(?:de(?=[gfmjsnd][aeiou])|d(?=[ao]))(?=...)", "")
                : written;
        if (!Character.isLetter(name.charAt(0))) {
            return;
        }
        NAMES.computeIfAbsent(name, word -> new HashMap<>()).put(language, month);
        for (int length = SHORTEST_START; length < name.length(); length++) {
            STARTS.computeIfAbsent(name.substring(0, length), word -> new HashMap<>())
                    .merge(language, month, (one, other) -> one.equals(other) ? one : 0);
        }
        if (isShort && !language.equals("ca")) {
            SHORT.add(name);
            SHORT.add(name.substring(0, Math.min(SHORTEST_START, name.length())));
        }
    }
}
