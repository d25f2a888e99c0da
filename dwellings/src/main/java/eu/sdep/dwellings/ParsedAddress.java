package eu.sdep.dwellings;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import eu.sdep.events.Address;
import eu.sdep.events.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An address in its parts, wherever the platform put them. */
public final class ParsedAddress {
    private static final Pattern NO_HOUSE = Pattern.compile("\\b(s ?/ ?n|s\\.? ?n\\.? ?c|sn|z/n|bb)\\b°?");
    private static final Pattern COUNTRY_OF_POST_CODE = Pattern.compile("^[a-z]{1,2}(?=[0-9]{4})");
    private static final int SHORTEST_POST_CODE = 4;
    private static final int SHORTEST_TOWN_PART = 4;
    private static final int SHORTEST_HOUSE_OF_DISTRICT = 4;
    private static final int SHORTEST_TYPE_AS_NAME = 4;

    private final Knowledge knowledge;
    private final Street street;
    private final String house;
    private final Flat flat;
    private final boolean flatInOtherScript;

    /** Empty if the address has none, or only zeros. */
    private final String postCode;

    private final List<String> town;

    /** The numbers of the street and the addition, one of which may be the house. */
    private final Set<String> otherNumbers;

    public ParsedAddress(Address address, Knowledge knowledge) {
        this.knowledge = knowledge;
        String text =
                Words.latin(address.street().isBlank() ? requireNonNullElse(address.full(), "") : address.street());
        String addition = requireNonNullElse(address.letter(), "") + " " + requireNonNullElse(address.addition(), "");
        List<String> line = words(text);
        List<String> after = new ArrayList<>(words(Words.latin(addition)));
        otherNumbers = Stream.concat(line.stream(), after.stream())
                .filter(Words::isNumber)
                .map(Words::withoutZeros)
                .collect(toSet());
        String given = address.number() == null || address.number() == 0
                ? ""
                : address.number().toString();
        int at = placeOfHouse(line, given, text);
        if (knowledge.is(Knowledge.Kind.PLACEHOLDER, String.join(" ", line))) {
            // A form that asks for a house number gets one, also beside "Unknown".
            house = "";
        } else if (at >= 0) {
            int end = at == 0 ? endOfLeadingHouse(line) : line.size();
            house = Words.withoutZeros(line.get(at));
            if (!after.containsAll(line.subList(at + 1, end))) {
                after.addAll(0, line.subList(at + 1, end));
            }
            line = at == 0 ? line.subList(end, line.size()) : line.subList(0, at);
        } else {
            house = given.isEmpty() && !after.isEmpty() && Words.isNumber(after.get(0))
                    ? Words.withoutZeros(after.remove(0))
                    : given;
        }
        int startOfFlat = startOfFlat(line);
        if (!after.containsAll(line.subList(startOfFlat, line.size()))) {
            after.addAll(line.subList(startOfFlat, line.size()));
        }
        List<String> name = line.stream()
                .limit(startOfFlat)
                .filter(word -> !knowledge.is(Knowledge.Kind.HOUSE, word))
                .toList();
        street = Street.of(name, !name.isEmpty() && text.contains(name.get(name.size() - 1) + "."), knowledge);
        flat = Flat.of(after, knowledge);
        flatInOtherScript = Words.hasOtherScript(addition.isBlank() ? address.street() : addition);
        String code =
                COUNTRY_OF_POST_CODE.matcher(Spelling.key(address.postCode())).replaceFirst("");
        postCode = code.matches("0*") ? "" : code;
        town = namesOf(address.town(), knowledge);
    }

    public Likeness compare(ParsedAddress other) {
        return compare(other, List.of());
    }

    /** Whether nights at the two must not be added up. That takes less than it takes to accuse somebody of another address. */
    public boolean countsApartFrom(ParsedAddress other) {
        return compare(other) == Likeness.DIFFERENT
                || ((house.isEmpty() || other.house.isEmpty()) && street.compare(other.street) == Likeness.DIFFERENT);
    }

