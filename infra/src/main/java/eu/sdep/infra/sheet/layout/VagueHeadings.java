package eu.sdep.infra.sheet.layout;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading.Treatment;
import eu.sdep.events.Spelling;
import eu.sdep.infra.sheet.typed.AddressLine;
import eu.sdep.infra.sheet.typed.TypedCount;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Judges by cells and neighbours what a heading such as "ID", "No", "Country" or "Time" means. */
record VagueHeadings(Header header, Sample sample, WhoseAddress address, Map<Integer, Claim> chosen) {
    private static final int LOWEST_ID = 11;
    private static final int LOWEST_RUNNING_ID = 100;
    private static final int SHORTEST_ID = 5;
    private static final int LONGEST_HOUSE_NUMBER = 4;

    /** Empty if the column must be asked about. */
    Optional<Treatment> judge(Claim claim) {
        int index = claim.index();
        Claim before = chosen.get(index - 1);
        return switch (claim.column()) {
            case ACTIVITY_ID -> id(claim);
            case NUMBER -> houseNumber(index);
            case POST_CODE -> Optional.of(isBeforeTown(index) ? Treatment.BY_CELLS : Treatment.UNFIT);
            case COUNTRY_OF_GUESTS ->
                Optional.of(isDwellingsCountry(index) ? Treatment.DWELLINGS_COUNTRY : Treatment.BY_CELLS);
            case START_TIME, END_TIME ->
                Optional.of(
                        before != null
                                        && before.column()
                                                == (claim.column() == Column.START_TIME ? Column.START : Column.END)
                                ? Treatment.BY_CELLS
                                : Treatment.UNFIT);
            default -> Optional.of(Treatment.BY_CELLS);
        };
    }

    /** Next month's file counts from 1 again. Taken as ids, its rows would replace this month's stays. */
    boolean isCounter(int index) {
        LongSummaryStatistics numbers =
                sample.numbers(index).stream().mapToLong(Long::longValue).summaryStatistics();
        // The first rows of a long file that was sorted anew have numbers from all over it.
        boolean dense = numbers.getMax() <= 3 * numbers.getCount() + LOWEST_RUNNING_ID
                || sample.rows().size() == Sample.ROWS;
        return (numbers.getMin() < LOWEST_ID && dense)
                || (numbers.getMin() < LOWEST_RUNNING_ID && sample.counts(index));
    }

    /** A code that repeats, or a short one, may be a door's or a flat's. One after a guest's name may be a passport's. */
    private Optional<Treatment> id(Claim claim) {
        int index = claim.index();
        if (isCounter(index)) {
            return Optional.of(Treatment.COUNTER);
        }
        boolean isPlainId = HeadingWords.of(header.text(index)).stream()
                .anyMatch(phrase -> phrase.words().equals("id"));
        boolean isShort = isPlainId
                && !Spelling.key(header.text(index)).startsWith("ref")
                && !sample.mostly(
                        index, cell -> cell.text().length() >= SHORTEST_ID || !TypedCount.isDigits(cell.text()));
        if (!claim.isFromFirstRelease()
                && (isShort
                        || isBeforeTown(index)
                        || sample.distinct(index) < sample.filled(index).size())) {
            return Optional.of(Treatment.UNFIT);
        }
        return isPlainId
                        && address.followsAGuest(index)
                        && !sample.filled(index).isEmpty()
                ? Optional.empty()
                : Optional.of(Treatment.BY_HEADING);
    }

    private Optional<Treatment> houseNumber(int index) {
        Claim street = address.street();
        Treatment ignored = sample.counts(index) ? Treatment.COUNTER : Treatment.UNFIT;
        if (street == null || !chosen.containsKey(street.index())) {
            return Optional.of(ignored);
        }
        boolean follows = index == street.index() + 1;
        if (follows && street.column() == Column.THOROUGHFARE) {
            return Optional.of(Treatment.BY_HEADING);
        }
        boolean streetHasIt = !sample.filled(street.index()).isEmpty()
                && sample.mostly(
                        street.index(),
                        cell -> !AddressLine.parse(cell.text(), true).house().isEmpty());
        boolean anotherFollows = !follows && header.claims(street.index() + 1, Column.NUMBER);
        if (streetHasIt
                || anotherFollows
                || !sample.mostly(
                        index, cell -> cell.text().replaceFirst("\\D.*+", "").length() <= LONGEST_HOUSE_NUMBER)) {
            return Optional.of(ignored);
        }
        return !follows && sample.counts(index) ? Optional.empty() : Optional.of(Treatment.BY_CELLS);
    }

    /** As Polish "Kod" is. */
    private boolean isBeforeTown(int index) {
        return header.claims(index + 1, Column.POST_NAME)
                && header.claims().stream().noneMatch(claim -> claim.column() == Column.POST_CODE && !claim.vague());
    }

    private boolean isDwellingsCountry(int index) {
        Claim before = chosen.get(index - 1);
        boolean hasAddress =
                chosen.values().stream().anyMatch(claim -> claim.column().isOfAddress());
        boolean besideGuests = header.isAboutAPerson(index - 1)
                || header.isAboutAPerson(index + 1)
                || (before != null
                        && Set.of(Column.ADULTS, Column.CHILDREN, Column.INFANTS)
                                .contains(before.column()));
        boolean afterTown = header.claims(index - 1, Column.POST_NAME) && address.street() == null;
        return (afterTown && sample.distinct(index) < 2)
                || (hasAddress
                        && ((before != null && before.column().isOfAddress())
                                || (sample.distinct(index) < 2 && !besideGuests)));
    }
}
