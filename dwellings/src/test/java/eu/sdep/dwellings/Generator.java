package eu.sdep.dwellings;

import static eu.sdep.dwellings.InventedCountry.entries;
import static eu.sdep.dwellings.InventedCountry.forms;

import eu.sdep.events.Address;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Invents the dwellings of one authority, and spoils their spellings as platforms do. No number is shared. */
final class Generator {
    /** A spelling, and the truth about it. */
    record Sample(int dwelling, boolean registered, boolean placeholder, DwellingSpelling.Text text) {}

    /** A floor of 0 means that nobody gives the flat, although there may be neighbours in the house. */
    private record Home(
            int town,
            String type,
            String name,
            int house,
            @Nullable String letter,
            String postCode,
            int floor,
            int door) {}

    private static final List<String> PLACEHOLDERS =
            List.of("Exempt", "n/a", "pending", "123456789", "-", "none", "XXXXXX", "Not required", "0", "TBD");
    private static final List<String> LABELS = List.of("License: ", "Registration number ", "No. ", "#");

    /** As people write it, which is not the standard of any library. Pairs of letters come first. */
    private static final List<String> LATIN = entries(
            "ου|ou;ευ|ev;αυ|av;μπ|b;γγ|ng;α|a;β|v;γ|g;δ|d;ε|e;ζ|z;η|i;θ|th;ι|i;κ|k;λ|l;μ|m;ν|n;ξ|x;ο|o;π|p;ρ|r;σ|s;ς|s;τ|t;υ|y;φ|f;χ|ch;ψ|ps;ω|o;"
                    + "а|a;б|b;в|v;г|g;д|d;е|e;ж|zh;з|z;и|i;й|y;к|k;л|l;м|m;н|n;о|o;п|p;р|r;с|s;т|t;у|u;ф|f;х|h;ц|ts;ч|ch;ш|sh;щ|sht;ъ|a;ь|y;ю|yu;я|ya;ł|l");

    private final InventedCountry country;
    private final Random random;
    private final List<Sample> samples = new ArrayList<>();
    private int serial = 40;

    private Generator(InventedCountry country, long seed) {
        this.country = country;
        this.random = new Random(seed * 1009 + country.code().hashCode());
    }

    static List<Sample> samples(InventedCountry country, int dwellings, long seed) {
        return new Generator(country, seed).fill(dwellings);
    }

    private List<Sample> fill(int dwellings) {
        Set<String> taken = new HashSet<>();
        int next = 0;
        while (next < dwellings) {
            int town = random.nextInt(entries(country.towns()).size());
            String type = pick(entries(country.streetTypes()));
            String name = pick(entries(country.streetNames()));
            String postCode = fillIn(country.postCode(), town, new Random((town + type + name).hashCode()));
            int first = 1 + random.nextInt(120);
            int last = first + (chance(30) ? 2 : 0);
            for (int house = first; house <= last; house++) {
                if (!taken.add(town + type + name + house)) {
                    continue;
                }
                String letter = chance(8) ? pick(List.of("A", "B")) : null;
                int flats = chance(25) ? 2 + random.nextInt(4) : 1;
                boolean flatGiven = chance(flats > 1 ? 70 : 30);
                for (int flat = 0; flat < flats && next < dwellings; flat++) {
                    add(
                            next++,
                            new Home(
                                    town,
                                    type,
                                    name,
                                    house,
                                    letter,
                                    postCode,
                                    flatGiven ? 1 + flat / 2 : 0,
                                    1 + flat % 2));
                }
            }
            serial += random.nextInt(3);
        }
        return samples;
    }

    private void add(int dwelling, Home home) {
        boolean placeholder = chance(4);
        boolean registered = !placeholder && chance(52);
        serial++;
        String number = fillIn(country.number(), home.town(), random);
        if (registered) {
            samples.add(new Sample(
                    dwelling,
                    true,
                    false,
                    new DwellingSpelling.Text(number, address(home, false), "r" + dwelling, null)));
        }
        int spellings = 2 + random.nextInt(4);
        for (int platform = 0; platform < spellings; platform++) {
            String written =
                    placeholder ? pick(chance(50) ? PLACEHOLDERS : entries(country.placeholders())) : spoiled(number);
            String url = "https://platform" + platform + ".example/" + dwelling;
            samples.add(new Sample(
                    dwelling,
                    registered,
                    placeholder,
                    new DwellingSpelling.Text(written, address(home, true), null, url)));
        }
    }

    private String fillIn(String pattern, int town, Random source) {
        int width = (int) pattern.chars().filter(c -> c == '#').count();
        String digits = String.format(Locale.ROOT, "%010d", serial);
        StringBuilder out = new StringBuilder();
        for (char c : pattern.toCharArray()) {
            switch (c) {
                case '#' -> out.append(digits.charAt(digits.length() - width--));
                case '9' -> out.append(source.nextInt(10));
                case '?' ->
                    out.append(Character.toUpperCase(
                            Character.forDigit(source.nextInt(country.code().equals("NL") ? 16 : 36), 36)));
                case '@' -> out.append(104 + town * 17);
                default -> out.append(c);
            }
        }
        return out.toString();
    }

