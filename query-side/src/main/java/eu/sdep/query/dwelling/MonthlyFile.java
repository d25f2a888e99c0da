package eu.sdep.query.dwelling;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.PartyKind;
import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.events.StreamId;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.Parts;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.activity.ErasedStays;
import eu.sdep.query.findings.Bookings;
import eu.sdep.query.findings.FindingEvaluator;
import eu.sdep.query.findings.ReportedStay;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.register.RegistrationHistory;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.statistics.Figures;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** One month's figures for each dwelling, which Art. 12(4) has a Member State give its statistical office. */
@Component
public final class MonthlyFile {
    private static final List<String> HEADERS = List.of(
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
            "guestNightsByCountry",
            "municipality",
            "bedPlaces",
            "dwellingId");

    private static final int DWELLINGS_AT_A_TIME = 500;
    private static final int STAYS_AT_A_TIME = 20_000;

    public enum By {
        COUNTRY;

        @Override
        public String toString() {
            return "country";
        }
    }

    private record Reported(ReportedStay stay, ActivitySubmitted event) {}

    private final Queries queries;
    private final Db db;
    private final ModelSettings settings;
    private final FindingEvaluator evaluator;
    private final Directory directory;

    MonthlyFile(Queries queries, ModelSettings settings, FindingEvaluator evaluator, Directory directory) {
        this.queries = queries;
        this.db = settings.db();
        this.settings = settings;
        this.evaluator = evaluator;
        this.directory = directory;
    }

    /** @param by null for one row for each dwelling */
    public void send(HttpServletResponse response, SheetFormat format, Caller caller, YearMonth month, @Nullable By by)
            throws IOException {
        Scope scope = Scope.as(Role.STATISTICS, caller);
        long moment = queries.read(now -> {
            evaluator.bringUpToDate(new Conditions(), now);
            return now;
        });
        directory.refresh();
        ZoneId zone = settings.get().zone();
        Stream<List<@Nullable Object>> rows = Parts.of(
                        dwellingsAfter(-1, month), last -> dwellingsAfter(last.id(), month))
                .flatMap(part -> new Part(part, month, zone).rows(moment, by));
        List<String> headers = by == null
                ? HEADERS
                : Stream.concat(HEADERS.stream(), Stream.of(by.toString())).toList();
        Sheets.send(
                response,
                format,
                "units-" + month,
                headers,
                rows,
                ErasedStays.count(db, scope, ErasedStays.endingIn(month)));
    }

    /** As many as have a bounded number of stays in the year, and at least one. */
    private List<StoredDwelling> dwellingsAfter(long id, YearMonth month) {
        return db.sql("""
                select * from (select *, sum(stays) over (order by dwelling_id) - stays as before from (
                    select * from dwelling_year where dwelling_id > ? and year + 0 = ? and for_others order by dwelling_id limit %d) next) counted
                where before < %d order by dwelling_id""".formatted(DWELLINGS_AT_A_TIME, STAYS_AT_A_TIME))
                .params(id, month.getYear())
                .query((row, index) -> StoredDwelling.of(row, false, null))
                .list();
    }

    private final class Part {
        private final List<StoredDwelling> dwellings;
        private final YearMonth month;
        private final ZoneId zone;
        private final Map<Long, DwellingSpelling.Text> texts;
        private final Map<String, RegistrationHistory> registrations;
        private final Map<StreamId, EventLog.Latest> authorities;

        Part(List<StoredDwelling> dwellings, YearMonth month, ZoneId zone) {
            this.dwellings = dwellings;
            this.month = month;
            this.zone = zone;
            texts = StoredDwelling.texts(
                    db,
                    dwellings.stream()
                            .mapToLong(each -> each.spellings().get(0))
                            .toArray());
            registrations = RegistrationHistory.read(
                    db,
                    dwellings.stream()
                            .map(StoredDwelling::registrationId)
                            .filter(Objects::nonNull)
                            .toList(),
                    zone);
            authorities = new EventLog(db)
                    .latest(dwellings.stream()
                            .map(each -> StreamId.settings(each.authorityId()))
                            .collect(toSet()));
        }

        Stream<List<@Nullable Object>> rows(long moment, @Nullable By by) {
            Map<Long, List<Reported>> stays = stays(moment);
            return dwellings.stream()
                    .filter(each -> stays.containsKey(each.id()))
                    .flatMap(each -> each.shown(texts).stream()
                            .flatMap(shown -> rows(shown, requireNonNull(stays.get(each.id())), by)));
        }

