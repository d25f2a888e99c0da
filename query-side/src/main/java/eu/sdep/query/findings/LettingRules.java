package eu.sdep.query.findings;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import eu.sdep.events.RegistrationEvent;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.events.RulesEvent.Period;
import eu.sdep.query.register.RegistrationHistory;
import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules about how much one place was let.
 *
 * @param areas the rules of the areas that have any
 * @param registration null if the place has none
 */
record LettingRules(
        Map<String, AreaRulesSet> areas, @Nullable RegistrationHistory registration) {
    /** @param stays plausible ones, in order of arrival */
    List<Breach> check(List<ReportedStay> stays) {
        Bookings bookings = Bookings.of(stays);
        List<Breach> overlaps = overlaps(bookings.once()).stream()
                .filter(breach -> !heldIn(
                        requireNonNull(breach.year()), version -> version.letAs() == RegistrationEvent.LetAs.ROOMS))
                .toList();
        return Stream.of(
                        nightCap(stays),
                        guestLimit(bookings.once()),
                        overlaps,
                        capacity(bookings.once()),
                        reportedTwice(bookings))
                .flatMap(List::stream)
                .toList();
    }

    /** The stays that have a night in each year. */
    static SortedMap<Integer, List<ReportedStay>> byYearOfNights(List<ReportedStay> stays) {
        SortedMap<Integer, List<ReportedStay>> byYear = new TreeMap<>();
        for (ReportedStay stay : stays) {
            for (int year = stay.arrival().getYear();
                    stay.hasNights() && year <= stay.departure().minusDays(1).getYear();
                    year++) {
                byYear.computeIfAbsent(year, first -> new ArrayList<>()).add(stay);
            }
        }
        return byYear;
    }

    /** @param stays with a night in the year */
    static int distinctNights(int year, List<ReportedStay> stays) {
        var nights = new BitSet();
        for (ReportedStay stay : stays) {
            nights.set(
                    stay.arrival().getYear() < year ? 0 : stay.arrival().getDayOfYear() - 1,
                    stay.departure().getYear() > year
                            ? Year.of(year).length()
                            : stay.departure().getDayOfYear() - 1);
        }
        return nights.cardinality();
    }

    /** Of the caps of the areas that a year's nights lie in, the lowest counts. */
    private List<Breach> nightCap(List<ReportedStay> stays) {
        List<Breach> breaches = new ArrayList<>();
        byYearOfNights(stays).forEach((year, ofYear) -> {
            ToIntFunction<String> cap = areaId -> limit(areaId, year, Period::maxNightsPerYear);
            String strictest = ofYear.stream()
                    .map(ReportedStay::areaId)
                    .distinct()
                    .min(comparingInt(cap).thenComparing(areaId -> areaId))
                    .orElseThrow();
            int nights = distinctNights(year, ofYear);
            if (nights > cap.applyAsInt(strictest)) {
                breaches.add(Breach.of(Rule.NIGHT_CAP, year, nights, cap.applyAsInt(strictest), ofYear)
                        .in(strictest));
            }
        });
        return breaches;
    }

    private List<Breach> guestLimit(List<ReportedStay> stays) {
        List<Breach> breaches = new ArrayList<>();
        for (ReportedStay stay : stays) {
            // A stay over New Year is held to the milder of the two years.
            int lastYear = stay.hasNights() ? stay.departure().minusDays(1).getYear() : stay.year();
            int limit = Math.max(
                    limit(stay.areaId(), stay.arrival().getYear(), Period::maxGuests),
                    limit(stay.areaId(), lastYear, Period::maxGuests));
            if (stay.guests() > limit) {
                breaches.add(Breach.of(Rule.GUEST_LIMIT, stay.year(), stay.guests(), limit, List.of(stay)));
            }
        }
        return breaches;
    }

    private int limit(String areaId, int year, Function<Period, @Nullable Integer> which) {
        AreaRulesSet rules = areas.get(areaId);
        if (rules == null) {
            return Integer.MAX_VALUE;
        }
        Period period = rules.limitsIn(year);
        boolean secondHome = heldIn(year, version -> Boolean.FALSE.equals(version.mainResidence()));
        return period.mainResidencesOnly() && secondHome
                ? Integer.MAX_VALUE
                : requireNonNullElse(which.apply(period), Integer.MAX_VALUE);
    }

    private boolean heldIn(int year, Predicate<RegistrationEvent.RegistrationRecorded> fact) {
        return registration != null && registration.heldIn(year, fact);
    }

    /** Stays that overlap in a chain are one breach, in the year of its first shared night. */
    private static List<Breach> overlaps(List<ReportedStay> stays) {
        List<List<ReportedStay>> chains = new ArrayList<>();
        LocalDate freeFrom = LocalDate.MIN;
        for (ReportedStay stay : stays.stream()
                .filter(ReportedStay::hasNights)
                .sorted(ReportedStay.BY_ARRIVAL)
                .toList()) {
            if (!stay.arrival().isBefore(freeFrom)) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(stay);
            freeFrom = Collections.max(List.of(freeFrom, stay.departure()));
        }
        return chains.stream()
                .filter(chain -> chain.size() > 1)
                .map(chain -> Breach.of(
                                Rule.OVERLAPPING_STAYS, chain.get(1).arrival().getYear(), sharedNights(chain), 0, chain)
                        .in(chain.get(1).areaId()))
                .toList();
    }

    private static int sharedNights(List<ReportedStay> chain) {
        LocalDate first = chain.get(0).arrival();
        var shared = new BitSet();
        int takenUntil = 0;
        for (ReportedStay stay : chain) {
            int from = (int) ChronoUnit.DAYS.between(first, stay.arrival());
            int until = (int) ChronoUnit.DAYS.between(first, stay.departure());
            shared.set(from, Math.max(from, Math.min(until, takenUntil)));
            takenUntil = Math.max(takenUntil, until);
        }
        return shared.cardinality();
    }

    /** One breach for each year, with the figures of its fullest night. */
    private List<Breach> capacity(List<ReportedStay> stays) {
        RegistrationHistory known = registration;
        if (known == null || known.current().bedPlaces() == null) {
            return List.of();
        }
        Map<LocalDate, Integer> guests = new TreeMap<>();
        stays.forEach(stay -> stay.nights().forEach(night -> guests.merge(night, stay.guests(), Integer::sum)));
        guests.entrySet().removeIf(night -> night.getValue() <= requireNonNull(known.bedPlacesOn(night.getKey())));
        List<Breach> breaches = new ArrayList<>();
        guests.entrySet().stream()
                .collect(groupingBy(night -> night.getKey().getYear()))
                .forEach((year, nights) -> {
                    Map.Entry<LocalDate, Integer> fullest = Collections.max(nights, Map.Entry.comparingByValue());
                    List<ReportedStay> evidence = stays.stream()
                            .filter(stay -> stay.nights()
                                    .anyMatch(night -> night.getYear() == year && guests.containsKey(night)))
                            .toList();
                    breaches.add(Breach.of(
                            Rule.OVER_CAPACITY,
                            year,
                            fullest.getValue(),
                            requireNonNull(known.bedPlacesOn(fullest.getKey())),
                            evidence));
                });
        return breaches;
    }

    private static List<Breach> reportedTwice(Bookings bookings) {
        return bookings.repeated().stream()
                .map(reports -> Breach.of(
                        Rule.REPORTED_TWICE,
                        reports.get(0).year(),
                        (int) reports.stream()
                                .map(ReportedStay::platformId)
                                .distinct()
                                .count(),
                        1,
                        reports))
                .toList();
    }
}
