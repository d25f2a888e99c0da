package eu.sdep.app.demo;

import eu.sdep.api.registry.AreaRules;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One invented dwelling for each rule to find. */
final class PlantedCases {
    static final AreaRules RULES = new AreaRules(180, 6);

    private static final int WEEKS_ON_EACH_PLATFORM = 10;

    private final Town.District district = Town.ALL.get(0).districts().get(0);
    private final Map<RentalSite, List<Booking>> bySite = new LinkedHashMap<>();

    private PlantedCases() {}

    /** All in one calendar year, before the given day. */
    static Map<RentalSite, List<Booking>> before(LocalDate today) {
        var cases = new PlantedCases();
        LocalDate first = LocalDate.of(today.minusMonths(9).getYear(), 1, 10);
        // 70 nights on each platform, so that none of them can see the 210.
        for (int week = 0; week < WEEKS_ON_EACH_PLATFORM * RentalSite.ALL.size(); week++) {
            cases.book(week, "1611-CAP-0101", 101, 2, first.plusWeeks(week));
        }
        LocalDate summer = first.plusMonths(6);
        cases.book(0, "1611-CROWD-0102", 102, 14, summer);
        cases.book(0, "1611-TWICE-0103", 103, 2, summer);
        cases.book(1, "1611 twice 0103", 103, 3, summer.plusDays(4));
        cases.book(1, "1611-SHARED-0104", 104, 2, summer);
        cases.book(2, "1611-SHARED-0104", 105, 4, summer.plusWeeks(2));
        return cases.bySite;
    }

    private void book(int turn, String registration, int house, int guests, LocalDate arrival) {
        RentalSite site = RentalSite.ALL.get(turn % RentalSite.ALL.size());
        List<Booking> ofSite = bySite.computeIfAbsent(site, first -> new ArrayList<>());
        ofSite.add(new Booking(
                "case-" + (ofSite.size() + 1),
                district.id(),
                site.listing("home-" + house),
                new Booking.Place(
                        "Palinggracht",
                        house,
                        district.postCode() + "SA",
                        district.town().name()),
                registration,
                guests,
                Collections.nCopies(guests, "GBR"),
                Bookings.nights(arrival, arrival.plusWeeks(1))));
    }
}
