package eu.sdep.query.activity;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.events.Status;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.search.Whereabouts;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Narrows a list of activities. Null lets everything through; platforms and authorities go by their client id. */
public record ActivityFilter(
        @Nullable String areaId,
        @Nullable String platformId,
        @Nullable String authorityId,
        @Nullable Status status,
        Between created,
        Between stay,
        Sought dwelling,
        boolean leavesErasedOut) {
    /** v0 has no status, so it leaves cancelled stays out. */
    static final ActivityFilter V0 =
            new ActivityFilter(null, null, null, Status.FINISHED, Between.ALWAYS, Between.ALWAYS, Sought.ANY, true);

    /** Both ends are included. */
    public record Between(@Nullable Instant from, @Nullable Instant to) {
        public static final Between ALWAYS = new Between(null, null);
    }

    /** What was typed to find a dwelling. */
    public record Sought(
            @Nullable String registration, @Nullable String address) {
        public static final Sought ANY = new Sought(null, null);

        @Override
        public String toString() {
            return "Sought[withheld]";
        }
    }

    /** The registry's filters. A day is a whole one in the zone. */
    public static ActivityFilter of(QueryString query, ZoneId zone) {
        return new ActivityFilter(
                query.text(QueryParameter.AREA_ID),
                query.text(QueryParameter.PLATFORM_ID),
                query.text(QueryParameter.AUTHORITY_ID),
                query.choice(QueryParameter.STATUS, Status.class),
                new Between(query.time(QueryParameter.CREATED_FROM), query.time(QueryParameter.CREATED_TO)),
                new Between(
                        dayOrTime(query, QueryParameter.STAY_FROM, day -> day.atStartOfDay(zone)),
                        dayOrTime(
                                query,
                                QueryParameter.STAY_TO,
                                day -> day.plusDays(1).atStartOfDay(zone).minus(1, ChronoUnit.MICROS))),
                new Sought(query.text(QueryParameter.REGISTRATION), query.text(QueryParameter.SEARCH)),
                false);
    }

    /** Whether {@code activity_total} has a column for each condition. */
    boolean fitsTotals() {
        return created.equals(Between.ALWAYS) && stay.equals(Between.ALWAYS) && dwelling.equals(Sought.ANY);
    }

    /** All but the address, which {@link Selection} joins. */
    Conditions conditions() {
        return new Conditions()
                .andIfGiven("area_id = ?", areaId)
                .andIfGiven("erased = ?", leavesErasedOut ? false : null)
                .andIfGiven("platform_id = ?", platformId)
                .andIfGiven("authority_id = ?", authorityId)
                .andIfGiven("cancelled = ?", status == null ? null : status == Status.CANCELLED)
                .andIfGiven(
                        "position > (select position_at(?))",
                        created.from() == null ? null : created.from().minus(1, ChronoUnit.MICROS))
                .andIfGiven("position <= (select position_at(?))", created.to())
                .andIfGiven("check_out >= ?", stay.from())
                .andIfGiven("check_in <= ?", stay.to())
                .andIfGiven(
                        "registration_key = ?",
                        dwelling.registration() == null ? null : Whereabouts.registrationKey(dwelling.registration()));
    }

    private static @Nullable Instant dayOrTime(
            QueryString query, QueryParameter parameter, Function<LocalDate, ZonedDateTime> ofDay) {
        return query.parsed(
                parameter,
                "a day such as 2026-05-01, or a time with an offset",
                text -> text.matches("[1-9][0-9]{3}-[0-9]{2}-[0-9]{2}")
                        ? ofDay.apply(LocalDate.parse(text)).toInstant()
                        : QueryString.parseTime(text));
    }
}
