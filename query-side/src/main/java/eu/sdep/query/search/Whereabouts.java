package eu.sdep.query.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.events.Address;
import eu.sdep.events.Digest;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Spelling;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.TreeSet;

/**
 * A dwelling as the read models know it. The keys are unsalted digests, so they are erased like the details themselves.
 *
 * @param address equal for addresses that differ only in case, accents, spacing and punctuation
 * @param words sorted, with spaces between them
 */
public record Whereabouts(long registration, long address, long spelling, String words) {
    public static Whereabouts of(Dwelling dwelling) {
        Address at = dwelling.address();
        String number = Objects.toString(at.number(), "");
        String suffix = requireNonNullElse(at.letter(), "") + " " + requireNonNullElse(at.addition(), "");
        String address = String.join(
                "/",
                Spelling.key(at.street()),
                number,
                Spelling.key(suffix),
                Spelling.key(at.postCode()),
                Spelling.key(at.town()));
        String words = String.join(
                " ",
                new TreeSet<>(Words.of(String.join(
                        " ",
                        at.street(),
                        number,
                        suffix,
                        at.postCode(),
                        at.town(),
                        requireNonNullElse(at.full(), "")))));
        return new Whereabouts(registrationKey(dwelling.registration()), key(address), key(address + words), words);
    }

    public static long registrationKey(String registration) {
        String plain = Spelling.key(registration);
        return key(plain.isEmpty() ? registration : plain);
    }

    private static long key(String text) {
        return ByteBuffer.wrap(Digest.sha256(text.getBytes(UTF_8))).getLong();
    }

    @Override
    public String toString() {
        return "Whereabouts[withheld]";
    }
}
