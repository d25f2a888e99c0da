package eu.sdep.app.demo;

import eu.sdep.app.demo.Booking.Nights;
import eu.sdep.app.demo.Booking.Place;
import eu.sdep.app.demo.Town.District;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Invents the past year's stays in a fixed set of dwellings. The same day always gives the same stays. */
final class Bookings {
    static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");

    private static final long SEED = 1028;
    private static final LocalDate EARLIEST_ALLOWED = LocalDate.of(2025, 1, 1);
    private static final int DWELLINGS_PER_DISTRICT = 16;
    private static final int CHECK_IN_HOUR = 15;
    private static final int CHECK_OUT_HOUR = 11;

    /** For each month, the chance that guests arrive on a day when the dwelling is free. */
    private static final List<Double> DEMAND =
            List.of(0.04, 0.05, 0.08, 0.20, 0.24, 0.28, 0.50, 0.55, 0.22, 0.12, 0.05, 0.09);

    private static final List<String> STREETS =
            List.of("Aalscholverkade", "Botterstraat", "Fuutsteeg", "Kwelderlaan", "Palinggracht", "Rietsnijderspad");

    /** Dutch postcodes never end in these letters. */
    private static final List<String> UNISSUED_LETTERS = List.of("SA", "SD");

    /** A repeated entry is drawn more often. */
    private static final List<String> COUNTRIES =
            List.of("NLD", "NLD", "NLD", "NLD", "DEU", "DEU", "DEU", "BEL", "BEL", "GBR", "FRA", "USA", "ESP", "ITA");

    private static final List<Integer> LENGTHS = List.of(1, 2, 2, 2, 3, 3, 3, 4, 5, 7);

    private record Home(District district, Place place, String registrationNumber, int beds, List<RentalSite> sites) {}

    private final Random random = new Random(SEED);
    private final Map<RentalSite, List<Booking>> bySite = new LinkedHashMap<>();

    private Bookings() {}

    /** Each platform's stays that ended before the given day. */
    static Map<RentalSite, List<Booking>> before(LocalDate today) {
        var bookings = new Bookings();
        LocalDate first = Collections.max(List.of(EARLIEST_ALLOWED, today.minusYears(1)));
        for (Home home : bookings.homes()) {
            bookings.fillCalendar(home, first, today);
        }
        return bookings.bySite;
    }

    private List<Home> homes() {
        List<Home> homes = new ArrayList<>();
        for (Town town : Town.ALL) {
            for (District district : town.districts()) {
                for (int i = 0; i < DWELLINGS_PER_DISTRICT; i++) {
                    homes.add(home(district, homes.size() + 1));
                }
            }
        }
        return homes;
    }

    private Home home(District district, int serial) {
        var place = new Place(
                pick(STREETS),
                serial,
                district.postCode() + pick(UNISSUED_LETTERS),
                district.town().name());
        String registration =
                String.format(Locale.ROOT, "%d-%04X-%04d", district.postCode(), random.nextInt(0x10000), serial);
        List<RentalSite> sites = List.of(pick(RentalSite.ALL), pick(RentalSite.ALL));
        return new Home(district, place, registration, random.nextInt(2, 7), sites);
    }

    private void fillCalendar(Home home, LocalDate first, LocalDate today) {
        LocalDate day = first;
        while (day.isBefore(today)) {
            LocalDate departure = day.plusDays(pick(LENGTHS));
            if (departure.isBefore(today) && random.nextDouble() < DEMAND.get(day.getMonthValue() - 1)) {
                book(home, nights(day, departure));
                day = departure;
            } else {
                day = day.plusDays(1);
            }
        }
    }

    private void book(Home home, Nights nights) {
        RentalSite site = pick(home.sites());
        List<Booking> ofSite = bySite.computeIfAbsent(site, unused -> new ArrayList<>());
        int guests = random.nextInt(1, home.beds() + 1);
        ofSite.add(new Booking(
                "stay-" + (ofSite.size() + 1),
                home.district().id(),
                site.listing(home.registrationNumber()),
                home.place(),
                home.registrationNumber(),
                guests,
                Collections.nCopies(guests, pick(COUNTRIES)),
                nights));
    }

    static Nights nights(LocalDate arrival, LocalDate departure) {
        return new Nights(at(arrival, CHECK_IN_HOUR), at(departure, CHECK_OUT_HOUR));
    }

    private static Instant at(LocalDate day, int hour) {
        return day.atTime(hour, 0).atZone(ZONE).toInstant();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
