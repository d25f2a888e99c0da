package eu.sdep.query.area;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.events.StreamId;
import eu.sdep.query.area.AreaQueries.ListAreas;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Records;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the one area that a request names, or refuses the request. */
@Component
public record AreaLookup(Queries queries, Records records, AreaKind kind) {
    /** @param authorityId may be left out unless two authorities in the scope use the id */
    public AreaVersion current(Scope scope, @Nullable String authorityId, String areaId) {
        List<AreaVersion> fitting = queries.ask(new ListAreas(scope, authorityId, areaId, Window.first(2)))
                .items();
        if (fitting.size() > 1) {
            throw new Refused(
                    Cause.BUSINESS_RULE, Refusal.AREA_AMBIGUOUS.asError().sentence());
        }
        return fitting.stream().findFirst().orElseThrow(() -> Refused.notFound("Area"));
    }

    /** @param version null for the current one */
    public AreaVersion version(Scope scope, String authorityId, String areaId, @Nullable Long version) {
        return version == null
                ? current(scope, authorityId, areaId)
                : records.version(kind, scope, StreamId.area(authorityId, areaId), version)
                        .map(kind::read)
                        .orElseThrow(() -> Refused.notFound("Area version"));
    }
}
