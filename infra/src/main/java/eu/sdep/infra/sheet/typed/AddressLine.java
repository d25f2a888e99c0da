package eu.sdep.infra.sheet.typed;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import eu.sdep.dwellings.Knowledge;
import eu.sdep.dwellings.ParsedAddress;
import eu.sdep.events.Address;
import eu.sdep.events.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An address that was typed in one cell, in its parts. A part that cannot be told is empty, and stays in the street.
 *
 * @param house as typed, with its letter or flat
 */
public record AddressLine(String street, String house, String postCode, String town) {
    public static final int LONGEST = 328;

    private static final String ARTICLES = WordFile.read("postcodes").stream()
            .filter(line -> line.section().equals("articles"))
            .flatMap(line -> line.entries().stream())
            .map(Pattern::quote)
            .collect(joining("|"));

    /** Of the Netherlands, Portugal, Poland, Czechia and the like, most others, Ireland and Malta. */
    private static final Pattern POST_CODE = Pattern.compile(
            "(?<![\\p{L}\\d/-])(?:(?:[A-Z]{1,2}-)?(\\d{4} ?(?!" + ARTICLES
                    + ")(?:[A-Z]{2}|[a-z]{2})|\\d{4}-\\d{3}|\\d\\d-\\d{3}|\\d{3} \\d\\d|^\\d\\d \\d{3}|\\d{4,6})|([A-Z]\\d[\\dW] ?[A-Z\\d]{4}|[A-Z]{3} ?\\d{4}))(?![\\p{L}\\d/'’-])");

    private static final Pattern BETWEEN_PARTS = Pattern.compile("\\R| [-–] (?=\\D|\\d{4})");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
    private static final Set<String> POST_CODE_LABELS = WordFile.keys("values", "address", "postcode");
    private static final Set<String> TOWN_LABELS = WordFile.keys("values", "address", "town");
    private static final Set<String> REGION_LABELS = WordFile.keys("values", "address", "region");
    private static final Set<String> BUILDINGS = WordFile.keys("values", "address", "building");

    /** As in "rue du 8 Mai 1945 12". */
    private static final Pattern YEAR_BEFORE_HOUSE =
            Pattern.compile("(?:18|19|20)\\d\\d,? (?:" + HouseNumber.LABEL + " ?)?(?=\\d{1,3}(?![\\dºª°]))");

    private static final Pattern EDGES = Pattern.compile("^[\\s,;–-]++|[\\s,;–-]++$");
    private static final Pattern PROVINCE = Pattern.compile("\\s*+\\([^()]*+\\)$| [A-Z]{2}$");
    private static final Pattern LEADING_HOUSE = Pattern.compile(
            "(\\d++(?:[-/]\\d++)?(?: ?(?i:bis|ter|quater)(?=[ ,])|[a-zA-Z](?=[ ,])| [A-H](?=,| \\p{Ll}))?)[ ,]++([^,]++),? ?(.*+)");
    private static final Pattern LAST_LABEL = Pattern.compile("[ ,]++" + HouseNumber.LABEL + " *+$");

    /** @param withPlace whether the line is expected to have a postcode and a town. If not, only a sure one is taken off. */
    public static AddressLine parse(String typed, boolean withPlace) {
        if (typed.length() > LONGEST) {
            return new AddressLine(typed, "", "", "");
        }
        String line =
                SPACES.matcher(BETWEEN_PARTS.matcher(typed).replaceAll(", ")).replaceAll(" ");
        List<String> parts = Stream.of(line.split(","))
                .map(String::strip)
                .map(part -> without(part, POST_CODE_LABELS))
                .filter(part -> !part.isEmpty()
                        && (hasDigit(part)
                                || line.startsWith(part)
                                || without(part, REGION_LABELS).equals(part)))
                .toList();
        for (int at = parts.size() - 1; at >= 0; at--) {
            List<MatchResult> codes = POST_CODE.matcher(parts.get(at)).results().toList();
            AddressLine found = codes.isEmpty() ? null : around(parts, at, codes.get(codes.size() - 1), withPlace);
            if (found != null) {
                return found;
            }
        }
        return ofStreet(String.join(", ", parts), "", "");
    }

    /** A cell such as {@code 10115 Berlin}. */
    public static AddressLine ofPlace(String typed) {
        Matcher code = POST_CODE.matcher(typed);
        return typed.length() <= LONGEST && code.find()
                ? new AddressLine(
                        "", "", code(code), trim(typed.substring(0, code.start()) + " " + typed.substring(code.end())))
                : new AddressLine("", "", "", typed);
    }

