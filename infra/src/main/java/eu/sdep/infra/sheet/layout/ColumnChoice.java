package eu.sdep.infra.sheet.layout;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.Heading.Treatment;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.formats.sheet.SheetLimits;
import eu.sdep.infra.sheet.typed.TypedStatus;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses for each column of a file what it holds, by its heading and its first cells. */
final class ColumnChoice {
    /** Without one of these, a record would be wrong, and not only less complete. */
    private static final Set<Column> NEVER_PASSED_OVER = Set.of(Column.STATUS, Column.NUMBER, Column.ADULTS);

    /** By chance, a booking code may have no digit. */
    private static final Pattern CAPITALS = Pattern.compile("[A-Z\\d-]{6,}+");

    private final Header header;
    private final Sample sample;
    private final Wanted wanted;
    private final WhoseAddress address;
    private final VagueHeadings vague;
    private final List<Integer> listings;
    private final Map<Integer, Claim> chosen = new TreeMap<>();
    private final Map<Integer, Treatment> treatments = new HashMap<>();
    private final Set<Column> doubled = EnumSet.noneOf(Column.class);
    private final Map<Integer, String> questions = new TreeMap<>();

    ColumnChoice(Header header, Sample sample, Wanted wanted) {
        this.header = header;
        this.sample = sample;
        this.wanted = wanted;
        address = new WhoseAddress(header, sample, wanted);
        vague = new VagueHeadings(header, sample, address, chosen);
        Map<Boolean, List<Claim>> byFit = header.claims().stream()
                .sorted(comparing(ColumnChoice::dependsOnOthers)
                        .thenComparing(Claim.STRONGEST_FIRST)
                        .thenComparing(this::isEmpty))
                .collect(partitioningBy(claim -> claim.isCertain()
                        || (sample.fits(claim.index(), claim.column(), wanted.kind())
                                && !(claim.column().isTime() && isEmpty(claim)))));
        requireNonNull(byFit.get(true)).forEach(this::weigh);
        requireNonNull(byFit.get(false)).forEach(this::weighUnfit);
        findUrlAmongListings();
        findWhatLooksLikeAStatus();
        listings = new ListingColumns(header, sample, wanted, chosen, treatments).find();
    }

    /** @throws SheetFailure if a column is missing, or must be asked about */
    Layout layout() {
        var layout = new Layout(header, wanted, List.copyOf(chosen.values()), headings(), listings, bookingColumns());
        if (!questions.isEmpty()) {
            Map.Entry<Integer, String> first = questions.entrySet().iterator().next();
            throw new SheetFailure(
                    "unclear-column",
                    "The column " + SheetFailure.quoted(header.text(first.getKey())) + " " + first.getValue(),
                    layout.headings());
        }
        if (!doubled.isEmpty()) {
            throw new SheetFailure(
                    "duplicate-columns",
                    "More than one column of row " + header.row().number() + " stands for " + keys(doubled)
                            + ". Keep one, or choose with the option mapping.",
                    layout.headings());
        }
        if (!missing().isEmpty()) {
            throw missingColumns();
        }
        return layout;
    }

    SheetFailure missingColumns() {
        List<Column> missing = missing();
        var advice = new StringBuilder("Name them so, or give the option mapping.");
        if (missing.contains(Column.AREA_ID)) {
            advice.append(" The option areaId stands in for that column.");
        }
        if (missing.stream().anyMatch(column -> !column.isTime() && column != Column.AREA_ID)
                && wanted.kind() == SheetKind.ACTIVITIES) {
            advice.append(
                    " What the file lacks can be given for each listing with the option units, or for all rows with the option defaults.");
        }
        if (missing.stream().anyMatch(Column::isOfAddress) && treatments.containsValue(Treatment.GUESTS_ADDRESS)) {
            advice.append(" The file's own address was not read, because it may be a guest's.");
        }
        return new SheetFailure(
                "missing-columns",
                "No row among the first " + SheetLimits.ROWS_TO_HEADER + " names all required columns. "
                        + (missing.isEmpty() ? "" : "Missing: " + keys(missing) + ". ") + advice,
                header.mayBeShown() ? headings() : List.of());
    }

