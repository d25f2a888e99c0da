package eu.sdep.query.statistics;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.registry.Statistic;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What statistics can be grouped by, in the order in which groups are sorted. */
public enum Dimension {
    MONTH("month", "month", Statistic::month),
    AUTHORITY("competentAuthorityId", "authority_id", Statistic::competentAuthorityId),
    AREA("areaId", "area_id", Statistic::areaId),
    PLATFORM("platformId", "platform_id", Statistic::platformId),
    COUNTRY("country", "country", Statistic::country);

    private final String key;
    private final String column;
    private final Function<Statistic, @Nullable String> value;

    Dimension(String key, String column, Function<Statistic, @Nullable String> value) {
        this.key = key;
        this.column = column;
        this.value = value;
    }

    String column() {
        return column;
    }

    /** For a statistic that was grouped by this. */
    public String of(Statistic statistic) {
        return requireNonNull(value.apply(statistic));
    }

    @Override
    public String toString() {
        return key;
    }
}
