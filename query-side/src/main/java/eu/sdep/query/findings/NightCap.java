package eu.sdep.query.findings;

import static java.util.Objects.requireNonNullElse;

import java.time.Year;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Too many distinct nights in a calendar year. Of the caps of the areas that those nights lie in, the lowest counts. */
@Component
final class NightCap implements Rule {
    @Override
    public String name() {
        return "night-cap";
    }

    @Override
    public List<Breach> check(List<Letting> lettings) {
        Map<Integer, List<Letting>> byYear = new TreeMap<>();
        for (Letting letting : lettings) {
            for (int year = letting.arrival().getYear(); letting.hasNights() && year <= lastYear(letting); year++) {
                byYear.computeIfAbsent(year, first -> new ArrayList<>()).add(letting);
            }
        }
        List<Breach> breaches = new ArrayList<>();
        byYear.forEach((year, ofYear) -> {
            Letting strictest = Collections.min(
                    ofYear, Comparator.comparingInt(NightCap::cap).thenComparing(Letting::areaId));
            int nights = distinctNights(year, ofYear);
            if (nights > cap(strictest)) {
                breaches.add(new Breach(strictest.areaId(), year, nights, cap(strictest), ofYear));
            }
        });
        return breaches;
    }

    /** A check-out in the year 9999, which some systems send for "unknown", must not make eight thousand findings. */
    private static int lastYear(Letting letting) {
        return Math.min(
                letting.departure().minusDays(1).getYear(), letting.arrival().getYear() + 2);
    }

    private static int cap(Letting letting) {
        return requireNonNullElse(letting.limits().maxNightsPerYear(), Integer.MAX_VALUE);
    }

    private static int distinctNights(int year, List<Letting> lettings) {
        var nights = new BitSet();
        for (Letting letting : lettings) {
            nights.set(
                    letting.arrival().getYear() < year ? 0 : letting.arrival().getDayOfYear() - 1,
                    letting.departure().getYear() > year
                            ? Year.of(year).length()
                            : letting.departure().getDayOfYear() - 1);
        }
        return nights.cardinality();
    }
}
