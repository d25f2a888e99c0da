package eu.sdep.app.demo;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.demo.Registration.Cause;
import eu.sdep.app.demo.Registration.End;
import eu.sdep.app.demo.Registration.Use;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CountryTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    @Property(tries = 30, seed = "1028")
    void ordinaryHostsKeepTheRulesOnAnyDay(@ForAll @IntRange(min = -150, max = 4000) int days) {
        LocalDate today = TODAY.plusDays(days);
        var ordinary = new OrdinaryHomes(today);
        Map<Home, List<Letting>> byHome = ordinary.lettings().stream().collect(groupingBy(Letting::home));

        assertThat(ordinary.lettings())
                .allMatch(stay ->
                        stay.arrival().getYear() >= 2025 && stay.departure().isBefore(today));
        for (Registration registration : ordinary.registrations()) {
            List<Letting> stays = byHome.getOrDefault(registration.home(), List.of());
            List<LocalDate> nights = stays.stream().flatMap(Letting::dates).toList();
            assertThat(stays).allMatch(stay -> stay.guests() <= registration.bedPlaces());
            if (registration.use() != Use.ROOMS) {
                assertThat(nights).doesNotHaveDuplicates();
            }
            if (registration.end() != null) {
                assertThat(nights).allMatch(registration.end().day()::isAfter);
            }
            if (Limits.applyIn(registration.home().district().town())) {
                assertThat(nights.stream().distinct()).hasSizeLessThanOrEqualTo(Limits.LOWEST_NIGHT_CAP);
            }
        }
    }

    @Property(tries = 30, seed = "1028")
    void thePlantedCasesLieInOnePastYearOnAnyDay(@ForAll @IntRange(min = -150, max = 4000) int days) {
        LocalDate today = TODAY.plusDays(days);
        var planted = new PlantedCases(today);

        assertThat(planted.lettings())
                .filteredOn(stay -> stay.nights() <= 366)
                .allMatch(stay -> stay.arrival().getYear() == planted.year()
                        && stay.departure().getYear() == planted.year()
                        && stay.departure().isBefore(today));
    }

    @Test
    void oneDayAlwaysGivesTheSameFewThousandStays() {
        assertThat(Country.on(TODAY)).isEqualTo(Country.on(TODAY));
        assertThat(Country.on(TODAY).lettings()).hasSizeBetween(2000, 6000);
    }

    @Test
    void theCoastPeaksInSummerAndTheCityFillsAtWeekends() {
        Map<Month, Long> coast = nights(Town.OOSTERWIEL, LocalDate::getMonth);
        Map<Month, Long> city = nights(Town.ZILVERDAM, LocalDate::getMonth);
        Map<DayOfWeek, Long> week = nights(Town.ZILVERDAM, LocalDate::getDayOfWeek);

        assertThat(coast.get(Month.AUGUST)).isGreaterThan(5 * coast.get(Month.NOVEMBER));
        assertThat(city.get(Month.AUGUST)).isBetween(city.get(Month.NOVEMBER), 2 * city.get(Month.NOVEMBER));
        assertThat(week.get(DayOfWeek.SATURDAY)).isGreaterThan(2 * week.get(DayOfWeek.WEDNESDAY));
    }

    @Test
    void theRegistersHoldEveryKindOfRegistration() {
        var ordinary = new OrdinaryHomes(TODAY);
        List<Home> let =
                ordinary.lettings().stream().map(Letting::home).distinct().toList();
        List<Home> registered =
                ordinary.registrations().stream().map(Registration::home).toList();

        assertThat(ordinary.registrations()).extracting(Registration::use).contains(Use.values());
        assertThat(ordinary.registrations().stream()
                        .map(Registration::end)
                        .filter(Objects::nonNull)
                        .map(End::cause))
                .contains(Cause.values());
        assertThat(registered).anyMatch(home -> !let.contains(home));
        assertThat(let)
                .filteredOn(home -> !registered.contains(home))
                .isNotEmpty()
                .noneMatch(home -> home.district().town().registerIsComplete());
    }

    private static <T> Map<T, Long> nights(Town town, Function<LocalDate, T> period) {
        Stream<Letting> stays = new OrdinaryHomes(TODAY).lettings().stream();
        return stays.filter(stay -> stay.home().district().town().equals(town))
                .flatMap(Letting::dates)
                .collect(groupingBy(period, counting()));
    }
}
