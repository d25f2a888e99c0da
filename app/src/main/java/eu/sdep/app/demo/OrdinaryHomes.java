package eu.sdep.app.demo;

import eu.sdep.app.demo.Registration.Cause;
import eu.sdep.app.demo.Registration.End;
import eu.sdep.app.demo.Registration.Use;
import eu.sdep.app.demo.Town.District;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The homes whose hosts keep every rule, with their stays of the past twelve months. */
final class OrdinaryHomes {
    private static final long SEED = 1028;
    private static final LocalDate EARLIEST_ALLOWED = LocalDate.of(2025, 1, 1);
    private static final int HOMES_PER_DISTRICT = 18;

    /** The planted cases have the house numbers from 100 on, and the serial numbers below this one. */
    private static final int FIRST_SERIAL = 200;

    private static final List<String> STREETS = List.of(
            "Aalscholverkade",
            "Botterstraat",
            "Burgemeester Kluutlaan",
            "Fuutsteeg",
            "Kwelderlaan",
            "Nettenboetersstraat",
            "Palinggracht",
            "Rietsnijderspad",
            "Sint Nicolaasstraat");

    /** Apart from the stays, so that the homes are the same on every day. */
    private final Random forHomes = new Random(SEED);

    private final Random forStays = new Random(SEED + 1);
    private final List<Registration> registrations = new ArrayList<>();
    private final List<Letting> lettings = new ArrayList<>();
    private final LocalDate today;

    OrdinaryHomes(LocalDate today) {
        this.today = today;
        for (Town town : Town.ALL) {
            for (District district : town.districts()) {
                for (int index = 0; index < HOMES_PER_DISTRICT; index++) {
                    add(district, index);
                }
            }
        }
    }

    List<Registration> registrations() {
        return registrations;
    }

    List<Letting> lettings() {
        return lettings;
    }

    /** The index decides what is special about a home, so that each district has every kind. */
    private void add(District district, int index) {
        var registration = new Registration(
                home(district, index),
                index == 0 ? 3 : pick(List.of(2, 2, 4, 4, 4, 5, 6), forHomes),
                use(district, index),
                end(index));
        boolean missingFromRegister =
                index > 0 && index % 5 == 0 && !district.town().registerIsComplete();
        if (!missingFromRegister) {
            registrations.add(registration);
        }
        boolean neverLet = index >= HOMES_PER_DISTRICT - 2;
        if (!neverLet) {
            let(registration);
        }
    }

    private Home home(District district, int index) {
        int serial = FIRST_SERIAL + 7 * index + forHomes.nextInt(7);
        boolean flat = district.town().tourism().equals(Tourism.CITY) ? index % 3 != 0 : index % 6 == 4;
        return new Home(
                district,
                String.format(Locale.ROOT, "%d-VV-%04d", district.postCode(), serial),
                pick(STREETS, forHomes),
                1 + 5 * index + forHomes.nextInt(5),
                flat ? forHomes.nextInt(1, 4) : 0);
    }

    private static Use use(District district, int index) {
        if (index == 0) {
            return Use.ROOMS;
        }
        boolean second = district.town().tourism().equals(Tourism.COAST) ? index % 4 != 0 : index % 4 == 1;
        return second ? Use.SECOND_HOME : Use.MAIN_RESIDENCE;
    }

    /** One registration in each district has ended, for each cause in turn. */
    private @Nullable End end(int index) {
        if (index != 1) {
            return null;
        }
        long earlier = registrations.stream().filter(each -> each.end() != null).count();
        Cause[] causes = Cause.values();
        return new End(causes[(int) (earlier % causes.length)], today.minusDays(forHomes.nextInt(20, 200)));
    }

    private void let(Registration registration) {
        List<RentalSite> all = List.of(RentalSite.values());
        List<RentalSite> sites = List.of(pick(all, forHomes), pick(all, forHomes), pick(all, forHomes));
        List<Letting> stays = new ArrayList<>();
        if (registration.use() == Use.ROOMS) {
            // A single and a double room. Equal dates and guests would look like one booking reported twice.
            stays.addAll(calendar(registration, sites, () -> 1));
            stays.addAll(calendar(registration, sites, () -> 2));
        } else {
            int beds = Math.min(registration.bedPlaces(), Limits.GUESTS);
            stays.addAll(
                    calendar(registration, sites, () -> forStays.nextInt(10) == 0 ? 1 : forStays.nextInt(2, beds + 1)));
        }
        while (Limits.applyIn(registration.home().district().town())
                && stays.stream().flatMap(Letting::dates).distinct().count() > Limits.LOWEST_NIGHT_CAP) {
            stays.remove(forStays.nextInt(stays.size()));
        }
        lettings.addAll(stays);
    }

    /** Stays that follow each other, until today or until the registration ended. */
    private List<Letting> calendar(Registration registration, List<RentalSite> sites, IntSupplier guests) {
        Home home = registration.home();
        Tourism tourism = home.district().town().tourism();
        End end = registration.end();
        LocalDate until = end == null ? today : end.day();
        List<Letting> stays = new ArrayList<>();
        LocalDate day = Collections.max(List.of(EARLIEST_ALLOWED, today.minusYears(1)));
        while (day.isBefore(until)) {
            int nights = tourism.nights(forStays);
            if (day.plusDays(nights).isBefore(until) && forStays.nextDouble() < tourism.chanceOfArrival(day)) {
                stays.add(new Letting(
                        home, pick(sites, forStays), day, nights, guests.getAsInt(), tourism.country(forStays)));
                day = day.plusDays(nights);
            } else {
                day = day.plusDays(1);
            }
        }
        return stays;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
