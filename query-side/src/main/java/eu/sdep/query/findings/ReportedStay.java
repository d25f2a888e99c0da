package eu.sdep.query.findings;

import eu.sdep.api.registry.AreaRules;
import java.time.Instant;
import java.time.LocalDate;

/**
 * A current stay that took place, as the rules see it. Its nights are the days from arrival up to, not including, departure.
 *
 * @param address equal for equal addresses
 * @param limits those of its area
 */
record ReportedStay(
        long position,
        String areaId,
        AreaRules limits,
        long address,
        Instant checkIn,
        LocalDate arrival,
        LocalDate departure,
        int guests) {
    boolean hasNights() {
        return arrival.isBefore(departure);
    }
}
