package eu.sdep.query.findings;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.VersionRows;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions about findings and the rules behind them. */
@Component
public final class FindingQueries {
    /** A page ends early when its findings have this many stays between them. */
    private static final int MAX_EVIDENCE_ON_A_PAGE = 2000;

    /** Newest evidence first. */
    public record ListFindings(Scope scope, FindingFilter filter, long before, int limit)
            implements Query<Page<RegistryFinding>> {}

    /** Gives a count for each rule. */
    public record CountFindings(Scope scope) implements Query<List<ActivityPage.Facet>> {}

    private record Row(
            long id,
            String rule,
            String authorityId,
            String areaId,
            @Nullable Integer year,
            int value,
            int limit,
            int stays,
            List<Long> evidence) {}

    private final Db db;
    private final FindingEvaluator evaluator;
    private final VersionRows rows;
    private final ActivityKind activities;

    FindingQueries(Queries queries, Db db, FindingEvaluator evaluator, VersionRows rows, ActivityKind activities) {
        this.rows = rows;
        this.db = db;
        this.evaluator = evaluator;
        this.activities = activities;
        queries.subscribe(ListFindings.class, this::list);
        queries.subscribe(CountFindings.class, this::count);
    }

    private Page<RegistryFinding> list(ListFindings query, long now) {
        Conditions where = upToDate(query.scope(), query.filter(), now).and("id < ?", query.before());
        List<Row> found = db.sql(
                        "select * from finding where " + where.sql() + " order by id desc limit " + (query.limit() + 1))
                .params(where.values())
                .query((row, index) -> row(row))
                .list();
        List<Row> page = new ArrayList<>();
        Set<Long> positions = new HashSet<>();
        for (Row row : found) {
            if (page.size() < query.limit() && positions.size() < MAX_EVIDENCE_ON_A_PAGE) {
                page.add(row);
                positions.addAll(row.evidence());
            }
        }
        Map<Long, ActivityVersion> evidence =
                rows.at(activities, query.scope(), positions.stream().mapToLong(Long::longValue), now, now);
        return new Page<>(
                page.stream().flatMap(row -> finding(row, evidence).stream()).toList(),
                page.size() < found.size()
                        ? Long.toString(page.get(page.size() - 1).id())
                        : null);
    }

    private List<ActivityPage.Facet> count(CountFindings query, long now) {
        Conditions where = query.scope().findings();
        evaluator.bringUpToDate(query.scope().everVisible(Readers.FINDINGS), new Conditions(), now);
        return db.sql("select rule, sum(total) from finding_total where " + where.sql()
                        + " group by 1 having sum(total) > 0 order by 1")
                .params(where.values())
                .query((row, index) -> new ActivityPage.Facet(row.getString(1), row.getLong(2)))
                .list();
    }

    private Conditions upToDate(Scope scope, FindingFilter filter, long now) {
        Conditions authorities = scope.everVisible(Readers.FINDINGS).and(filter.authority());
        if (filter.rule() != null && !evaluator.ruleNames().contains(filter.rule())) {
            throw Refused.query(FieldError.at("rule", "enum", "must be one of " + evaluator.ruleNames()));
        }
        evaluator.bringUpToDate(authorities, filter.number(), now);
        return scope.findings().and(filter.conditions());
    }

    /** Empty if an erasure took its details while this query ran. */
    private static Optional<RegistryFinding> finding(Row row, Map<Long, ActivityVersion> evidence) {
        List<RegistryActivity> stays = row.evidence().stream()
                .map(evidence::get)
                .filter(Objects::nonNull)
                .map(RegistryActivity::of)
                .toList();
        return stays.stream()
                .max(Comparator.comparingLong(RegistryActivity::position))
                .map(RegistryActivity::registrationNumber)
                .map(number -> new RegistryFinding(
                        Long.toString(row.id()),
                        row.rule(),
                        number,
                        row.authorityId(),
                        row.areaId(),
                        row.year(),
                        row.value(),
                        row.limit(),
                        row.stays(),
                        stays));
    }

    private static Row row(ResultSet row) throws SQLException {
        LongBuffer positions = ByteBuffer.wrap(row.getBytes("evidence")).asLongBuffer();
        return new Row(
                row.getLong("id"),
                row.getString("rule"),
                row.getString("authority_id"),
                row.getString("area_id"),
                row.getObject("year", Integer.class),
                row.getInt("value"),
                row.getInt("allowed"),
                row.getInt("stays"),
                IntStream.range(0, positions.limit()).mapToObj(positions::get).toList());
    }
}
