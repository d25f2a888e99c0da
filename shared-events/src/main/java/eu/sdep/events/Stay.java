package eu.sdep.events;

import java.time.Instant;

/** The time between a guest's check-in and check-out. */
public record Stay(Instant checkIn, Instant checkOut) {
    public Stay {
        if (!checkIn.isBefore(checkOut)) {
            throw new IllegalArgumentException("A stay must start before it ends");
        }
    }
}
