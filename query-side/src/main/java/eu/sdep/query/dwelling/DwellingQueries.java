package eu.sdep.query.dwelling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.Parts;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.findings.DwellingFilter;
import eu.sdep.query.findings.DwellingIds;
import eu.sdep.query.findings.Id;
import eu.sdep.query.readmodel.KeyOrder;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Selection;
import eu.sdep.query.versions.VersionRows;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions about dwellings. */
@Component
public final class DwellingQueries {
    /** Marks the cursors of the end of a year's list, which has the registered dwellings without a stay in that year. */
    private static final String IDLE = "idle-";

    private static final KeyOrder ORDER = new KeyOrder(List.of("nights", "dwelling_id"));
    private static final List<String> HEADERS = List.of(
            "dwellingId",
            "registrationNumber",
            "spellings",
            "fullAddress",
            "registrationId",
            "competentAuthorityId",
            "areaIds",
            "platformIds",
            "nights",
            "stays",
            "openFindings",
            "rules",
            "caseId");

    /** Most nights first. */
    public record ListDwellings(
            Scope scope, DwellingFilter filter, @Nullable String cursor, int limit)
            implements Query<RegistryDwelling.Listed> {}

    /** @param window of its stays */
    public record FindDwelling(
            Scope scope, String dwellingId, @Nullable Integer year, Window window) implements Query<Found> {}

    public record Found(RegistryDwelling dwelling, Slice<ActivityVersion> stays, long erasedStays) {}

    private record Row(RegistryDwelling dwelling, String cursor) {}

    private final Queries queries;
    private final Db db;
    private final ModelSettings settings;
    private final DwellingIds ids;
    private final VersionRows rows;
    private final ActivityKind activities;

    DwellingQueries(
            Queries queries, ModelSettings settings, DwellingIds ids, VersionRows rows, ActivityKind activities) {
        this.queries = queries;
        this.db = settings.db();
        this.settings = settings;
        this.ids = ids;
        this.rows = rows;
        this.activities = activities;
        queries.subscribe(ListDwellings.class, this::list);
        queries.subscribe(FindDwelling.class, this::find);
    }

    /** An id of the dwelling that a current stay belongs to. */
    public Optional<String> idOfStay(Scope scope, long position) {
        return queries.read(now -> Selection.of("activity_version_kept")
                .and("position = ? and ended_position is null and not cancelled", position)
                .and(scope.everVisible(Readers.FINDINGS))
                .and(scope.notWithheld())
                .select(db, "spelling_key", "")
                .query(Long.class)
                .optional()
                .map(Id.DWELLING::of));
    }

    public void export(HttpServletResponse response, SheetFormat format, Scope scope, DwellingFilter filter)
            throws IOException {
        Conditions where = queries.read(now -> upToDate(scope, filter, now));
        Function<@Nullable String, List<Row>> read =
                cursor -> read(scope, where, filter.year(), cursor, QueryParameter.MAX_LIMIT);
        Stream<List<@Nullable Object>> all = Parts.of(read.apply(null), last -> read.apply(last.cursor()))
                .flatMap(List::stream)
                .map(row -> cells(row.dwelling()));
        Sheets.send(response, format, "dwellings", HEADERS, all, filter.erasedStays(db, scope));
    }

    private RegistryDwelling.Listed list(ListDwellings query, long now) {
        List<Row> found = read(
                query.scope(),
                upToDate(query.scope(), query.filter(), now),
                query.filter().year(),
                query.cursor(),
                query.limit() + 1);
        return new RegistryDwelling.Listed(
                found.stream().limit(query.limit()).map(Row::dwelling).toList(),
                found.size() > query.limit() ? found.get(query.limit() - 1).cursor() : null,
                query.filter().erasedStays(db, query.scope()));
    }

