package eu.sdep.query.statistics;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.Statistic;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Query;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Sums the totals over whatever is not grouped by. */
@Component
public final class StatisticsQueries {
    private static final String SEPARATOR = "~";

    /** @param cursor the values of the group before the first one wanted */
    public record ListStatistics(
            Scope scope, StatisticsFilter filter, @Nullable String cursor, int limit)
            implements Query<Page<Statistic>> {}

    private final Db db;

    StatisticsQueries(Queries queries, Db db) {
        this.db = db;
        queries.subscribe(ListStatistics.class, (query, now) -> list(query));
    }

    private Page<Statistic> list(ListStatistics query) {
        Set<Dimension> groups = query.filter().groups();
        String grouped = groups.stream().map(Dimension::column).collect(Collectors.joining(", "));
        String shown = Arrays.stream(Dimension.values())
                .map(each -> groups.contains(each) ? each.column() : "null")
                .collect(Collectors.joining(", "));
        Conditions where =
                query.scope().everVisible(Readers.ACTIVITIES).and(query.filter().conditions());
        if (query.cursor() != null) {
            Object[] after = query.cursor().split(SEPARATOR, -1);
            if (after.length != groups.size()) {
                throw Refused.query(FieldError.at(
                        "cursor", "value_error", "must be the 'next' of an earlier page with the same groupBy"));
            }
            where.and("(" + grouped + ") > (" + String.join(", ", Collections.nCopies(after.length, "?")) + ")", after);
        }
        List<Statistic> rows = db.sql("select " + shown
                        + ", sum(stays), sum(nights), sum(guests), sum(guest_nights) from stay_total where "
                        + where.sql() + (groups.isEmpty() ? "" : " group by " + grouped + " order by " + grouped)
                        + " limit " + (query.limit() + 1))
                .params(where.values())
                .query((row, index) -> new Statistic(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getLong(6),
                        row.getLong(7),
                        row.getLong(8),
                        row.getLong(9)))
                .list();
        if (rows.size() <= query.limit()) {
            return new Page<>(rows, null);
        }
        Statistic last = rows.get(query.limit() - 1);
        return new Page<>(
                rows.subList(0, query.limit()),
                groups.stream().map(group -> group.of(last)).collect(Collectors.joining(SEPARATOR)));
    }
}
