package eu.sdep.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BookingsTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    @Property(tries = 20, seed = "1028")
    void staysLieBetween2025AndTodayAndNeverOverlapInOneDwelling(@ForAll @IntRange(min = -400, max = 4000) int days) {
        LocalDate today = TODAY.plusDays(days);
        Map<String, List<Booking>> byDwelling = all(today)
                .sorted(Comparator.comparing(booking -> booking.temporal().startDatetime()))
                .collect(Collectors.groupingBy(Booking::registrationNumber));

        assertThat(byDwelling).hasSizeGreaterThan(50);
        for (List<Booking> stays : byDwelling.values()) {
            List<Instant> times = new ArrayList<>(List.of(Instant.parse("2025-01-01T00:00:00Z")));
            stays.forEach(stay -> times.addAll(
                    List.of(stay.temporal().startDatetime(), stay.temporal().endDatetime())));
            times.add(today.atStartOfDay(Bookings.ZONE).toInstant());
            assertThat(times).isSorted();
            assertThat(stays)
                    .extracting(Booking::address)
                    .containsOnly(stays.get(0).address());
        }
    }

    @Test
    void oneDayAlwaysGivesTheSameFewThousandStays() {
        assertThat(all(TODAY).toList())
                .hasSizeBetween(2000, 6000)
                .isEqualTo(all(TODAY).toList());
    }

    @Test
    void summerIsBusierThanWinter() {
        Map<Month, Long> arrivals = all(TODAY)
                .collect(Collectors.groupingBy(
                        booking -> booking.temporal()
                                .startDatetime()
                                .atZone(Bookings.ZONE)
                                .getMonth(),
                        Collectors.counting()));

        assertThat(arrivals.get(Month.AUGUST)).isGreaterThan(3 * arrivals.get(Month.JANUARY));
    }

    private static Stream<Booking> all(LocalDate today) {
        return Bookings.before(today).values().stream().flatMap(List::stream);
    }
}
