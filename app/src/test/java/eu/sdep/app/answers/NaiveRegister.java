package eu.sdep.app.answers;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Statistics and findings, worked out night by night from the current stays. */
final class NaiveRegister {
    static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");

    record Stay(
            String platform,
            String id,
            String authority,
            String area,
            int number,
            int house,
            boolean cancelled,
            Instant start,
            Instant end,
            List<String> countries) {
        List<LocalDate> nights() {
            return start.atZone(ZONE)
                    .toLocalDate()
                    .datesUntil(end.atZone(ZONE).toLocalDate())
                    .toList();
        }

        String key() {
            return platform + "/" + id;
        }
    }

    final Map<String, Stay> current = new HashMap<>();
    final Map<String, Integer> caps = new HashMap<>();
    final Map<String, Integer> guestLimits = new HashMap<>();

    /** One booking through two platforms has a rule, and tests, of its own. */
    boolean wouldRepeat(Stay stay) {
        return current.values().stream()
                .anyMatch(other -> other.number() == stay.number()
                        && !other.platform().equals(stay.platform())
                        && other.countries().size() == stay.countries().size()
                        && other.nights().equals(stay.nights()));
    }

    Set<String> statistics(String authority, boolean byCountry) {
        Map<String, long[]> groups = new HashMap<>();
        for (Stay stay : counted(authority)) {
            for (String country : byCountry ? Set.copyOf(stay.countries()) : Set.of("")) {
                long guests = stay.countries().stream()
                        .filter(each -> !byCountry || each.equals(country))
                        .count();
                long[] sums = groups.computeIfAbsent(
                        String.join(
                                " ",
                                YearMonth.from(stay.end().atZone(ZONE)).toString(),
                                stay.area(),
                                stay.platform(),
                                country),
                        key -> new long[4]);
                sums[0]++;
                sums[1] += stay.nights().size();
                sums[2] += guests;
                sums[3] += guests * stay.nights().size();
            }
        }
        return groups.entrySet().stream()
                .map(group -> group.getKey() + " " + Arrays.toString(group.getValue()))
                .collect(Collectors.toSet());
    }

    List<String> findings(String authority) {
        List<String> findings = new ArrayList<>();
        counted(authority).stream().collect(Collectors.groupingBy(Stay::number)).forEach((number, stays) -> {
            for (int year = 2025; year <= 2027; year++) {
                nightCap(year, stays).ifPresent(findings::add);
            }
            stays.stream()
                    .filter(stay -> stay.countries().size() > guestLimits.getOrDefault(stay.area(), 9999))
                    .forEach(stay -> findings.add(
                            line("guest-limit", stay.countries().size(), guestLimits.get(stay.area()), List.of(stay))));
            stays.stream()
                    .map(stay -> chain(stay, stays))
                    .distinct()
                    .filter(chain -> chain.size() > 1)
                    .forEach(chain -> {
                        List<LocalDate> nights = chain.stream()
                                .flatMap(stay -> stay.nights().stream())
                                .toList();
                        findings.add(line(
                                "overlapping-stays",
                                nights.stream()
                                        .distinct()
                                        .filter(night -> Collections.frequency(nights, night) > 1)
                                        .count(),
                                0,
                                chain));
                    });
            long addresses = stays.stream().map(Stay::house).distinct().count();
            if (addresses > 1) {
                findings.add(line("shared-registration-number", addresses, 1, List.of()));
            }
        });
        return findings;
    }

    private Optional<String> nightCap(int year, List<Stay> stays) {
        List<Stay> ofYear = stays.stream()
                .filter(stay -> stay.nights().stream().anyMatch(night -> night.getYear() == year))
                .toList();
        long nights = ofYear.stream()
                .flatMap(stay -> stay.nights().stream())
                .filter(night -> night.getYear() == year)
                .distinct()
                .count();
        return ofYear.stream()
                .map(stay -> caps.get(stay.area()))
                .filter(Objects::nonNull)
                .min(Integer::compare)
                .filter(cap -> nights > cap)
                .map(cap -> line("night-cap", nights, cap, ofYear));
    }

    private static Set<Stay> chain(Stay first, List<Stay> stays) {
        Set<Stay> chain = new HashSet<>(Set.of(first));
        for (int round = 0; round < stays.size(); round++) {
            Set<LocalDate> nights =
                    chain.stream().flatMap(stay -> stay.nights().stream()).collect(Collectors.toSet());
            stays.stream()
                    .filter(stay -> !Collections.disjoint(nights, stay.nights()))
                    .forEach(chain::add);
        }
        return chain;
    }

    private List<Stay> counted(String authority) {
        return current.values().stream()
                .filter(stay -> stay.authority().equals(authority) && !stay.cancelled())
                .toList();
    }

    private static String line(String rule, long value, int limit, Collection<Stay> evidence) {
        return rule + " " + value + " " + limit + " "
                + evidence.stream().map(Stay::key).sorted().toList();
    }
}