    private List<Column> missing() {
        return wanted.missing(chosen.values().stream().map(Claim::column).collect(toSet()));
    }

    private static boolean dependsOnOthers(Claim claim) {
        return claim.vague() && claim.column() != Column.ACTIVITY_ID;
    }

    private boolean isEmpty(Claim claim) {
        return sample.filled(claim.index()).isEmpty();
    }

    private void weigh(Claim claim) {
        int index = claim.index();
        if (chosen.containsKey(index) || treatments.get(index) == Treatment.COUNTER) {
            return;
        }
        WhoseAddress.Owner owner =
                claim.vague() && !(claim.column() == Column.POST_CODE && header.claims(index + 1, Column.POST_NAME))
                        ? WhoseAddress.Owner.DWELLING
                        : address.of(claim);
        Claim holder = claim.column().repeats() ? null : holder(claim.column());
        if (owner != WhoseAddress.Owner.DWELLING) {
            treatments.put(index, Treatment.GUESTS_ADDRESS);
            if (owner == WhoseAddress.Owner.UNCLEAR) {
                ask(
                        index,
                        "may hold the guests' addresses. With the option mapping, map it to "
                                + claim.column().key()
                                + " if it is the dwelling's; if not, map the guests' columns to null.");
            }
        } else if (holder != null) {
            if (isTie(holder, claim)) {
                doubled.add(claim.column());
            }
            treatments.putIfAbsent(
                    index, claim.vague() && sample.counts(index) ? Treatment.COUNTER : Treatment.OUTRANKED);
        } else if (claim.vague()) {
            vague.judge(claim)
                    .ifPresentOrElse(
                            treatment -> settle(claim, treatment),
                            () -> ask(
                                    index,
                                    (claim.column() == Column.NUMBER
                                                    ? "may count the rows, or hold house numbers"
                                                    : "may hold the ids of bookings, or of guests")
                                            + ". With the option mapping, map it to null or to "
                                            + claim.column().key() + "."));
        } else if (claim.column() == Column.CANCELLED
                && !claim.isCertain()
                && holder(Column.STATUS) == null
                && sample.hasADateInEachRow(index)) {
            ask(
                    index,
                    "may hold the days of cancellations, or the last days for them. With the option mapping, map it to null or to "
                            + claim.column().key() + ".");
        } else {
            settle(claim, claim.source() == Claim.Source.MAPPING ? Treatment.MAPPED : plainly(claim));
        }
    }

    /** Two columns with an equal claim must be chosen between, unless the choice changes nothing that matters. */
    private boolean isTie(Claim holder, Claim claim) {
        boolean differs = sample.rows().stream()
                .anyMatch(row -> !row.cell(claim.index()).isEmpty()
                        && !row.cell(claim.index())
                                .text()
                                .equals(row.cell(holder.index()).text()));
        return Claim.STRONGEST_FIRST.compare(holder, claim) == 0
                && (claim.isCertain()
                        || (differs && !claim.vague() && wanted.kind().columns().contains(claim.column())));
    }

    private void ask(int index, String question) {
        treatments.put(index, Treatment.UNCLEAR);
        questions.put(index, question);
    }

    private Treatment plainly(Claim claim) {
        if (claim.column() == Column.ACTIVITY_ID && !claim.isCertain() && vague.isCounter(claim.index())) {
            return claim.isFromFirstRelease() || claim.source() == Claim.Source.BOOKING_SYSTEM
                    ? Treatment.COUNTING_ID
                    : Treatment.COUNTER;
        }
        return claim.column() == Column.COUNTRY_OF_GUESTS && !claim.isCertain()
                ? Treatment.FOR_ALL_GUESTS
                : Treatment.BY_HEADING;
    }

