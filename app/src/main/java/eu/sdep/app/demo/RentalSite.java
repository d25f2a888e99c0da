package eu.sdep.app.demo;

import eu.sdep.app.demo.Booking.Nights;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** An invented platform, with its own ways of spelling numbers and addresses. */
enum RentalSite {
    DIJKHUISJES("Dijkhuisjes"),
    SLAAPSLOEP("Slaapsloep"),
    /** Spells as the register does. It reports last, so that most findings show a tidy number. */
    POLDERSTAY("Polderstay");

    private static final int CHECK_IN_HOUR = 15;
    private static final int CHECK_OUT_HOUR = 11;

    private static final List<String> FLOORS = List.of("I", "II", "III");

    private final String title;

    RentalSite(String title) {
        this.title = title;
    }

    String id() {
        return title.toLowerCase(Locale.ROOT);
    }

    String title() {
        return title;
    }

    Booking report(String activityId, Letting letting) {
        Home home = letting.home();
        return new Booking(
                activityId,
                home.district().id(),
                "https://" + id() + ".example/homes/" + home.district().postCode() + "-" + home.house(),
                address(home),
                number(home),
                letting.guests(),
                Collections.nCopies(letting.guests(), letting.country()),
                new Nights(at(letting.arrival(), CHECK_IN_HOUR), at(letting.departure(), CHECK_OUT_HOUR)));
    }

    /** Hosts differ too, so the house number chooses among a platform's ways. */
    private String number(Home home) {
        String number = home.number();
        String withoutZeros = number.replaceFirst("-0+", "-");
        return switch (this) {
            case POLDERSTAY -> number;
            case DIJKHUISJES -> number.toLowerCase(Locale.ROOT).replace("-", home.house() % 4 == 0 ? "" : " ");
            case SLAAPSLOEP ->
                switch (home.house() % 3) {
                    case 0 -> withoutZeros;
                    case 1 -> "nr " + number.replace('-', '/');
                    default -> "Reg.nr. " + withoutZeros;
                };
        };
    }

    private Place address(Home home) {
        String town = home.district().town().name();
        return switch (this) {
            case POLDERSTAY -> home.place();
            case DIJKHUISJES ->
                new Place(
                        home.street()
                                .replace("straat", "str.")
                                .replace("laan", "ln")
                                .replace("Burgemeester", "Burg.")
                                .replace("Sint ", "St. "),
                        home.house(),
                        home.floor() == 0 ? null : home.floor() + " hoog",
                        home.postCode().toLowerCase(Locale.ROOT),
                        town);
            case SLAAPSLOEP ->
                new Place(
                        home.street().toUpperCase(Locale.ROOT),
                        home.house(),
                        home.floor() == 0 || home.house() % 2 == 0 ? null : FLOORS.get(home.floor() - 1),
                        home.postCode(),
                        town.toUpperCase(Locale.ROOT));
        };
    }

    private static Instant at(LocalDate day, int hour) {
        return day.atTime(hour, 0).atZone(Country.ZONE).toInstant();
    }
}
