package eu.sdep.app.demo;

import static eu.sdep.app.demo.RentalSite.DIJKHUISJES;
import static eu.sdep.app.demo.RentalSite.POLDERSTAY;
import static eu.sdep.app.demo.RentalSite.SLAAPSLOEP;

import eu.sdep.app.demo.Registration.Cause;
import eu.sdep.app.demo.Registration.End;
import eu.sdep.app.demo.Registration.Use;
import eu.sdep.app.demo.Town.District;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A case for each rule to find, and some that look like one and must not be accused. Each is one method. */
final class PlantedCases {
    private static final District CENTRE = Town.ZILVERDAM.centre();
    private static final District HARBOUR = Town.ZILVERDAM.harbour();

    /** Its listing is removed by an order, and it is let again. {@link Enforcement} does that. */
    static final Home REMOVED = home(CENTRE, "1611-BACK-0119", 119);

    /** They add up to 70 nights. */
    private static final List<Integer> LENGTHS = List.of(4, 3, 5, 7, 5, 6, 9, 7, 14, 10);

    private final Random random = new Random(1028);
    private final List<Registration> registrations = new ArrayList<>();
    private final List<Letting> lettings = new ArrayList<>();
    private final int year;
    private final LocalDate summer;

    /** The cases lie between January and September, in the last year whose September is over. */
    PlantedCases(LocalDate today) {
        year = today.minusMonths(9).getYear();
        summer = LocalDate.of(year, 7, 10);

        overTheNightCap();
        overALoweredNightCap();
        overTheGuestLimit();
        overItsBedPlaces();
        letToTwoParties();
        reportedByTwoPlatforms();
        numberCopiedNextDoor();
        numberCopiedFromAnotherTown();
        numberNeverIssued();
        letWhileSuspended();
        twoStrangersWithoutANumber();
        checkOutInTheWrongYear();
        let(registered(REMOVED, 4), POLDERSTAY, summer, 4, 2);
        secondHomeFreeOfTheCap();
        neighboursWithConsecutiveNumbers();
    }

    int year() {
        return year;
    }

    List<Registration> registrations() {
        return registrations;
    }

    List<Letting> lettings() {
        return lettings;
    }

    /** Each platform sees only 70 of the 210 nights. */
    private void overTheNightCap() {
        Home home = registered(home(CENTRE, "1611-CAP-0101", 101), 4);
        letSeventyNightsOnEach(home, POLDERSTAY, DIJKHUISJES, SLAAPSLOEP);
    }

    private void overALoweredNightCap() {
        letSeventyNightsOnEach(registered(home(HARBOUR, "1612-MAIN-0112", 112), 2), POLDERSTAY, SLAAPSLOEP);
    }

    private void overTheGuestLimit() {
        let(registered(home(CENTRE, "1611-CROWD-0102", 102), 16), POLDERSTAY, summer, 2, 14);
    }

    private void overItsBedPlaces() {
        let(registered(home(CENTRE, "1611-BEDS-0106", 106), 2), POLDERSTAY, summer, 3, 5);
    }

    private void letToTwoParties() {
        Home home = registered(home(CENTRE, "1611-TWICE-0103", 103), 6);
        let(home, POLDERSTAY, summer, 7, 2);
        let(home, DIJKHUISJES, summer.plusDays(4), 7, 3);
    }

    private void reportedByTwoPlatforms() {
        Home home = registered(home(CENTRE, "1611-ECHO-0107", 107), 4);
        lettings.add(new Letting(home, DIJKHUISJES, summer, 4, 3, "BEL"));
        lettings.add(new Letting(home, SLAAPSLOEP, summer, 4, 3, "BEL"));
    }

    /** Both houses are let on the same nights, which is not held against the owner. */
    private void numberCopiedNextDoor() {
        Home owner = registered(home(CENTRE, "1611-SHARED-0104", 104), 2);
        let(owner, DIJKHUISJES, summer, 7, 2);
        let(home(CENTRE, owner.number(), 105), POLDERSTAY, summer.plusDays(2), 4, 4);
    }

    private void numberCopiedFromAnotherTown() {
        Home owner = registered(home(Town.OOSTERWIEL.harbour(), "8252-AWAY-0113", 113), 4);
        let(new Home(Town.REIGERZAND.harbour(), owner.number(), "Botterstraat", 114, 0), POLDERSTAY, summer, 7, 4);
    }

    private void numberNeverIssued() {
        Home home = home(CENTRE, "1611-FAKE-0108", 108);
        let(home, SLAAPSLOEP, summer, 3, 2);
        let(home, POLDERSTAY, summer.plusWeeks(1), 2, 2);
    }

    /** Only the five nights from the suspension on count. */
    private void letWhileSuspended() {
        Home home = home(CENTRE, "1611-HALT-0109", 109);
        registrations.add(new Registration(home, 4, Use.MAIN_RESIDENCE, new End(Cause.SUSPENDED, summer)));
        let(home, DIJKHUISJES, summer.minusWeeks(3), 4, 2);
        let(home, POLDERSTAY, summer.minusDays(2), 7, 2);
    }

    /** Each lacks a number. They share none, and their stays do not overlap, because they are two dwellings. */
    private void twoStrangersWithoutANumber() {
        let(home(CENTRE, "Exempt", 110), POLDERSTAY, summer, 4, 2);
        let(new Home(CENTRE, "Exempt", "Kwelderlaan", 115, 0), POLDERSTAY, summer.plusDays(1), 4, 3);
    }

    private void checkOutInTheWrongYear() {
        let(registered(home(CENTRE, "1611-TYPO-0111", 111), 4), DIJKHUISJES, summer, 365 + 7, 2);
    }

    private void secondHomeFreeOfTheCap() {
        Home home = home(HARBOUR, "1612-FREE-0116", 116);
        registrations.add(new Registration(home, 4, Use.SECOND_HOME, null));
        letSeventyNightsOnEach(home, DIJKHUISJES, SLAAPSLOEP);
    }

    /** Two flats in one house, let on the same nights. The platform of the first leaves out its floor. */
    private void neighboursWithConsecutiveNumbers() {
        let(registered(new Home(CENTRE, "1611-VV-0117", "Fuutsteeg", 118, 1), 2), SLAAPSLOEP, summer, 3, 2);
        let(registered(new Home(CENTRE, "1611-VV-0118", "Fuutsteeg", 118, 2), 2), DIJKHUISJES, summer, 3, 2);
    }

    private static Home home(District district, String number, int house) {
        return new Home(district, number, "Palinggracht", house, 0);
    }

    private Home registered(Home home, int bedPlaces) {
        registrations.add(new Registration(home, bedPlaces, Use.MAIN_RESIDENCE, null));
        return home;
    }

    /** The gaps close towards the summer. With three platforms, the last stay ends in September. */
    private void letSeventyNightsOnEach(Home home, RentalSite... sites) {
        LocalDate day = LocalDate.of(year, 1, 10);
        for (int round = 0; round < LENGTHS.size(); round++) {
            for (int turn = 0; turn < sites.length; turn++) {
                int nights = LENGTHS.get((round + turn) % LENGTHS.size());
                let(home, sites[turn], day, nights, 2);
                day = day.plusDays(nights + Math.max(0, 4 - (round + turn + 1) / 2));
            }
        }
    }

    private void let(Home home, RentalSite site, LocalDate arrival, int nights, int guests) {
        lettings.add(new Letting(
                home,
                site,
                arrival,
                nights,
                guests,
                home.district().town().tourism().country(random)));
    }
}