    /** None, one or two of the kinds of fault. */
    private Set<Integer> faults(int kinds) {
        Set<Integer> faults = new HashSet<>();
        int count = pick(List.of(0, 1, 1, 2, 2));
        while (faults.size() < count) {
            faults.add(random.nextInt(kinds));
        }
        return faults;
    }

    private String spoiled(String number) {
        Set<Integer> faults = faults(8);
        String text = number;
        if (faults.contains(0)) {
            text = text.replaceAll("(?<![\\p{L}\\d])0+(?=\\d)", "");
        }
        if (faults.contains(1)) {
            text = text.matches("\\d+") ? text + ".0" : text.replace("/AL", "");
        }
        if (faults.contains(2)) {
            text = text.replaceAll("[-/ ]", pick(List.of("", ".", "_", "-", "–")));
        }
        if (faults.contains(3)) {
            text = text.matches("[\\p{L}\\d]+")
                    ? text.replaceAll("(.{4})(?=.)", "$1 ")
                    : text.replaceAll("[-/]", pick(List.of(" ", " - ")));
        }
        if (faults.contains(4) && !country.suffixes().isEmpty()) {
            text += fillIn(pick(entries(country.suffixes())), 0, new Random(number.hashCode()));
        }
        if (faults.contains(5)) {
            text = pick(chance(70) ? entries(country.labels()) : LABELS) + text;
        }
        if (faults.contains(6)) {
            text = text.toLowerCase(Locale.ROOT);
        }
        return faults.contains(7) && country.code().equals("BG") ? latin(text).toUpperCase(Locale.ROOT) : text;
    }

    private Address address(Home home, boolean spoil) {
        Set<Integer> faults = spoil ? faults(10) : Set.of();
        String name = form(home.name(), faults.contains(0));
        if (faults.contains(1)) {
            name = withWrongLetter(name);
        }
        String street = form(home.type(), faults.contains(2)).replace("*", name);
        String town = form(entries(country.towns()).get(home.town()), faults.contains(3));
        String flat = form(country.flats(), faults.contains(4))
                .replace("*", "" + home.floor())
                .replace("^", "" + home.door());
        boolean hasFlat = home.floor() > 0 && !faults.contains(5);
        String postCode = home.postCode();
        if (faults.contains(6)) {
            street = chance(50)
                    ? street.toUpperCase(Locale.ROOT)
                    : street.toLowerCase(Locale.ROOT).replace(".", "");
            town = town.toUpperCase(Locale.ROOT);
            postCode = postCode.replaceAll("[- ]", "");
        }
        if (faults.contains(7) || faults.contains(8)) {
            street = latin(street);
            town = latin(town);
            flat = latin(flat);
        }
        if (!faults.contains(9)) {
            return new Address(street, home.house(), home.letter(), hasFlat ? flat : null, postCode, town, null);
        }
        String house = home.house() + (home.letter() == null ? "" : home.letter());
        String line = country.code().equals("FR") ? house + " " + street : street + pick(List.of(" ", ", ")) + house;
        return hasFlat && chance(50)
                ? new Address(line + ", " + flat, null, null, null, postCode, town, null)
                : new Address(line, null, null, hasFlat ? flat : null, postCode, town, null);
    }

    private String withWrongLetter(String name) {
        int at = 1 + random.nextInt(name.length() - 2);
        char other = name.charAt(random.nextInt(name.length()));
        if (!Character.isLetter(name.charAt(at)) || !Character.isLetter(other)) {
            return name;
        }
        String before = name.substring(0, at);
        return switch (random.nextInt(4)) {
            case 0 -> before + name.substring(at + 1);
            case 1 -> before + name.charAt(at) + name.substring(at);
            case 2 -> before + name.charAt(at + 1) + name.charAt(at) + name.substring(at + 2);
            default -> before + Character.toLowerCase(other) + name.substring(at + 1);
        };
    }

    /** Umlauts spelt out, accents dropped, and Greek and Cyrillic in Latin letters. */
    private static String latin(String text) {
        String spelt = text.toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss")
                .replace("й", "y");
        String plain = Normalizer.normalize(spelt, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        for (String entry : LATIN) {
            int bar = entry.indexOf('|');
            plain = plain.replace(entry.substring(0, bar), entry.substring(bar + 1));
        }
        return plain;
    }

    private String form(String entry, boolean other) {
        List<String> forms = forms(entry);
        return other && forms.size() > 1 ? pick(forms.subList(1, forms.size())) : forms.get(0);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
