package eu.sdep.query.findings;

import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.findings.Evaluation.Use;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** Reads the versions of stays and registrations that have the spellings of neighbourhoods. */
record Uses(Db db, ZoneId zone) {
    private static final String VERSIONS = """
            select *, ended_position is null and not cancelled as counts
            from (select * from activity_version_kept where spelling_key = wanted.key offset 0) versions""";

    private static final String REGISTERED_AGAIN = """
            select from spelling same join registration_version again on again.registration_id = same.registration_id
            where same.number_key = (select number_key from spelling where key = version.spelling_key)
            and again.authority_id = version.authority_id and again.registration_id <> version.registration_id
            and again.position > version.position offset 0""";

    /** In the order of the neighbourhoods. Versions that no longer count are read too, because the earliest gives the id. */
    List<Use> ofStays(List<Neighbourhood> neighbourhoods, int limit) {
        return stays(neighbourhoods, """
                select stay.* from unnest(:keys::bigint[]) with ordinality as wanted (key, place)
                cross join lateral (%1$s limit %2$d) stay order by wanted.place limit %2$d""".formatted(VERSIONS, limit));
    }

    /** For a neighbourhood with too many versions: its newest current stays, and the first version of each spelling. */
    List<Use> ofNewestStays(Neighbourhood neighbourhood, int limit) {
        return stays(List.of(neighbourhood), """
                with stay as (select stay.* from unnest(:keys::bigint[]) as wanted (key) cross join lateral (%s) stay)
                (select * from stay where counts order by position desc limit %d)
                union all
                (select distinct on (spelling_key, withheld) * from stay where not counts order by spelling_key, withheld, position)""".formatted(VERSIONS, limit));
    }

    int countCurrentStays(Neighbourhood neighbourhood) {
        return Math.toIntExact(db.count(
                "activity_version_kept",
                new Conditions().and("spelling_key = any(?) and ended_position is null and not cancelled", (Object)
                        Neighbourhood.keys(List.of(neighbourhood)))));
    }

    /** One use for each spelling, which stands for all versions that have it. */
    List<Use> ofRegistrations(List<Neighbourhood> neighbourhoods) {
        return db.sql("""
                select used.* from unnest(?::text[]) id cross join lateral (
                    select spelling_key, min(position + 0), bool_or(ended_position is null or (held_in_use and not exists (%s))), bool_and(withheld)
                    from registration_version version where registration_id = id and spelling_key is not null group by 1) used""".formatted(REGISTERED_AGAIN))
                .param(Neighbourhood.registrationIds(neighbourhoods).toArray(String[]::new))
                .query((row, index) ->
                        new Use(row.getLong(1), row.getLong(2), row.getBoolean(3), row.getBoolean(4), null, null))
                .list();
    }

    private List<Use> stays(List<Neighbourhood> neighbourhoods, String select) {
        return db.sql("""
                select *, case when implausible then (select recorded_at from event where position = chosen.position) end as received,
                    exists (select from listing_removal where url_key = chosen.url_key and authority_id = chosen.authority_id
                            -- Others must not learn of an order that only a case keeps.
                            and (chosen.withheld or not listing_removal.withheld)
                            -- A platform that knows only dates may send the last second of the day of arrival.
                            and removed_at < check_in - ((check_in at time zone 'UTC')::time = '23:59:59')::integer * interval '24 hours') as after_removal
                from (%s) chosen""".formatted(select))
                .param(
                        "keys",
                        Stream.of(Neighbourhood.keys(neighbourhoods))
                                .mapToLong(Long::longValue)
                                .toArray())
                .query((row, index) -> {
                    ReportedStay stay = ReportedStay.of(row, zone, row.getBoolean("after_removal"));
                    Instant received = Db.instantOrNull(row, "received");
                    return new Use(
                            stay.spelling(),
                            stay.position(),
                            row.getBoolean("counts"),
                            row.getBoolean("withheld"),
                            stay,
                            received == null ? null : LocalDate.ofInstant(received, zone));
                })
                .list();
    }
}
