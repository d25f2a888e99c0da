package eu.sdep.query.statistics;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.events.Guests;
import eu.sdep.events.Stay;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What one or more stays add to the statistics. */
public record Figures(long stays, long nights, long guests, long guestNights) {
    public static Figures of(Stay stay, Guests guests, ZoneId zone) {
        return of(stay.nights(zone), guests.total());
    }

    /** Guests beyond the countries that were given, and a stay that gives none, go under {@code N/A}. */
    public static Map<String, Figures> byCountry(Stay stay, Guests guests, ZoneId zone) {
        List<String> countries = requireNonNullElse(guests.countries(), List.of());
        Map<String, Integer> counts = new TreeMap<>();
        for (int guest = 0; guest < guests.total(); guest++) {
            counts.merge(guest < countries.size() ? countries.get(guest) : Guests.UNKNOWN_COUNTRY, 1, Integer::sum);
        }
        long nights = stay.nights(zone);
        if (counts.isEmpty()) {
            return Map.of(Guests.UNKNOWN_COUNTRY, of(nights, 0));
        }
        Map<String, Figures> figures = new TreeMap<>();
        counts.forEach((country, count) -> figures.put(country, of(nights, count)));
        return figures;
    }

    public Figures plus(Figures more) {
        return new Figures(
                stays + more.stays, nights + more.nights, guests + more.guests, guestNights + more.guestNights);
    }

    Figures times(int factor) {
        return new Figures(stays * factor, nights * factor, guests * factor, guestNights * factor);
    }

    private static Figures of(long nights, int guests) {
        return new Figures(1, nights, guests, nights * guests);
    }
}
