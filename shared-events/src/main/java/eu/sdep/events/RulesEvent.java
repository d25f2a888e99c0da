package eu.sdep.events;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

public sealed interface RulesEvent extends Event {
    String authorityId();

    String areaId();

    @Override
    default StreamId stream() {
        return StreamId.rules(authorityId(), areaId());
    }

    /**
     * Replaces an area's limits, also for the stays that it has already. Null sets no limit.
     *
     * @param periods by year; the other two limits hold before the first. Revision 1 has none.
     */
    record AreaRulesSet(
            String authorityId,
            String areaId,
            @Nullable Integer maxNightsPerYear,
            @Nullable Integer maxGuests,
            List<Period> periods)
            implements RulesEvent {
        public AreaRulesSet {
            periods = List.copyOf(requireNonNullElse(periods, List.of()));
        }

        public AreaRulesSet(
                String authorityId, String areaId, @Nullable Integer maxNightsPerYear, @Nullable Integer maxGuests) {
            this(authorityId, areaId, maxNightsPerYear, maxGuests, List.of());
        }

        public Period limitsIn(int year) {
            return periods.stream()
                    .filter(period -> period.fromYear() <= year)
                    .max(comparingInt(Period::fromYear))
                    .orElse(new Period(year, maxNightsPerYear, maxGuests, false));
        }
    }

    /** The limits from a year on, until the next period. */
    record Period(
            int fromYear,
            @Nullable Integer maxNightsPerYear,
            @Nullable Integer maxGuests,
            boolean mainResidencesOnly) {}
}
