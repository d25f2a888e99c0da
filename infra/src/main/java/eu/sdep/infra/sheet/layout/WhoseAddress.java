package eu.sdep.infra.sheet.layout;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.events.Spelling;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.typed.AddressLine;
import eu.sdep.infra.sheet.typed.WordFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a plain "Address" or "City" is the dwelling's. In a list of bookings it is often the guest's. */
final class WhoseAddress {
    enum Owner {
        DWELLING,
        GUEST,
        UNCLEAR
    }

    private static final int SHORTEST_NAME = 4;

    private final Header header;
    private final Sample sample;
    private final Wanted wanted;
    private final @Nullable Claim street;
    private final boolean namesGuests;
    private final Owner owner;

    WhoseAddress(Header header, Sample sample, Wanted wanted) {
        this.header = header;
        this.sample = sample;
        this.wanted = wanted;
        Claim own = first(Column.THOROUGHFARE);
        Claim line = first(Column.FULL_ADDRESS);
        street = own == null
                        || (line != null
                                && line.source() == Claim.Source.NAMES_THE_DWELLING
                                && Claim.STRONGEST_FIRST.compare(line, own) < 0)
                ? line
                : own;
        namesGuests = wanted.kind() == SheetKind.ACTIVITIES
                && IntStream.range(0, header.width()).anyMatch(this::namesAGuest);
        owner = wanted.kind() == SheetKind.ACTIVITIES ? decide() : Owner.DWELLING;
    }

    Owner of(Claim claim) {
        // "Postcode" is our own name only by chance.
        boolean plain = claim.source().compareTo(Claim.Source.NAMES_THE_DWELLING) > 0
                || (claim.source() == Claim.Source.OWN_NAME && claim.column() == Column.POST_CODE);
        if (!claim.column().isOfAddress() || !plain) {
            return Owner.DWELLING;
        }
        if (street != null
                && street.source() == Claim.Source.NAMES_THE_DWELLING
                && namesGuests
                && !continuesStreet(claim)) {
            return Owner.GUEST;
        }
        BookingSystem system = header.system();
        boolean besideStreet =
                claim.column() == Column.FULL_ADDRESS && street != null && street.index() != claim.index();
        return (system != null && system.hasForGuests(claim.column()))
                        || (besideStreet && !repeatsStreet(claim.index()))
                ? Owner.GUEST
                : owner;
    }

    /** The column of the street, or else of the whole address. */
    @Nullable
    Claim street() {
        return street;
    }

    private Owner decide() {
        if (street != null && street.isCertain()) {
            return Owner.DWELLING;
        }
        if (street != null && street.source() == Claim.Source.NAMES_THE_DWELLING) {
            boolean hasAllParts = sample.mostly(
                    street.index(),
                    cell -> !AddressLine.parse(cell.text(), false).town().isEmpty());
            return hasAllParts ? Owner.GUEST : Owner.DWELLING;
        }

        List<Claim> identity = Stream.of(first(Column.REGISTRATION_NUMBER), first(Column.URL))
                .filter(Objects::nonNull)
                .toList();
        if (identity.isEmpty() || street == null) {
            boolean onlyPlace = street == null
                    && !identity.isEmpty()
                    && !wanted.given().columns().contains(Column.POST_NAME);
            return !namesGuests && (!wanted.givesStreet() || onlyPlace) ? Owner.DWELLING : Owner.GUEST;
        }
        if (!namesGuests) {
            return Owner.DWELLING;
        }
        // A dwelling keeps its address from stay to stay, and its guests do not.
        Map<List<String>, Set<String>> seen = new HashMap<>();
        int same = 0;
        int other = 0;
        for (Table.Row row : sample.rows()) {
            Set<String> addresses = seen.computeIfAbsent(
                    identity.stream()
                            .map(claim -> row.cell(claim.index()).text())
                            .toList(),
                    key -> new HashSet<>());
            boolean isFirst = addresses.isEmpty();
            String address = Spelling.key(row.cell(street.index()).text());
            if (!address.isEmpty() && !addresses.add(address)) {
                same++;
            } else if (!address.isEmpty() && !isFirst) {
                other++;
            }
        }
        boolean unproven = same == 0
                && (wanted.givesStreet()
                        || followsAGuest(street.index())
                        || header.hasWord(street.index() + 1, "contact"));
        return unproven || (other > 0 && other >= same) ? Owner.UNCLEAR : Owner.DWELLING;
    }

    /** Whether only further details of a person, such as a nationality, stand between a guest's name and this column. */
    boolean followsAGuest(int index) {
        for (int before = index - 1; before >= 0; before--) {
            int place = before;
            if (namesAGuest(place)) {
                // Before one of the first release's headings, a plain "Name" is as likely the listing's.
                return header.namesAGuest(place)
                        || header.claims().stream()
                                .noneMatch(claim -> claim.index() == index
                                        && claim.isFromFirstRelease()
                                        && claim.column() != Column.FULL_ADDRESS);
            }
            if (header.claims().stream()
                    .anyMatch(claim -> claim.index() == place && claim.column() != Column.COUNTRY_OF_GUESTS)) {
                return false;
            }
        }
        return false;
    }

    /** As "Zip" does in "Property street, House number, Zip". */
    private boolean continuesStreet(Claim claim) {
        int start = requireNonNull(street).index();
        if (claim.index() < start) {
            return claim.index() == start - 1 && claim.column() == Column.NUMBER;
        }
        return IntStream.rangeClosed(start + 1, claim.index())
                .noneMatch(index -> namesAGuest(index)
                        || header.claims(index, Column.THOROUGHFARE)
                        || header.claims(index, Column.FULL_ADDRESS));
    }

    private boolean namesAGuest(int index) {
        return header.isAboutAPerson(index)
                && header.claims().stream()
                        .noneMatch(claim -> claim.index() == index
                                && (claim.isCertain() || sample.fits(index, claim.column(), wanted.kind())));
    }

    private boolean repeatsStreet(int line) {
        int index = requireNonNull(street).index();
        List<Table.Row> rows = sample.rows().stream()
                .filter(row -> !row.cell(line).isEmpty() && !row.cell(index).isEmpty())
                .toList();
        long repeats = rows.stream()
                .filter(row -> {
                    String longest = WordFile.words(row.cell(index).text()).stream()
                            .max(comparingInt(String::length))
                            .orElse("");
                    return Spelling.key(row.cell(line).text())
                            .contains(longest.substring(0, Math.min(longest.length(), SHORTEST_NAME)));
                })
                .count();
        return repeats * 2 > rows.size() || rows.isEmpty();
    }

    private @Nullable Claim first(Column column) {
        return header.claims().stream()
                .filter(claim -> claim.column() == column
                        && (claim.isCertain() || sample.fits(claim.index(), column, wanted.kind())))
                .findFirst()
                .orElse(null);
    }
}
