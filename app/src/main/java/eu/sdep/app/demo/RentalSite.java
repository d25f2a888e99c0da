package eu.sdep.app.demo;

import java.util.List;
import java.util.Locale;

/** An invented platform. */
record RentalSite(String id, String name) {
    static final List<RentalSite> ALL = List.of(
            new RentalSite("polderstay", "Polderstay"),
            new RentalSite("dijkhuisjes", "Dijkhuisjes"),
            new RentalSite("slaapsloep", "Slaapsloep"));

    String listing(String registrationNumber) {
        return "https://" + id + ".example/homes/" + registrationNumber.toLowerCase(Locale.ROOT);
    }
}
