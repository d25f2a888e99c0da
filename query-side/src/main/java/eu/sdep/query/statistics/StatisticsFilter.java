package eu.sdep.query.statistics;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.web.QueryString;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which stays are counted, and how they are grouped. Null lets everything through; both months are included. */
public record StatisticsFilter(
        Set<Dimension> groups,
        @Nullable String authorityId,
        @Nullable String areaId,
        @Nullable String platformId,
        @Nullable YearMonth from,
        @Nullable YearMonth to) {
    public StatisticsFilter {
        Set<Dimension> sorted = EnumSet.noneOf(Dimension.class);
        sorted.addAll(groups);
        // Two authorities may use one area id.
        if (sorted.contains(Dimension.AREA)) {
            sorted.add(Dimension.AUTHORITY);
        }
        groups = sorted;
    }

    public static StatisticsFilter of(QueryString query) {
        return new StatisticsFilter(
                query.choices(QueryParameter.GROUP_BY, Dimension.class),
                query.text(QueryParameter.AUTHORITY_ID),
                query.text(QueryParameter.AREA_ID),
                query.text(QueryParameter.PLATFORM_ID),
                query.month(QueryParameter.MONTH_FROM),
                query.month(QueryParameter.MONTH_TO));
    }

    Conditions conditions() {
        return new Conditions()
                .and(
                        groups.contains(Dimension.COUNTRY) ? "country <> ?" : "country = ?",
                        StatisticsProjection.ALL_COUNTRIES)
                .and("stays > 0")
                .andIfGiven("authority_id = ?", authorityId)
                .andIfGiven("area_id = ?", areaId)
                .andIfGiven("platform_id = ?", platformId)
                .andIfGiven("month >= ?", from == null ? null : from.toString())
                .andIfGiven("month <= ?", to == null ? null : to.toString());
    }
}
