package eu.sdep.query.activity;

import eu.sdep.events.Status;
import eu.sdep.infra.database.Conditions;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Narrows a list of activities. Null lets everything through; platforms and authorities go by their client id. */
public record ActivityFilter(
        @Nullable String areaId,
        @Nullable String platformId,
        @Nullable String authorityId,
        @Nullable Status status,
        @Nullable Instant createdFrom,
        @Nullable Instant createdTo,
        boolean leavesErasedOut) {

    /** v0 has no status, so it leaves cancelled stays out. */
    static final ActivityFilter V0 = new ActivityFilter(null, null, null, Status.FINISHED, null, null, true);

    /** Whether {@code activity_total} has a column for each condition. */
    boolean fitsTotals() {
        return createdFrom == null && createdTo == null;
    }

    Conditions conditions() {
        return new Conditions()
                .andIfGiven("area_id = ?", areaId)
                .andIfGiven("erased = ?", leavesErasedOut ? false : null)
                .andIfGiven("platform_id = ?", platformId)
                .andIfGiven("authority_id = ?", authorityId)
                .andIfGiven("cancelled = ?", status == null ? null : status == Status.CANCELLED)
                .andIfGiven(
                        "position > (select position_at(?))",
                        createdFrom == null ? null : createdFrom.minus(1, ChronoUnit.MICROS))
                .andIfGiven("position <= (select position_at(?))", createdTo);
    }
}
