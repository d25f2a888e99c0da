package eu.sdep.query.statistics;

import eu.sdep.events.ActivityEvent;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Status;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Projection;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Adds each new version to its totals, and takes the version that it ends out of them. */
public record StatisticsProjection(Db db, ModelSettings settings) implements Projection {
    /** The country of the rows that count each stay once. */
    static final String ALL_COUNTRIES = "";

    private record Cell(String authorityId, String areaId, String platformId, String month, String country) {}

    @Override
    public void apply(List<LogEntry> batch) {
        List<LogEntry> activities = batch.stream()
                .filter(entry -> entry.event() instanceof ActivityEvent)
                .toList();
        if (activities.isEmpty()) {
            return;
        }
        ZoneId calendar = settings.get().zone();
        Map<Cell, Figures> changes = new HashMap<>();
        activities.forEach(entry -> count(entry, 1, calendar, changes));
        new EventLog(db).predecessors(activities).forEach(entry -> count(entry, -1, calendar, changes));
        store(changes);
    }

    private static void count(LogEntry entry, int sign, ZoneId calendar, Map<Cell, Figures> changes) {
        if (entry.event() instanceof ActivitySubmitted activity
                && activity.status() == Status.FINISHED
                && activity.stay().isPlausible(entry.time(), calendar)) {
            String month = YearMonth.from(activity.stay().departure(calendar)).toString();
            BiConsumer<String, Figures> add = (country, figures) -> changes.merge(
                    new Cell(
                            activity.area().authorityId(),
                            activity.area().areaId(),
                            activity.platformId(),
                            month,
                            country),
                    figures.times(sign),
                    Figures::plus);
            add.accept(ALL_COUNTRIES, Figures.of(activity.stay(), activity.guests(), calendar));
            Figures.byCountry(activity.stay(), activity.guests(), calendar).forEach(add);
        }
    }

    private void store(Map<Cell, Figures> changes) {
        JdbcClient.StatementSpec upsert = db.sql("""
                insert into stay_total as known (authority_id, area_id, platform_id, month, country, stays, nights, guests, guest_nights)
                select * from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::bigint[], ?::bigint[], ?::bigint[], ?::bigint[])
                on conflict (authority_id, month, area_id, platform_id, country) do update
                set stays = known.stays + excluded.stays, nights = known.nights + excluded.nights,
                    guests = known.guests + excluded.guests, guest_nights = known.guest_nights + excluded.guest_nights""");
        Stream.<Function<Cell, String>>of(Cell::authorityId, Cell::areaId, Cell::platformId, Cell::month, Cell::country)
                .forEach(column ->
                        upsert.param(changes.keySet().stream().map(column).toArray(String[]::new)));
        Stream.<ToLongFunction<Figures>>of(Figures::stays, Figures::nights, Figures::guests, Figures::guestNights)
                .forEach(column ->
                        upsert.param(changes.values().stream().mapToLong(column).toArray()));
        upsert.update();
    }
}