        private Stream<List<@Nullable Object>> rows(
                RegistryDwelling dwelling, List<Reported> reported, @Nullable By by) {
            Set<ReportedStay> once = Set.copyOf(
                    Bookings.of(reported.stream().map(Reported::stay).toList()).once());
            List<ActivitySubmitted> stays = reported.stream()
                    .filter(each -> once.contains(each.stay()))
                    .map(Reported::event)
                    .toList();
            Map<String, Figures> countries = new TreeMap<>();
            stays.forEach(each -> Figures.byCountry(each.stay(), each.guests(), zone)
                    .forEach((country, figures) -> countries.merge(country, figures, Figures::plus)));
            if (by == null) {
                return Stream.of(cells(
                        dwelling,
                        stays.stream()
                                .map(each -> Figures.of(each.stay(), each.guests(), zone))
                                .reduce(Figures::plus)
                                .orElseThrow(),
                        countries));
            }
            return countries.entrySet().stream().map(country -> {
                List<@Nullable Object> cells =
                        new ArrayList<>(cells(dwelling, country.getValue(), Map.ofEntries(country)));
                cells.add(country.getKey());
                return cells;
            });
        }

        private List<@Nullable Object> cells(RegistryDwelling dwelling, Figures total, Map<String, Figures> countries) {
            String authorityId = dwelling.competentAuthorityId();
            Optional<RegistrationRecorded> registration = Optional.ofNullable(
                            registrations.get(dwelling.registrationId()))
                    .map(RegistrationHistory::current);
            Optional<String> municipality = registration
                    .map(RegistrationRecorded::municipality)
                    .or(() -> Optional.ofNullable(authorities.get(StreamId.settings(authorityId)))
                            .map(latest ->
                                    ((AuthoritySettingsSet) latest.entry().event()).municipality()));
            return Arrays.asList(
                    month.toString(),
                    dwelling.registrationNumber(),
                    authorityId,
                    directory
                            .party(PartyKind.AUTHORITY, authorityId)
                            .orElseThrow()
                            .latest()
                            .name(),
                    dwelling.address().postName(),
                    total.stays(),
                    total.nights(),
                    total.guests(),
                    total.guestNights(),
                    list(countries, Figures::guests),
                    list(countries, Figures::guestNights),
                    municipality.orElse(null),
                    registration.map(RegistrationRecorded::bedPlaces).orElse(null),
                    dwelling.dwellingId());
        }

        /** By dwelling, as they stood at the moment. SQL takes a day too much on each side, which {@link Stay} then settles. */
        private Map<Long, List<Reported>> stays(long moment) {
            Conditions where = Window.currentAt(moment)
                    .and("not cancelled and not implausible and not withheld")
                    .andIfGiven(
                            "check_out >= ?",
                            month.atDay(1).minusDays(1).atStartOfDay(zone).toInstant())
                    .andIfGiven(
                            "check_out < ?",
                            month.atEndOfMonth().plusDays(2).atStartOfDay(zone).toInstant());
            Map<Long, List<Reported>> stays = new HashMap<>();
            db.sql("""
                    select dwelling_id, stay.*, (select leaf from event where position = stay.position) as leaf from dwelling_member
                    cross join lateral (select * from activity_version_kept where spelling_key = dwelling_member.spelling_key offset 0) stay
                    where dwelling_id = any(?) and for_others and\s""" + where.sql())
                    .param(dwellings.stream().mapToLong(StoredDwelling::id).toArray())
                    .params(where.values())
                    .query(row -> {
                        ReportedStay stay = ReportedStay.of(row, zone, false);
                        if (YearMonth.from(stay.departure()).equals(month)) {
                            stays.computeIfAbsent(row.getLong("dwelling_id"), first -> new ArrayList<>())
                                    .add(new Reported(stay, (ActivitySubmitted)
                                            Leaves.read(row.getBytes("leaf")).event()));
                        }
                    });
            return stays;
        }
    }

    private static String list(Map<String, Figures> countries, ToLongFunction<Figures> figure) {
        return countries.entrySet().stream()
                .map(each -> each.getKey() + ":" + figure.applyAsLong(each.getValue()))
                .collect(joining(" "));
    }
}
