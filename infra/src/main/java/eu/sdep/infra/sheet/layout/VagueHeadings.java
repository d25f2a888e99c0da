package eu.sdep.infra.sheet.layout;

import static java.util.Comparator.naturalOrder;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading.Treatment;
import eu.sdep.infra.sheet.typed.AddressLine;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Judges by cells and neighbours what a heading such as "ID", "No", "Country" or "Time" means. */
record VagueHeadings(Header header, Sample sample, WhoseAddress address, Map<Integer, Claim> chosen) {
    private static final int LOWEST_ID = 11;
    private static final int LOWEST_RUNNING_ID = 100;
    private static final int LONGEST_HOUSE_NUMBER = 4;

    /** Empty if the column must be asked about. */
    Optional<Treatment> judge(Claim claim) {
        int index = claim.index();
        Claim before = chosen.get(index - 1);
        return switch (claim.column()) {
            case ACTIVITY_ID -> Optional.of(id(index));
            case NUMBER -> houseNumber(index);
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
        long lowest = sample.numbers(index).stream().min(naturalOrder()).orElse(Long.MAX_VALUE);
        return lowest < LOWEST_ID || (lowest < LOWEST_RUNNING_ID && sample.counts(index));
    }

    private Treatment id(int index) {
        return isCounter(index) ? Treatment.COUNTER : Treatment.BY_HEADING;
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
        if (streetHasIt
                || !sample.mostly(
                        index, cell -> cell.text().replaceFirst("\\D.*+", "").length() <= LONGEST_HOUSE_NUMBER)) {
            return Optional.of(ignored);
        }
        return !follows && sample.counts(index) ? Optional.empty() : Optional.of(Treatment.BY_CELLS);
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
        return hasAddress
                && ((before != null && before.column().isOfAddress()) || (sample.distinct(index) < 2 && !besideGuests));
    }
}
