package eu.sdep.query.statistics;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.events.Dwelling;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.settings.Settings;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.search.Whereabouts;
import eu.sdep.query.versions.VersionRows;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** One month's figures for each registration number, which Art. 12(4) has a Member State give its statistical office. */
@Component
final class UnitQueries {
    static final List<String> HEADERS = List.of(
            "month",
            "registrationNumber",
            "competentAuthorityId",
            "competentAuthorityName",
            "postName",
            "stays",
            "nights",
            "guests",
            "guestNights",
            "guestsByCountry",
            "guestNightsByCountry");

    private static final int UNITS_AT_A_TIME = 500;

    /** @param after the part before, which also fixes the moment; null for the first */
    record ListUnits(Scope scope, YearMonth month, @Nullable Part after) implements Query<Part> {}

    /** Empty at the end of the file. */
    record Part(List<List<Object>> rows, long last, long moment) {}

    private record UnitKey(String authorityId, long registration) {}

    private final Db db;
    private final VersionRows rows;
    private final ActivityKind activities;
    private final ZoneId zone;

    UnitQueries(Queries queries, Db db, VersionRows rows, ActivityKind activities, Settings settings) {
        this.db = db;
        this.rows = rows;
        this.activities = activities;
        this.zone = settings.timeZone();
        queries.subscribe(ListUnits.class, this::list);
    }

    private Part list(ListUnits query, long now) {
        long moment = query.after() == null ? now : query.after().moment();
        Conditions where = stays(query, moment)
                .and(
                        "registration_key > ?",
                        query.after() == null ? Long.MIN_VALUE : query.after().last());
        long[] keys = db
                .sql("select distinct registration_key from activity_version where " + where.sql()
                        + " order by 1 limit " + UNITS_AT_A_TIME)
                .params(where.values())
                .query(Long.class)
                .list()
                .stream()
                .mapToLong(Long::longValue)
                .toArray();
        Map<UnitKey, Unit> units = new LinkedHashMap<>();
        Slice.all(
                        Window.first(QueryParameter.MAX_LIMIT).at(moment),
                        window -> window.slice(
                                rows.read(
                                        activities,
                                        query.scope(),
                                        activities
                                                .all()
                                                .and(stays(query, moment))
                                                .and("registration_key = any(?)", keys)
                                                .and("position + 0 < ?", window.before()),
                                        " order by position + 0 desc limit " + (window.limit() + 1),
                                        moment,
                                        moment),
                                activity -> activity.version().position(),
                                moment))
                .forEachOrdered(activity -> add(activity, units));
        return new Part(
                units.values().stream().map(unit -> unit.cells(query.month())).toList(),
                keys.length == 0 ? Long.MAX_VALUE : keys[keys.length - 1],
                moment);
    }

    private Conditions stays(ListUnits query, long moment) {
        return query.scope()
                .versions(Readers.ACTIVITIES, moment)
                .and(Window.currentAt(moment))
                .and("not cancelled and not erased")
                .andIfGiven(
                        "check_out >= ?",
                        query.month().atDay(1).atStartOfDay(zone).toInstant())
                .andIfGiven(
                        "check_out < ?",
                        query.month().plusMonths(1).atDay(1).atStartOfDay(zone).toInstant());
    }

    private void add(ActivityVersion activity, Map<UnitKey, Unit> units) {
        Dwelling dwelling = activity.dwelling();
        if (dwelling != null) {
            PartyVersion authority = activity.area().authority();
            Unit unit = units.computeIfAbsent(
                    new UnitKey(authority.clientId(), Whereabouts.registrationKey(dwelling.registration())),
                    key -> new Unit(dwelling, authority));
            unit.total = unit.total.plus(Figures.of(activity.stay(), activity.guests(), zone));
            Figures.byCountry(activity.stay(), activity.guests(), zone)
                    .forEach((country, figures) -> unit.countries.merge(country, figures, Figures::plus));
        }
    }

    private static final class Unit {
        private final Dwelling dwelling;
        private final PartyVersion authority;
        private final Map<String, Figures> countries = new TreeMap<>();
        private Figures total = new Figures(0, 0, 0, 0);

        Unit(Dwelling dwelling, PartyVersion authority) {
            this.dwelling = dwelling;
            this.authority = authority;
        }

        List<Object> cells(YearMonth month) {
            return List.of(
                    month.toString(),
                    dwelling.registration(),
                    authority.clientId(),
                    authority.name(),
                    dwelling.address().town(),
                    total.stays(),
                    total.nights(),
                    total.guests(),
                    total.guestNights(),
                    byCountry(Figures::guests),
                    byCountry(Figures::guestNights));
        }

        private String byCountry(ToLongFunction<Figures> figure) {
            return countries.entrySet().stream()
                    .map(each -> each.getKey() + ":" + figure.applyAsLong(each.getValue()))
                    .collect(Collectors.joining(" "));
        }
    }
}