    /** @param known other spellings of the street. Two that each have a typing error may both agree with a third. */
    Likeness compare(ParsedAddress other, List<Street> known) {
        Likeness ofHouse = compareHouses(other);
        if (ofHouse == Likeness.DIFFERENT) {
            return ofHouse;
        }
        Likeness ofStreet = street.compare(other.street);
        if (!ofStreet.agrees()
                && street.mayTranslate(other.street, knowledge)
                && (hasPostCodeOf(other) || postCode.isEmpty() || other.postCode.isEmpty())) {
            ofStreet = Likeness.LIKELY;
        }
        if (ofStreet == Likeness.DIFFERENT) {
            // Such high numbers count through a whole district, as in Venice, so the street hardly matters.
            boolean ofDistrict =
                    house.length() >= SHORTEST_HOUSE_OF_DISTRICT && house.equals(other.house) && hasPostCodeOf(other);
            // Without a house number, the street's field often holds a hamlet, a house's name or "Exact location after
            // booking".
            boolean vague = house.isEmpty() || other.house.isEmpty();
            if (!ofDistrict
                    && !vague
                    && known.stream()
                            .noneMatch(third -> third.compare(street).agrees()
                                    && third.compare(other.street).agrees())) {
                return ofStreet;
            }
            ofStreet = Likeness.UNSURE;
        }
        // Where the house is in doubt, what looks like the flat may be the house.
        Likeness ofFlat = ofHouse == Likeness.SAME ? compareFlats(other) : Likeness.UNSURE;
        return ofHouse.and(ofStreet).and(ofFlat).and(comparePlaces(other));
    }

    /** Empty if the address has no house number. */
    public String house() {
        return house;
    }

    Street street() {
        return street;
    }

    Flat flat() {
        return flat;
    }

    /** Equal for the long and the short form of a postcode. */
    String postalArea() {
        return Words.withoutZeros(postCode.substring(
                0,
                Math.min(postCode.length(), postCode.startsWith("0") ? SHORTEST_POST_CODE + 1 : SHORTEST_POST_CODE)));
    }

    /** Every name of the town, each as one word. A platform may write two, as in "Bolzano/Bozen". */
    static List<String> namesOf(String town, Knowledge knowledge) {
        return Stream.concat(Stream.of(town), Stream.of(town.split("[/,(]| - ")).limit(2))
                .map(name -> Words.of(name).stream()
                        .filter(word -> !Words.isNumber(word))
                        .collect(joining()))
                .filter(name -> !name.isEmpty())
                .flatMap(name -> knowledge.namesOfTown(name).stream())
                .distinct()
                .toList();
    }

    private static List<String> words(String latin) {
        return Words.runs(NO_HOUSE.matcher(latin).replaceAll(" "));
    }

    /** Finds the house in "Mallorca 12 2º" and "12 Rue Neuve", and none in "Rua 25 de Abril". Gives -1 for none. */
    private int placeOfHouse(List<String> line, String given, String text) {
        for (int at = 0; at < line.size(); at++) {
            if (Words.isNumber(line.get(at)) && (given.isEmpty() || given.equals(Words.withoutZeros(line.get(at))))) {
                boolean fits = at == 0
                        ? line.stream().skip(1).noneMatch(Words::isNumber)
                                || startsWithType(line.subList(endOfLeadingHouse(line), line.size()))
                        : endsName(line, at, text) || followsOnlyTypes(line, at);
                if (fits && line.size() > 1) {
                    return at;
                }
            }
        }
        return -1;
    }

    private boolean endsName(List<String> line, int at, String text) {
        List<String> before = line.subList(0, at);
        List<String> rest = line.subList(at + 1, line.size());
        if (!hasName(before)) {
            // As "La Rambla 12".
            return rest.isEmpty() && before.get(at - 1).length() >= SHORTEST_TYPE_AS_NAME;
        }
        // Words that no data file has may follow, as in "Hauptstraße 12 Hinterhaus" and "Via Roma 12, citofono Rossi".
        String last = before.get(at - 1);
        return rest.stream().allMatch(this::mayBeOfFlat)
                || knowledge.startOfEnding(last) < last.length()
                || (last.length() > 2 && !knowledge.typesOf(last).isEmpty())
                || (line.get(at).length() < SHORTEST_POST_CODE && text.contains(" " + line.get(at) + ","));
    }

    private boolean hasName(List<String> words) {
        return words.stream()
                .anyMatch(word -> word.length() > 2 && knowledge.typesOf(word).isEmpty());
    }

