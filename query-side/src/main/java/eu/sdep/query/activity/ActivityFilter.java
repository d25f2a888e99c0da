package eu.sdep.query.activity;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.events.Status;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.search.AddressSearch;
import eu.sdep.query.search.SpellingIndex;
import eu.sdep.query.versions.Selection;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Narrows a list of activities. Null lets everything through; platforms and authorities go by their client id. */
public record ActivityFilter(
        @Nullable String areaId,
        @Nullable String platformId,
        @Nullable String authorityId,
        @Nullable Status status,
        Between created,
        Between stay,
        SearchTerms dwelling,
        boolean leavesErasedOut) {
    /** v0 has no status, so it leaves cancelled stays out. */
    static final ActivityFilter V0 = new ActivityFilter(
            null, null, null, Status.FINISHED, Between.ALWAYS, Between.ALWAYS, SearchTerms.ANY, true);

    /** Both ends are included. */
    public record Between(@Nullable Instant from, @Nullable Instant to) {
        public static final Between ALWAYS = new Between(null, null);
    }

    /** What was typed to find a dwelling. */
    public record SearchTerms(
            @Nullable String registration, @Nullable String address) {
        public static final SearchTerms ANY = new SearchTerms(null, null);

        @Override
        public String toString() {
            return "SearchTerms[withheld]";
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
                new SearchTerms(query.text(QueryParameter.REGISTRATION), query.text(QueryParameter.SEARCH)),
                false);
    }

    /** Whether {@code activity_total} has a column for each condition. */
    boolean fitsTotals() {
        return created.equals(Between.ALWAYS) && stay.equals(Between.ALWAYS) && dwelling.equals(SearchTerms.ANY);
    }

    /** The rows of {@code activity_total} that this filter selects for a caller, if it {@link #fitsTotals}. */
    Selection totals(Scope scope) {
        return Selection.of("activity_total")
                .and(scope.everVisible(Readers.ACTIVITIES))
                .and(conditions(scope));
    }

    /** The versions that this filter selects for a caller, of those that were current at a moment. */
    Selection current(ModelSettings settings, Scope scope, long now, long moment) {
        return versions(settings, scope, now, Long.MAX_VALUE)
                .and(scope.versions(Readers.ACTIVITIES, now))
                .and(Window.currentAt(moment));
    }

    /** @param before no version from this position on is needed */
    Selection versions(ModelSettings settings, Scope scope, long now, long before) {
        if (dwelling.equals(SearchTerms.ANY)) {
            return (stay.equals(Between.ALWAYS) ? Selection.of("activity_version") : StayBlocks.during(stay, before))
                    .and(conditions(scope));
        }
        Conditions where = scope.searchableDwellings(now).and(conditions(scope));
        Conditions spellings = new Conditions()
                .andIfGiven(
                        "number_key = ?",
                        dwelling.registration() == null ? null : SpellingIndex.numberKey(dwelling.registration()));
        AddressSearch search = dwelling.address() == null ? null : new AddressSearch(settings, dwelling.address());
        // "offset 0" keeps this order of work: few spellings first, then their stays.
        return Selection.of(
                        "(" + (search == null ? "select key from spelling where true" : search.sql()) + " and "
                                + spellings.sql() + " offset 0) found"
                                + " cross join lateral (select * from activity_version_kept where spelling_key = found.key offset 0) stay",
                        Stream.concat(
                                        search == null ? Stream.empty() : search.values().stream(),
                                        spellings.values().stream())
                                .toArray())
                .and(where);
    }

    private Conditions conditions(Scope scope) {
        return (leavesErasedOut ? scope.notWithheld().and("not erased") : new Conditions())
                .andIfGiven("area_id = ?", areaId)
                .andIfGiven("platform_id = ?", platformId)
                .andIfGiven("authority_id = ?", authorityId)
                .andIfGiven("cancelled = ?", status == null ? null : status == Status.CANCELLED)
                .andIfGiven(
                        "position > (select position_at(?))",
                        created.from() == null ? null : created.from().minus(1, ChronoUnit.MICROS))
                .andIfGiven("position <= (select position_at(?))", created.to())
                .andIfGiven("check_out >= ?", stay.from())
                .andIfGiven("check_in <= ?", stay.to());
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
