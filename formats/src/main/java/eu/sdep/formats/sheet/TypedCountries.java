package eu.sdep.formats.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a cell such as {@code nl, DEU; n/a} into alpha-3 codes. What it does not know is left for the rules to refuse. */
public final class TypedCountries {
    private static final Pattern CODE = Pattern.compile("N/A(?![A-Z])|[^\\s\\p{Z},;|/+\\[\\]\"']+");
    private static final Map<String, String> ALPHA_3 = alpha3();

    private TypedCountries() {}

    public static List<String> codes(String typed) {
        List<String> codes = new ArrayList<>();
        for (Matcher code = CODE.matcher(typed.toUpperCase(Locale.ROOT)); code.find(); ) {
            codes.add(ALPHA_3.getOrDefault(code.group(), code.group()));
        }
        return codes;
    }

    private static Map<String, String> alpha3() {
        // The EU's own codes for the United Kingdom and Greece.
        Map<String, String> codes = new HashMap<>(Map.of("UK", "GBR", "EL", "GRC"));
        for (String code : Locale.getISOCountries()) {
            codes.put(code, new Locale.Builder().setRegion(code).build().getISO3Country());
        }
        return Map.copyOf(codes);
    }
}
