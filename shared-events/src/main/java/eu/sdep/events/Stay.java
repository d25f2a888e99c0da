package eu.sdep.events;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/** The time between a guest's check-in and check-out. */
public record Stay(Instant checkIn, Instant checkOut) {
    public static final int MOST_NIGHTS = 366;
    public static final int MOST_YEARS_AHEAD = 3;

    private static final int LAST_SECOND = 86_399;

    public Stay {
        if (!checkIn.isBefore(checkOut)) {
            throw new IllegalArgumentException("A stay must start before it ends");
        }
    }

    public LocalDate arrival(ZoneId zone) {
        return day(checkIn, zone);
    }

    public LocalDate departure(ZoneId zone) {
        return day(checkOut, zone);
    }

    /** False for what can only be a slip in a date. Such a stay is stored, and counted nowhere. */
    public boolean isPlausible(Instant received, ZoneId zone) {
        return nights(zone) <= MOST_NIGHTS
                && !checkOut.isAfter(received.atOffset(ZoneOffset.UTC)
                        .plusYears(MOST_YEARS_AHEAD)
                        .toInstant());
    }

    /** A night is a change of calendar date, however long the clocks make it. */
    public long nights(ZoneId zone) {
        return Math.max(0, ChronoUnit.DAYS.between(arrival(zone), departure(zone)));
    }

    /** Platforms that know only dates send the first or the last second of that date in UTC. */
    private static LocalDate day(Instant time, ZoneId zone) {
        int second = Math.floorMod(time.getEpochSecond(), LAST_SECOND + 1);
        boolean onlyDate = time.equals(time.truncatedTo(ChronoUnit.SECONDS)) && (second == 0 || second == LAST_SECOND);
        return LocalDate.ofInstant(time, onlyDate ? ZoneOffset.UTC : zone);
    }
}
