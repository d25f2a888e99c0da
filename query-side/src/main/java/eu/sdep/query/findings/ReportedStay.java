package eu.sdep.query.findings;

import static java.util.Comparator.comparing;

import eu.sdep.events.Stay;
import eu.sdep.infra.database.Db;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.stream.Stream;

/** A current stay that took place, as the rules see it. Its nights are the days from arrival up to, not including, departure. */
public record ReportedStay(
        long position,
        long spelling,
        String areaId,
        String platformId,
        LocalDate arrival,
        LocalDate departure,
        int guests,
        boolean afterRemoval) {
    static final Comparator<ReportedStay> BY_ARRIVAL = comparing(ReportedStay::arrival)
            .thenComparing(ReportedStay::departure)
            .thenComparing(ReportedStay::platformId)
            .thenComparing(ReportedStay::areaId)
            .thenComparingInt(ReportedStay::guests)
            .thenComparingLong(ReportedStay::position);

    /**
     * @param row of {@code activity_version}
     * @param afterRemoval whether it began after its platform said that its listing was removed
     */
    public static ReportedStay of(ResultSet row, ZoneId zone, boolean afterRemoval) throws SQLException {
        var stay = new Stay(Db.instant(row, "check_in"), Db.instant(row, "check_out"));
        return new ReportedStay(
                row.getLong("position"),
                row.getLong("spelling_key"),
                row.getString("area_id"),
                row.getString("platform_id"),
                stay.arrival(zone),
                stay.departure(zone),
                row.getInt("guests"),
                afterRemoval);
    }

    boolean hasNights() {
        return arrival.isBefore(departure);
    }

    Stream<LocalDate> nights() {
        return hasNights() ? arrival.datesUntil(departure) : Stream.empty();
    }

    /** A stay is reported under the year of its check-out. */
    int year() {
        return departure.getYear();
    }
}