    private Found find(FindDwelling query, long now) {
        Scope scope = query.scope();
        long id = Id.DWELLING.key(query.dwellingId());
        ids.bringUpToDate(scope, id, now);
        Conditions where = scope.findings().and(DwellingIds.dwellingOf(scope, id));
        Integer year = query.year();
        RegistryDwelling dwelling =
                rows(scope, where, requireNonNullElse(year, DwellingFilter.ALL_YEARS), false, null, 1).stream()
                        .findFirst()
                        .or(() -> rows(scope, where, DwellingFilter.ALL_YEARS, true, null, 1).stream()
                                .findFirst())
                        .orElseThrow(() -> Refused.notFound("Dwelling"))
                        .dwelling();

        Long[] spellings = DwellingIds.members(scope, id)
                .select(db, "key", "")
                .query(Long.class)
                .list()
                .toArray(Long[]::new);
        Selection stays = Selection.of(
                        "(select * from activity_version_kept where spelling_key = any(?) offset 0) stay",
                        (Object) spellings)
                .and("not cancelled")
                .and(scope.notWithheld());
        if (year != null) {
            // The days are those that Stay gives.
            String day =
                    "(%1$s at time zone case when (%1$s at time zone 'UTC')::time in ('00:00:00', '23:59:59') then 'UTC' else ? end)";
            String zone = settings.get().zone().getId();
            stays = stays.and(
                    "? between extract(year from " + day.formatted("check_in") + ") and extract(year from "
                            + day.formatted("check_out") + ")",
                    year,
                    zone,
                    zone);
        }
        return new Found(
                dwelling,
                rows.slice(activities, scope, stays, query.window(), now),
                new DwellingFilter(dwelling.competentAuthorityId(), null, null, null, year).erasedStays(db, scope));
    }

    private Conditions upToDate(Scope scope, DwellingFilter filter, long now) {
        ids.evaluator().bringUpToDate(scope.everVisible(Readers.FINDINGS).and(filter.authority()), now);
        return filter.dwellings(scope, settings)
                .andIfGiven("area_ids <> '' and ? = any(string_to_array(area_ids, ' '))", filter.areaId());
    }

    private List<Row> read(Scope scope, Conditions where, @Nullable Integer year, @Nullable String cursor, int limit) {
        boolean atTheEnd = year != null && cursor != null && cursor.startsWith(IDLE);
        List<Row> found = new ArrayList<>(
                atTheEnd
                        ? List.of()
                        : rows(scope, where, requireNonNullElse(year, DwellingFilter.ALL_YEARS), false, cursor, limit));
        if (year != null && found.size() < limit) {
            Conditions idle = new Conditions().and(where).and("""
                    registration_id is not null and not exists (select from dwelling_year let where let.dwelling_id = dwelling_year.dwelling_id
                    and let.year = ? and let.for_holder = dwelling_year.for_holder offset 0)""", year);
            found.addAll(rows(
                    scope,
                    idle,
                    DwellingFilter.ALL_YEARS,
                    true,
                    atTheEnd ? requireNonNull(cursor).substring(IDLE.length()) : null,
                    limit - found.size()));
        }
        return found;
    }

    /** @param idle whether the row of all years stands in for a year without stays */
    private List<Row> rows(Scope scope, Conditions chosen, int year, boolean idle, @Nullable String cursor, int limit) {
        Conditions where = new Conditions().and(chosen).and("year = ?", year).and(ORDER.after(cursor));
        Conditions openCase = DwellingIds.openCase(scope);
        List<Map.Entry<String, StoredDwelling>> stored = db.sql(
                        "select *, " + openCase.sql() + " as case_id from (select * from dwelling_year where "
                                + where.sql() + ORDER.sql(limit) + ") dwelling_year")
                .params(openCase.values())
                .params(where.values())
                .query((row, index) -> Map.entry(
                        (idle ? IDLE : "") + ORDER.cursor(row), StoredDwelling.of(row, idle, row.getString("case_id"))))
                .list();
        Map<Long, DwellingSpelling.Text> texts = StoredDwelling.texts(
                db,
                stored.stream()
                        .flatMap(each -> each.getValue().spellings().stream())
                        .mapToLong(Long::longValue)
                        .toArray());
        return stored.stream()
                .flatMap(
                        each -> each.getValue().shown(texts).map(dwelling -> new Row(dwelling, each.getKey())).stream())
                .toList();
    }

    private static List<@Nullable Object> cells(RegistryDwelling dwelling) {
        return Arrays.asList(
                dwelling.dwellingId(),
                dwelling.registrationNumber(),
                String.join(" | ", dwelling.spellings()),
                dwelling.address().fullAddress(),
                dwelling.registrationId(),
                dwelling.competentAuthorityId(),
                String.join(" ", dwelling.areaIds()),
                String.join(" ", dwelling.platformIds()),
                dwelling.nights(),
                dwelling.stays(),
                dwelling.openFindings(),
                String.join(" ", dwelling.rules()),
                dwelling.caseId());
    }
}