    /** Finds the flat in "Rue Neuve, 2e étage", where no house number stands before it. Gives the size for none. */
    private int startOfFlat(List<String> line) {
        for (int at = 1; at < line.size(); at++) {
            List<String> rest = line.subList(at, line.size());
            String first = rest.get(0);
            if ((Words.isNumber(first)
                            ? first.length() <= 2
                            : Flat.kindOf(first, knowledge).isPresent())
                    && hasName(line.subList(0, at))
                    && rest.stream().allMatch(this::mayBeOfFlat)
                    && rest.stream().anyMatch(Words::isNumber)
                    && rest.stream()
                            .anyMatch(word -> Flat.kindOf(word, knowledge).isPresent())) {
                return at;
            }
        }
        return line.size();
    }

    private int endOfLeadingHouse(List<String> line) {
        return line.size() > 2 && line.get(1).matches("[a-h]|bis|ter") ? 2 : 1;
    }

    /** As in "Quay Street 12". After a single type, as in "Calle 12", the number is the street's name. */
    private boolean followsOnlyTypes(List<String> line, int at) {
        return at > 1
                && line.stream()
                        .limit(at)
                        .noneMatch(word -> knowledge.typesOf(word).isEmpty());
    }

    private boolean startsWithType(List<String> words) {
        return !words.isEmpty() && !knowledge.typesOf(words.get(0)).isEmpty();
    }

    private boolean mayBeOfFlat(String word) {
        return word.length() <= 2
                || Words.isNumber(word)
                || word.matches("bis|ter|eme|ere")
                || knowledge.usualForm(word).matches("[0-9]+|left|right|atico|entresuelo|principal")
                || Flat.kindOf(word, knowledge).isPresent();
    }

    private Likeness compareHouses(ParsedAddress other) {
        if (house.equals(other.house)) {
            return Likeness.SAME;
        }
        // As 12-14 and 14.
        boolean inDoubt = house.isEmpty()
                || other.house.isEmpty()
                || otherNumbers.contains(other.house)
                || other.otherNumbers.contains(house);
        return inDoubt ? Likeness.UNSURE : Likeness.DIFFERENT;
    }

    /** A Greek or Cyrillic letter is copied by its look, its sound or its place in the alphabet: Β as B or V, Γ as C. */
    private Likeness compareFlats(ParsedAddress other) {
        Likeness likeness = flat.compare(other.flat);
        boolean inDoubt =
                flatInOtherScript != other.flatInOtherScript && flat.numbers().equals(other.flat.numbers());
        return likeness == Likeness.DIFFERENT && inDoubt ? Likeness.UNSURE : likeness;
    }

    /** Villages share a postcode and hosts mistype one, so either part alone is only likely. */
    private Likeness comparePlaces(ParsedAddress other) {
        boolean sameTown =
                town.stream().anyMatch(name -> other.town.stream().anyMatch(theirs -> isSameTown(name, theirs)));
        if (sameTown) {
            return hasPostCodeOf(other) || postCode.equals(other.postCode) ? Likeness.SAME : Likeness.LIKELY;
        }
        if (hasPostCodeOf(other)) {
            return Likeness.LIKELY;
        }
        // The town may have a name that no data file has.
        boolean lacksPart = town.isEmpty() || other.town.isEmpty() || postCode.isEmpty() || other.postCode.isEmpty();
        return lacksPart ? Likeness.UNSURE : Likeness.DIFFERENT;
    }

    private boolean hasPostCodeOf(ParsedAddress other) {
        return (!postCode.isEmpty() && Words.withoutZeros(postCode).equals(Words.withoutZeros(other.postCode)))
                || (Math.min(postCode.length(), other.postCode.length()) >= SHORTEST_POST_CODE
                        && (postCode.startsWith(other.postCode) || other.postCode.startsWith(postCode)));
    }

    private static boolean isSameTown(String one, String other) {
        return one.equals(other)
                || (Math.min(one.length(), other.length()) >= SHORTEST_TOWN_PART
                        && (one.startsWith(other)
                                || other.startsWith(one)
                                || Name.of(one).isWithinOneErrorOf(Name.of(other))));
    }
}
