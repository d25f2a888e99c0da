package eu.sdep.query.area;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.query.area.AreaQueries.AreaHistory;
import eu.sdep.query.area.AreaQueries.ListAreas;
import eu.sdep.query.history.Histories;
import eu.sdep.query.history.Moment;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.VersionWindow;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the one area that a request names, or refuses the request. */
@Component
public final class AreaLookup {
    private final Queries queries;

    private final AreaShapes shapes;

    AreaLookup(Queries queries, AreaShapes shapes) {
        this.queries = queries;
        this.shapes = shapes;
    }

    /** @param authorityId may be left out unless two authorities in the scope use the id */
    public AreaVersion current(Scope scope, @Nullable String authorityId, String areaId) {
        return at(new Moment(scope, null), authorityId, areaId);
    }

    AreaVersion at(Moment moment, @Nullable String authorityId, String areaId) {
        List<AreaVersion> fitting = queries.ask(new ListAreas(
                        moment.scope(), authorityId, areaId, Window.first(2).at(moment.position())))
                .items();
        if (fitting.size() > 1) {
            throw new Refused(
                    Cause.BUSINESS_RULE, Refusal.AREA_AMBIGUOUS.asError().sentence());
        }
        return fitting.stream().findFirst().orElseThrow(() -> Refused.notFound("Area"));
    }

    /** @param version null for the current one */
    public AreaVersion version(Scope scope, String authorityId, String areaId, @Nullable Long version) {
        if (version == null) {
            return current(scope, authorityId, areaId);
        }
        return queries.ask(new AreaHistory(scope, authorityId, areaId, new VersionWindow(version - 1, 1))).stream()
                .filter(area -> area.version().number() == version)
                .findFirst()
                .orElseThrow(() -> Refused.notFound("Area version"));
    }

    /** How these versions show in a history. */
    public Histories.Kind<AreaVersion, RegistryArea> history(List<AreaVersion> versions) {
        return new Histories.Kind<>(
                "Area",
                AreaVersion::version,
                shapes.registryFace(versions),
                (earlier, later) ->
                        earlier.content().file().equals(later.content().file()) ? List.of() : List.of("file"));
    }
}
