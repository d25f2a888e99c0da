package eu.sdep.command.register;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import eu.sdep.events.Address;
import eu.sdep.events.Digest;
import eu.sdep.events.Registration;
import eu.sdep.events.Spelling;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What tells one registration from another, as digests, so that those of a million rows fit in memory.
 *
 * @param key of the number's letters and digits
 * @param cuts has bit N set if something separates the Nth digit from a digit that follows it
 * @param unspaced of the number without its blanks
 * @param place of the street, house number, flat and postcode
 */
public record NumberPrint(long key, long cuts, long unspaced, long place) {
    /** The most registrations of one authority whose numbers have the same letters and digits. */
    public static final int MAX_WITH_ONE_KEY = 32;

    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

    public static NumberPrint of(Registration registration) {
        String number = Spelling.decomposed(registration.registration());
        Address address = registration.address();
        String flat = requireNonNullElse(address.letter(), "") + requireNonNullElse(address.addition(), "");
        String place = Stream.of(address.street(), Objects.toString(address.number(), ""), flat, address.postCode())
                .map(Spelling::key)
                .collect(joining("/"));
        return new NumberPrint(
                Digest.shortOf(Spelling.key(number)),
                cuts(number),
                Digest.shortOf(BLANKS.matcher(number).replaceAll("")),
                Digest.shortOf(place));
    }

    public boolean isSameAs(NumberPrint other) {
        return likeness(other) > 0;
    }

    /** 0 for another registration. Equal digit groups weigh most, then the address, then a difference in spacing alone. */
    int likeness(NumberPrint other) {
        return key != other.key
                ? 0
                : (cuts == other.cuts ? 4 : 0) + (place == other.place ? 2 : 0) + (isWrittenLike(other) ? 1 : 0);
    }

    /** {@code 641-51} is written like {@code 64151}, but not like {@code 6415-1}. */
    boolean isWrittenLike(NumberPrint other) {
        long shared = cuts & other.cuts;
        return shared == cuts || shared == other.cuts || unspaced == other.unspaced;
    }

    private static long cuts(String number) {
        long cuts = 0;
        int digits = 0;
        boolean afterDigit = false;
        boolean separated = false;
        for (int character : number.codePoints().toArray()) {
            boolean digit = Character.isDigit(character);
            if (digit && afterDigit && separated) {
                cuts |= 1L << digits;
            }
            digits += digit ? 1 : 0;
            separated = !Character.isLetterOrDigit(character);
            afterDigit = digit || (afterDigit && separated);
        }
        return cuts;
    }

    @Override
    public String toString() {
        return "NumberPrint[withheld]";
    }
}
