package eu.sdep.query.findings;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.api.registry.FindingPage;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.registry.RegistryDismissal;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.Parts;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.readmodel.KeyOrder;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.search.SpellingIndex;
import eu.sdep.query.versions.VersionRows;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions about findings. */
@Component
public final class FindingQueries {
    /** A page ends early when its findings have this many stays between them. */
    private static final int MAX_EVIDENCE_ON_A_PAGE = 2000;

    private static final List<String> HEADERS = List.of(
            "id",
            "rule",
            "reason",
            "dwellingId",
            "registrationNumber",
            "fullAddress",
            "competentAuthorityId",
            "areaId",
            "year",
            "value",
            "limit",
            "activityCount");

    /** @param cursor the {@code next} of the page before */
    public record ListFindings(
            Scope scope, FindingFilter filter, @Nullable String cursor, int limit) implements Query<FindingPage> {}

    public record CountFindings(Scope scope, FindingFilter filter) implements Query<FindingPage.Count> {}

    /** @param finding without its evidence */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(
            RegistryFinding finding,
            String address,
            long[] evidence,
            @Nullable Long dismissal,
            String cursor) {}

    private final Queries queries;
    private final Db db;
    private final ModelSettings settings;
    private final FindingEvaluator evaluator;
    private final VersionRows rows;
    private final ActivityKind activities;

    FindingQueries(
            Queries queries,
            ModelSettings settings,
            FindingEvaluator evaluator,
            VersionRows rows,
            ActivityKind activities) {
        this.queries = queries;
        this.db = settings.db();
        this.settings = settings;
        this.evaluator = evaluator;
        this.rows = rows;
        this.activities = activities;
        queries.subscribe(ListFindings.class, this::list);
        queries.subscribe(CountFindings.class, this::count);
    }

    public RegistryFinding find(Scope scope, String id) {
        var filter =
                new FindingFilter(DwellingFilter.ANY, null, null, Id.FINDING.key(id), FindingFilter.Sort.NEWEST, false);
        return queries.ask(new ListFindings(scope, filter, null, 1)).items().stream()
                .findFirst()
                .orElseThrow(() -> Refused.notFound("Finding"));
    }

    /** Sends all findings that fit as a spreadsheet, without their stays. */
    public void export(HttpServletResponse response, SheetFormat format, Scope scope, FindingFilter filter)
            throws IOException {
        Conditions where = queries.read(now -> upToDate(scope, filter, now));
        Function<@Nullable String, List<Row>> read =
                cursor -> read(where, filter.sort(), cursor, QueryParameter.MAX_LIMIT);
        Stream<List<@Nullable Object>> all = Parts.of(read.apply(null), last -> read.apply(last.cursor()))
                .flatMap(List::stream)
                .map(FindingQueries::cells);
        Sheets.send(
                response, format, "findings", HEADERS, all, filter.dwelling().erasedStays(db, scope));
    }

    private FindingPage list(ListFindings query, long now) {
        List<Row> found = read(
                upToDate(query.scope(), query.filter(), now), query.filter().sort(), query.cursor(), query.limit() + 1);
        List<Row> page = new ArrayList<>();
        Set<Long> positions = new HashSet<>();
        for (Row row : found) {
            if (page.size() < query.limit() && positions.size() < MAX_EVIDENCE_ON_A_PAGE) {
                page.add(row);
                LongStream.of(row.evidence()).forEach(positions::add);
            }
        }
        Map<Long, ActivityVersion> evidence =
                rows.at(activities, query.scope(), positions.stream().mapToLong(Long::longValue), now, now);
        Map<Long, EventLog.Latest> dismissals = new EventLog(db)
                .withDetails(
                        page.stream()
                                .map(Row::dismissal)
                                .filter(Objects::nonNull)
                                .mapToLong(Long::longValue),
                        null);
        // A correction or an erasure while this query ran may have taken all evidence.
        List<RegistryFinding> findings = page.stream()
                .map(row -> row.finding()
                        .with(
                                LongStream.of(row.evidence())
                                        .mapToObj(evidence::get)
                                        .filter(stay -> stay != null && !stay.erased())
                                        .map(RegistryActivity::of)
                                        .toList(),
                                Optional.ofNullable(row.dismissal())
                                        .map(dismissals::get)
                                        .map(dismissed -> RegistryDismissal.of(
                                                dismissed.recorded(),
                                                row.finding()
                                                        .competentAuthorityId()
                                                        .equals(query.scope().authorityId())))
                                        .orElse(null)))
                .filter(finding -> !finding.activities().isEmpty())
                .toList();
        return new FindingPage(
                findings,
                page.size() < found.size() ? page.get(page.size() - 1).cursor() : null,
                query.filter().dwelling().erasedStays(db, query.scope()));
    }

