package eu.sdep.events;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** The time between a guest's check-in and check-out. */
public record Stay(Instant checkIn, Instant checkOut) {
    public Stay {
        if (!checkIn.isBefore(checkOut)) {
            throw new IllegalArgumentException("A stay must start before it ends");
        }
    }

    public LocalDate arrival(ZoneId zone) {
        return LocalDate.ofInstant(checkIn, zone);
    }

    public LocalDate departure(ZoneId zone) {
        return LocalDate.ofInstant(checkOut, zone);
    }

    /** A night is a change of calendar date, however long the clocks make it. */
    public long nights(ZoneId zone) {
        return Math.max(0, ChronoUnit.DAYS.between(arrival(zone), departure(zone)));
    }
}
