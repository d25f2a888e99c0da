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
    public List<Breach> check(List<ReportedStay> stays) {
        Map<Integer, List<ReportedStay>> byYear = new TreeMap<>();
        for (ReportedStay stay : stays) {
            for (int year = stay.arrival().getYear(); stay.hasNights() && year <= lastYear(stay); year++) {
                byYear.computeIfAbsent(year, first -> new ArrayList<>()).add(stay);
            }
        }
        List<Breach> breaches = new ArrayList<>();
        byYear.forEach((year, ofYear) -> {
            ReportedStay strictest = Collections.min(
                    ofYear, Comparator.comparingInt(NightCap::cap).thenComparing(ReportedStay::areaId));
            int nights = distinctNights(year, ofYear);
            if (nights > cap(strictest)) {
                breaches.add(new Breach(strictest.areaId(), year, nights, cap(strictest), ofYear));
            }
        });
        return breaches;
    }

    /** A check-out in the year 9999, which some systems send for "unknown", must not make eight thousand findings. */
    private static int lastYear(ReportedStay stay) {
        return Math.min(stay.departure().minusDays(1).getYear(), stay.arrival().getYear() + 2);
    }

    private static int cap(ReportedStay stay) {
        return requireNonNullElse(stay.limits().maxNightsPerYear(), Integer.MAX_VALUE);
    }

    private static int distinctNights(int year, List<ReportedStay> stays) {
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
}