    /** Null if the code at this place is no postcode, as in "Castello 4512". */
    private static @Nullable AddressLine around(List<String> parts, int at, MatchResult code, boolean withPlace) {
        String before = trim(parts.get(at).substring(0, code.start()));
        String after = trim(parts.get(at).substring(code.end()));
        List<String> earlier = new ArrayList<>(parts.subList(0, at));
        List<String> later = parts.subList(at + 1, parts.size());
        boolean streetFollows = later.stream().anyMatch(AddressLine::hasDigit)
                && earlier.stream().noneMatch(AddressLine::hasDigit);
        if (streetFollows
                && (before.isEmpty() != after.isEmpty())
                && (after.isEmpty()
                        ? code.group().length() > 3
                                && !hasDigit(before)
                                && later.get(0).matches("\\D{3}.*")
                        : hasLetter(after))) {
            // As in Hungary and Bulgaria: "1051 Budapest, Nádor utca 5".
            return withPlace
                    ? ofStreet(String.join(", ", later), code(code), without(before + after, TOWN_LABELS))
                    : null;
        }
        if (!after.isEmpty() && Character.isDigit(after.charAt(0))) {
            return null;
        }
        String town = after;
        if (before.isEmpty() && at == 2 && !hasDigit(parts.get(0)) && TypedCountries.areKnown(after)) {
            // Maps write "Budapest, Nádor u. 5, 1051 Hungary".
            town = earlier.remove(0);
        } else if (!hasLetter(after)) {
            if (!withPlace) {
                return null;
            } else if (!before.isEmpty() && at > 0 && !hasDigit(before.replaceFirst(" \\d\\d?$", ""))) {
                town = before;
                before = "";
            } else if (!later.isEmpty() && !(earlier.size() > 1 && TypedCountries.areKnown(later.get(0)))) {
                town = later.get(0);
            } else if (before.isEmpty() && earlier.size() > 1) {
                boolean townFirst = !hasDigit(earlier.get(0))
                        && hasLetter(earlier.get(earlier.size() - 1))
                        && earlier.get(earlier.size() - 1).matches(".* .* \\d.*");
                town = earlier.remove(townFirst ? 0 : earlier.size() - 1);
            }
        }
        if (!before.isEmpty()) {
            earlier.add(before);
        }
        return earlier.isEmpty() || !hasLetter(town)
                ? null
                : ofStreet(
                        String.join(", ", earlier),
                        code(code),
                        without(PROVINCE.matcher(town).replaceFirst(""), TOWN_LABELS));
    }

    /** Finds the house in "Mallorca 12, 2º" and "14 rue Neuve", and none in "Rua 25 de Abril". */
    public static AddressLine ofStreet(String text, String postCode, String town) {
        var whole = new AddressLine(text, "", postCode, town);
        if (text.length() > LONGEST) {
            return whole;
        }
        int comma = text.indexOf(',');
        String first = text.substring(0, Math.max(comma, 0));
        String second = text.substring(comma + 1).split(",", 2)[0].strip();
        boolean namesBuilding = !without(first, BUILDINGS).equals(first)
                && hasLetter(second)
                && (!hasDigit(first) || second.split(" ").length > 2);
        if (namesBuilding || Knowledge.BUILT_IN.startsWithAFlat(first)) {
            // As "Apartment 4, 12 Main Street".
            AddressLine house = ofStreet(trim(text.substring(comma)), postCode, town);
            return house.house().isEmpty()
                    ? whole
                    : new AddressLine(house.street(), house.house() + ", " + first, postCode, town);
        }
        String house = new ParsedAddress(new Address(text, null, null, null, "", "", null), Knowledge.BUILT_IN).house();
        Matcher number = Pattern.compile("(?<!\\d)0*+" + house + "(?!\\d)").matcher(text);
        if (house.isEmpty() || !number.find()) {
            int none = HouseNumber.startOfNone(text);
            return none <= 0
                    ? whole
                    : new AddressLine(trim(text.substring(0, none)), text.substring(none), postCode, town);
        }
        if (number.start() == 0) {
            Matcher leading = LEADING_HOUSE.matcher(text);
            return leading.matches()
                    ? new AddressLine(
                            leading.group(2), trim(leading.group(1) + ", " + leading.group(3)), postCode, town)
                    : whole;
        }
        Matcher year = YEAR_BEFORE_HOUSE.matcher(text).region(number.start(), text.length());
        int start = year.lookingAt() ? year.end() : number.start();
        String street = trim(LAST_LABEL.matcher(text.substring(0, start)).replaceFirst(""));
        String rest = trim(text.substring(start)).replaceFirst("\\.$", "");
        return !hasLetter(street) ? whole : new AddressLine(street, rest, postCode, town);
    }

    /** Without its first word, if that is one of these. "Cap" is a postcode's label only before digits. */
    private static String without(String text, Set<String> labels) {
        int space = text.indexOf(' ');
        boolean labelled = space > 0
                && labels.contains(Spelling.key(text.substring(0, space)))
                && (!labels.equals(POST_CODE_LABELS)
                        || text.substring(space + 1).matches("\\d.*"));
        return labelled ? text.substring(space + 1) : text;
    }

    private static String code(MatchResult code) {
        return requireNonNullElse(code.group(1), code.group()).toUpperCase(Locale.ROOT);
    }

    private static String trim(String text) {
        return EDGES.matcher(text).replaceAll("");
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private static boolean hasLetter(String text) {
        return text.chars().filter(Character::isLetter).count() > 1;
    }

    @Override
    public String toString() {
        return "AddressLine[withheld]";
    }
}
