package eu.sdep.console.finding;

import eu.sdep.api.model.ActivityVersion;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One dwelling's nights in one year, by platform. */
public final class NightCalendar {
    private final Year year;
    private final List<Platform> platforms = new ArrayList<>();
    private final Set<LocalDate> nights = new HashSet<>();

    /** @param number from 1 */
    public record Platform(int number, String name, Set<LocalDate> nights) {
        /** So that colour is not the only sign. */
        public String letter() {
            return Character.toString('A' + (number - 1) % 26);
        }
    }

    NightCalendar(Year year, List<ActivityVersion> stays, ZoneId zone) {
        this.year = year;
        Map<String, Platform> byId = new HashMap<>();
        for (ActivityVersion stay : stays.stream()
                .sorted(Comparator.comparing(each -> each.platform().name()))
                .toList()) {
            LocalDate from = Collections.max(List.of(stay.stay().arrival(zone), year.atDay(1)));
            LocalDate until = Collections.min(
                    List.of(stay.stay().departure(zone), year.plusYears(1).atDay(1)));
            if (from.isBefore(until) && stay.stay().isPlausible(stay.version().createdAt(), zone)) {
                from.datesUntil(until)
                        .forEach(byId.computeIfAbsent(
                                        stay.platform().clientId(),
                                        id -> added(stay.platform().name()))
                                .nights()::add);
            }
        }
        platforms.forEach(platform -> nights.addAll(platform.nights()));
    }

    public int year() {
        return year.getValue();
    }

    public List<Platform> platforms() {
        return platforms;
    }

    /** A night that was let twice counts once. */
    public int nights() {
        return nights.size();
    }

    public List<Platform> on(LocalDate night) {
        return platforms.stream()
                .filter(platform -> platform.nights().contains(night))
                .toList();
    }

    /** From Monday to Sunday, so with some days of the months around it. */
    public static List<List<LocalDate>> weeks(YearMonth month) {
        LocalDate monday = month.atDay(1).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
        return monday.datesUntil(month.plusMonths(1).atDay(1), Period.ofWeeks(1))
                .map(first -> first.datesUntil(first.plusWeeks(1)).toList())
                .toList();
    }

    private Platform added(String name) {
        platforms.add(new Platform(platforms.size() + 1, name, new HashSet<>()));
        return platforms.get(platforms.size() - 1);
    }
}
