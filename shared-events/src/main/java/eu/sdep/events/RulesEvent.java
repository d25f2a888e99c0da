package eu.sdep.events;

import org.jspecify.annotations.Nullable;

public sealed interface RulesEvent extends Event {
    String authorityId();

    String areaId();

    @Override
    default StreamId stream() {
        return StreamId.rules(authorityId(), areaId());
    }

    /** Replaces an area's limits, also for the stays that it has already. Null sets no limit. */
    record AreaRulesSet(
            String authorityId,
            String areaId,
            @Nullable Integer maxNightsPerYear,
            @Nullable Integer maxGuests) implements RulesEvent {}
}