    private FindingPage.Count count(CountFindings query, long now) {
        Conditions where = upToDate(query.scope(), query.filter(), now);
        List<ActivityPage.Facet> byRule = db.sql((query.filter().fitsTotals()
                                ? "select rule, sum(total) from finding_total where total > 0 and "
                                : "select rule, count(*) from finding where ")
                        + where.sql() + " group by 1 order by 1")
                .params(where.values())
                .query((row, index) -> new ActivityPage.Facet(row.getString(1), row.getLong(2)))
                .list();
        return new FindingPage.Count(
                byRule.stream().mapToLong(ActivityPage.Facet::count).sum(),
                byRule,
                query.filter().dwelling().erasedStays(db, query.scope()));
    }

    private Conditions upToDate(Scope scope, FindingFilter filter, long now) {
        evaluator.bringUpToDate(
                scope.everVisible(Readers.FINDINGS).and(filter.dwelling().authority()), now);
        return filter.conditions(scope, settings);
    }

    private List<Row> read(Conditions chosen, FindingFilter.Sort sort, @Nullable String cursor, int limit) {
        var order =
                new KeyOrder(sort == FindingFilter.Sort.NEWEST ? List.of("newness") : List.of("gravity", "newness"));
        Conditions where = new Conditions().and(chosen).and(order.after(cursor));
        return db.sql(
                        "select found.*, text from (select * from finding where " + where.sql() + order.sql(limit)
                                + ") found cross join lateral (select text from spelling where key = spelling_key offset 0) written")
                .params(where.values())
                .query((row, index) -> row(row, order.cursor(row)))
                .list();
    }

    private static Row row(ResultSet row, String cursor) throws SQLException {
        Rule rule = Choices.named(Rule.class, row.getString("rule")).orElseThrow();
        DwellingSpelling.Text written = SpellingIndex.text(row.getBytes("text"));
        Integer year = row.getObject("year", Integer.class);
        int value = row.getInt("value");
        int limit = row.getInt("allowed");
        var finding = new RegistryFinding(
                Id.FINDING.of(row.getLong("id")),
                rule.toString(),
                written.number(),
                row.getString("authority_id"),
                row.getString("area_id"),
                year,
                value,
                limit,
                row.getInt("stays"),
                List.of(),
                Id.DWELLING.of(row.getLong("dwelling_id")),
                rule.reason(value, limit, year, row.getString("detail")),
                row.getString("detail").equals(Breach.AT_ANOTHER_ADDRESS),
                null);
        return new Row(
                finding,
                written.address().oneLine(),
                CopyRows.longsIn(row.getBytes("evidence")),
                row.getObject("dismissal", Long.class),
                cursor);
    }

    private static List<@Nullable Object> cells(Row row) {
        RegistryFinding finding = row.finding();
        return Arrays.asList(
                finding.id(),
                finding.rule(),
                finding.reason(),
                finding.dwellingId(),
                finding.registrationNumber(),
                row.address(),
                finding.competentAuthorityId(),
                finding.areaId(),
                finding.year(),
                finding.value(),
                finding.limit(),
                finding.activityCount());
    }
}
