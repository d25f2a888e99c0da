package eu.sdep.query.findings;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.AreaRules;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventLog;
import eu.sdep.query.area.AreaLookup;
import eu.sdep.query.scope.Scope;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An area's rules, for whoever may see the area. */
@Component
public final class RulesLookup {
    private final AreaLookup areas;
    private final EventLog log;

    RulesLookup(AreaLookup areas, EventLog log) {
        this.areas = areas;
        this.log = log;
    }

    /** @param version null until rules are first set */
    public record CurrentRules(AreaRules rules, @Nullable Version version) {}

    public CurrentRules of(Scope scope, String authorityId, String areaId) {
        areas.current(scope, authorityId, areaId);
        return current(StreamId.rules(authorityId, areaId));
    }

    /** The lowest night cap of the areas of these stays, which the caller was allowed to read. */
    public Optional<Integer> lowestCap(List<ActivityVersion> stays, int year) {
        return stays.stream()
                .map(stay -> StreamId.rules(
                        stay.area().authority().clientId(), stay.area().areaId()))
                .distinct()
                .flatMap(stream -> log.last(stream).stream())
                .map(entry -> ((AreaRulesSet) entry.event()).limitsIn(year).maxNightsPerYear())
                .filter(Objects::nonNull)
                .min(Integer::compare);
    }

    private CurrentRules current(StreamId stream) {
        return log.last(stream)
                .map(entry -> new CurrentRules(AreaRules.of((AreaRulesSet) entry.event()), entry.asVersion()))
                .orElse(new CurrentRules(AreaRules.NONE, null));
    }
}
