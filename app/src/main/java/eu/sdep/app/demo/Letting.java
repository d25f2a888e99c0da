package eu.sdep.app.demo;

import java.time.LocalDate;
import java.util.stream.Stream;

/** A stay as it really was, before its platform reports it. */
record Letting(Home home, RentalSite site, LocalDate arrival, int nights, int guests, String country) {
    LocalDate departure() {
        return arrival.plusDays(nights);
    }

    Stream<LocalDate> dates() {
        return arrival.datesUntil(departure());
    }
}
