package eu.sdep.infra.sheet.typed;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.util.ULocale;
import eu.sdep.events.Guests;
import eu.sdep.events.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a cell such as {@code nl, DEU; Verenigd Koninkrijk} into alpha-3 codes. What it does not know is left for the rules to refuse. */
public final class TypedCountries {
    private static final int LONGEST_NAME = 8;
    private static final Pattern PIECE = Pattern.compile("N/A(?!\\p{L})|[^\\s\\p{Z},;|/+\\[\\]\"'()]+");
    private static final Pattern COUNT = Pattern.compile("([1-9]\\d?)[X×]?");
    private static final List<WordFile.Line> WORDS = WordFile.read("values");
    private static final Map<String, String> CODES = codes();

    private TypedCountries() {}

    /** ICU takes a while to load, and a file of codes does not need it. */
    private static final class Names {
        /** A name that means two countries in two languages has the empty code. */
        private static final Map<String, String> CODES = names();
    }

    public static List<String> codes(String typed) {
        List<String> pieces = PIECE.matcher(typed.toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        if (CODES.keySet().containsAll(pieces)) {
            return pieces.stream()
                    .map(piece -> requireNonNull(CODES.get(piece)))
                    .toList();
        }
        List<String> codes = new ArrayList<>();
        for (int start = 0; start < pieces.size(); ) {
            Matcher count = COUNT.matcher(pieces.get(start));
            int times = start + 1 < pieces.size() && count.matches() ? Integer.parseInt(count.group(1)) : 0;
            start += times > 0 ? 1 : 0;
            int end = Math.min(pieces.size(), start + LONGEST_NAME);
            while (end > start + 1 && named(pieces.subList(start, end)).isEmpty()) {
                end--;
            }
            String piece = pieces.get(start);
            String named =
                    end == start + 1 && CODES.containsKey(piece) ? CODES.get(piece) : named(pieces.subList(start, end));
            // A single letter is a car's sign only when it stands alone.
            codes.addAll(Collections.nCopies(
                    Math.max(times, 1),
                    named.isEmpty() || (end == start + 1 && piece.length() == 1 && pieces.size() > 1) ? piece : named));
            start = end;
        }
        // "Germany (DE)" is one country.
        return codes.size() == 2 && typed.endsWith(")") && codes.get(0).equals(codes.get(1))
                ? codes.subList(0, 1)
                : codes;
    }

    /** As SR, which is Suriname's code, and how Slovaks write their country. */
    public static boolean isDoubtful(String typed, Set<String> languages) {
        return typed.length() == 2
                && lines("doubtful codes")
                        .anyMatch(line -> languages.contains(line.key())
                                && line.entries().contains(typed.toUpperCase(Locale.ROOT)));
    }

    /** Whether the text names countries and nothing else. */
    public static boolean areKnown(String typed) {
        List<String> codes = codes(typed);
        return !codes.isEmpty() && codes.stream().allMatch(code -> code.equals(CODES.get(code)));
    }

    private static String named(List<String> pieces) {
        return Names.CODES.getOrDefault(Spelling.key(String.join("", pieces)), "");
    }

    private static Map<String, String> codes() {
        // The EU's own codes for the United Kingdom, Greece and Kosovo.
        Map<String, String> codes =
                new HashMap<>(Map.of("UK", "GBR", "EL", "GRC", "XK", Guests.KOSOVO, "XKK", Guests.KOSOVO));
        for (String code : Locale.getISOCountries()) {
            codes.put(code, new Locale.Builder().setRegion(code).build().getISO3Country());
        }
        List.copyOf(codes.values()).forEach(code -> codes.put(code, code));
        codes.put(Guests.UNKNOWN_COUNTRY, Guests.UNKNOWN_COUNTRY);
        return Map.copyOf(codes);
    }

    private static Map<String, String> names() {
        Map<String, String> names = new HashMap<>();
        BiConsumer<String, String> learn =
                (name, code) -> names.merge(Spelling.key(name), code, (one, other) -> one.equals(other) ? one : "");
        for (String language : WordFile.LANGUAGES) {
            for (DisplayContext length : List.of(DisplayContext.LENGTH_FULL, DisplayContext.LENGTH_SHORT)) {
                var icu = LocaleDisplayNames.getInstance(new ULocale(language), length, DisplayContext.NO_SUBSTITUTE);
                CODES.forEach((region, code) -> {
                    String name = region.length() == 2 ? icu.regionDisplayName(region) : null;
                    if (name != null) {
                        // ICU has "Bosnia & Herzegovina", "St. Lucia" "Myanmar (Burma)" and "l-Italja".
                        Stream.of(
                                        name,
                                        name.replace("&", "and"),
                                        name.replace("St.", "Saint"),
                                        name.replaceFirst(" \\(.*", ""),
                                        name.replaceFirst("^(?:An |i?[lrsnċżtdx]-)", ""))
                                .forEach(form -> learn.accept(form, code));
                    }
                });
            }
        }
        lines("countries").forEach(line -> line.entries().forEach(name -> learn.accept(name, line.key())));
        lines("nationalities")
                .flatMap(line -> line.entries().stream())
                .map(entry -> entry.split(" "))
                .forEach(pair -> WordFile.LANGUAGES.forEach(language ->
                        names.putIfAbsent(Spelling.key(ULocale.getDisplayLanguage(pair[0], language)), pair[1])));
        return Map.copyOf(names);
    }

    private static Stream<WordFile.Line> lines(String section) {
        return WORDS.stream().filter(line -> line.section().equals(section));
    }
}