    /** Bad cells under a clear heading are better refused row by row than passed over. */
    private void weighUnfit(Claim claim) {
        Column column = claim.column();
        boolean holdsNames = column == Column.NUMBER_OF_GUESTS
                && sample.filled(claim.index()).stream()
                        .noneMatch(cell -> Character.isDigit(cell.text().charAt(0)));
        boolean isCode = column == Column.ACTIVITY_ID
                && sample.mostly(
                        claim.index(), cell -> CAPITALS.matcher(cell.text()).matches());
        boolean hasDigits =
                sample.mostly(claim.index(), cell -> cell.text().chars().anyMatch(Character::isDigit));
        boolean needed = NEVER_PASSED_OVER.contains(column)
                || (column.isDay() && hasDigits)
                || isCode
                || (column == Column.CANCELLED && header.hasWord(claim.index(), "reason"))
                || missing().contains(column);
        boolean clear = claim.source() != Claim.Source.FOREIGN_WORDS
                && (!claim.vague() || (column == Column.ACTIVITY_ID && claim.isFromFirstRelease()))
                && !wanted.given().columns().contains(column);
        if (clear && !holdsNames && (needed || claim.isFromFirstRelease()) && holder(column) == null) {
            weigh(claim);
        } else if (!header.isAboutAPerson(claim.index())) {
            treatments.putIfAbsent(claim.index(), Treatment.UNFIT);
        }
    }

    /** A listing's column may hold its link. */
    private void findUrlAmongListings() {
        for (Claim claim : List.copyOf(chosen.values())) {
            if (claim.column() == Column.LISTING
                    && !claim.isCertain()
                    && !isEmpty(claim)
                    && missing().contains(Column.URL)
                    && sample.fits(claim.index(), Column.URL, wanted.kind())) {
                settle(new Claim(claim.index(), Column.URL, Claim.Source.WORDS, true, 0), Treatment.BY_CELLS);
            }
        }
    }

    private void findWhatLooksLikeAStatus() {
        for (int index = 0; index < header.width() && holder(Column.STATUS) == null; index++) {
            boolean unread = !chosen.containsKey(index) && !header.isMapped(index) && !header.isAboutAPerson(index);
            if (unread
                    && sample.filled(index).size() * 2 > sample.rows().size()
                    && sample.fits(index, Column.STATUS, wanted.kind())
                    && sample.filled(index).stream()
                            .map(cell -> TypedStatus.parse(cell.text(), TypedStatus.Meaning.ofStatus(wanted.kind())))
                            .anyMatch(said -> said != null
                                    && said.sure()
                                    && Set.of(TypedStatus.Meaning.STAY, TypedStatus.Meaning.VALID)
                                            .contains(said.meaning()))) {
                treatments.put(index, Treatment.LIKE_A_STATUS);
            }
        }
    }

    /** Under "Channel", "Booking" is the name of a platform. */
    private List<Integer> bookingColumns() {
        return chosen.values().stream()
                .filter(claim -> claim.column() == Column.ROW_TYPE && header.hasWord(claim.index(), "type"))
                .map(Claim::index)
                .filter(index -> sample.filled(index).stream().anyMatch(cell -> Layout.saysBooking(cell.text())))
                .toList();
    }

    private void settle(Claim claim, Treatment treatment) {
        treatments.put(claim.index(), treatment);
        if (treatment.isRead()) {
            chosen.put(claim.index(), claim);
        }
    }

    private @Nullable Claim holder(Column column) {
        return chosen.values().stream()
                .filter(claim -> claim.column() == column)
                .findFirst()
                .orElse(null);
    }

    private List<Heading> headings() {
        return IntStream.range(0, header.width())
                .mapToObj(index -> {
                    Claim claim = chosen.get(index);
                    return claim == null && listings.contains(index)
                            ? new Heading(header.text(index), Column.LISTING, Treatment.BY_CELLS)
                            : new Heading(
                                    header.text(index),
                                    claim == null ? null : claim.column(),
                                    treatments.getOrDefault(index, unclaimed(index)));
                })
                .toList();
    }

    private Treatment unclaimed(int index) {
        if (header.isMapped(index)) {
            return Treatment.UNMAPPED;
        }
        return header.isAboutAPerson(index)
                ? Treatment.PERSONAL
                : sample.counts(index) && index == 0 ? Treatment.COUNTER : Treatment.UNKNOWN;
    }

    private static String keys(Collection<Column> columns) {
        return columns.stream().map(Column::key).collect(joining(", "));
    }
}
