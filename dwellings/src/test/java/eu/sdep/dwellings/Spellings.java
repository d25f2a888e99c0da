package eu.sdep.dwellings;

import eu.sdep.events.Address;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Spellings for tests. An address is written as {@code street;house;addition;postcode;town}, and may stop early. */
final class Spellings {
    static final String HOME = "Mill Lane;12";
    static final String ELSEWHERE = "Harbour Road;7";

    private static final AtomicLong KEYS = new AtomicLong();

    private Spellings() {}

    static Address address(String text) {
        String[] parts = text.split(";", -1);
        return new Address(
                parts[0],
                parts.length < 2 || parts[1].isEmpty() ? null : Integer.valueOf(parts[1]),
                null,
                parts.length < 3 ? null : parts[2],
                parts.length < 4 ? "4411" : parts[3],
                parts.length < 5 ? "Eastby" : parts[4],
                null);
    }

    static DwellingSpelling stay(String number, String address) {
        return spelling(number, address, null, Knowledge.BUILT_IN);
    }

    static DwellingSpelling registered(String number, String address) {
        return spelling(number, address, "registration " + KEYS.incrementAndGet(), Knowledge.BUILT_IN);
    }

    static DwellingSpelling spelling(
            String number, String address, @Nullable String registrationId, Knowledge knowledge) {
        return new DwellingSpelling(
                KEYS.incrementAndGet(),
                new DwellingSpelling.Text(number, address(address), registrationId, null),
                knowledge);
    }

    static List<Linked> link(DwellingSpelling... spellings) {
        return Linker.link(List.of(spellings));
    }

    static Likeness likeness(String one, String other, Knowledge knowledge) {
        return new ParsedAddress(address(one), knowledge).compare(new ParsedAddress(address(other), knowledge));
    }
}
