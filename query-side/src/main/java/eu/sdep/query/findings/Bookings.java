package eu.sdep.query.findings;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;

/**
 * The stays of one dwelling, with a booking that several platforms reported counted once.
 *
 * @param once in order of arrival
 * @param repeated the reports of each booking that several platforms sent
 */
public record Bookings(List<ReportedStay> once, List<List<ReportedStay>> repeated) {
    public static Bookings of(List<ReportedStay> stays) {
        var bookings = new Bookings(new ArrayList<>(), new ArrayList<>());
        stays.stream()
                .sorted(ReportedStay.BY_ARRIVAL)
                .collect(groupingBy(stay -> List.of(stay.arrival(), stay.departure()), LinkedHashMap::new, toList()))
                .values()
                .forEach(sameDates -> sameDates.stream()
                        .collect(groupingBy(stay -> guests(stay, sameDates), TreeMap::new, toList()))
                        .values()
                        .forEach(bookings::add));
        return bookings;
    }

    /** v0 need not give the guests. Such a stay is more likely another platform's booking than a second one. */
    private static int guests(ReportedStay stay, List<ReportedStay> sameDates) {
        return stay.guests() > 0
                ? stay.guests()
                : sameDates.stream()
                        .filter(other ->
                                other.guests() > 0 && !other.platformId().equals(stay.platformId()))
                        .mapToInt(ReportedStay::guests)
                        .findFirst()
                        .orElse(0);
    }

    /** Two equal stays from one platform are two bookings. */
    private void add(List<ReportedStay> alike) {
        Collection<List<ReportedStay>> byPlatform = alike.stream()
                .collect(groupingBy(ReportedStay::platformId, TreeMap::new, toList()))
                .values();
        once.addAll(Collections.max(
                byPlatform,
                Comparator.<List<ReportedStay>>comparingInt(List::size)
                        .thenComparingInt(each -> each.get(0).guests())));
        if (byPlatform.size() > 1) {
            repeated.add(alike);
        }
    }
}
