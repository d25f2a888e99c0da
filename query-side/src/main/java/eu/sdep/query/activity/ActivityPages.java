package eu.sdep.query.activity;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.registry.RegistryArea;
import eu.sdep.api.registry.RegistryPlatform;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.shapes.AreaShapes;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.area.AreaQueries;
import eu.sdep.query.history.Moment;
import eu.sdep.query.party.PartyQueries;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/** A page of the registry's activities, with the related records and counts that were asked for. */
@Component
final class ActivityPages {
    enum Related {
        AREA,
        PLATFORM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Queries queries;
    private final AreaShapes shapes;

    ActivityPages(Queries queries, AreaShapes shapes) {
        this.queries = queries;
        this.shapes = shapes;
    }

    ActivityPage of(Moment moment, ActivityFilter filter, QueryString query) {
        Set<Related> related = query.choices(QueryParameter.INCLUDE, Related.class);
        Set<FacetQueries.Field> fields = query.choices(QueryParameter.FACETS, FacetQueries.Field.class);
        Slice<ActivityVersion> slice =
                queries.ask(new ActivityQueries.ListActivities(moment.scope(), filter, moment.page(query)));
        Page<RegistryActivity> page = slice.page(RegistryActivity::of);
        Map<String, List<ActivityPage.Facet>> facets = new LinkedHashMap<>();
        fields.forEach(
                field -> facets.put(field.toString(), queries.ask(new FacetQueries.CountBy(moment, filter, field))));
        var included = new ActivityPage.Included(
                related.contains(Related.AREA) ? areas(moment, slice) : null,
                related.contains(Related.PLATFORM) ? platforms(moment, slice) : null);
        return new ActivityPage(
                page.items(), page.next(), related.isEmpty() ? null : included, fields.isEmpty() ? null : facets);
    }

    private List<RegistryArea> areas(Moment moment, Slice<ActivityVersion> activities) {
        List<AreaVersion> areas = queries.ask(new AreaQueries.AreasAmong(
                moment, activities.map(activity -> activity.area().ref())));
        return areas.stream().map(shapes.registryFace(areas)).toList();
    }

    private List<RegistryPlatform> platforms(Moment moment, Slice<ActivityVersion> activities) {
        return activities.items().stream()
                .map(activity -> activity.platform().clientId())
                .distinct()
                .flatMap(id -> queries
                        .ask(new PartyQueries.ListParties(
                                moment.scope(),
                                PartyKind.PLATFORM,
                                id,
                                Window.first(1).at(moment.position())))
                        .items()
                        .stream())
                .map(RegistryPlatform::of)
                .toList();
    }
}
