package eu.sdep.app.demo;

import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** A stay as a platform sends it to {@code /api/v0}. */
record Booking(
        String activityId,
        String areaId,
        String url,
        Place address,
        String registrationNumber,
        int numberOfGuests,
        List<String> countryOfGuests,
        Nights temporal) {

    record Nights(Instant startDatetime, Instant endDatetime) {}

    Booking withGuests(int guests) {
        List<String> countries = Collections.nCopies(guests, countryOfGuests.get(0));
        return new Booking(activityId, areaId, url, address, registrationNumber, guests, countries, temporal);
    }
}
