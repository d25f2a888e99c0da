package eu.sdep.query.activity;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.area.AreaKind;
import eu.sdep.query.party.PartyRecords;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Records;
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
    private final Records records;
    private final AreaKind areas;

    ActivityPages(Queries queries, Records records, AreaKind areas) {
        this.queries = queries;
        this.records = records;
        this.areas = areas;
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
                related.contains(Related.AREA)
                        ? records.among(areas, moment, slice.map(activity -> activity.area().ref().stream()))
                        : null,
                related.contains(Related.PLATFORM)
                        ? records.among(
                                PartyRecords.PLATFORMS,
                                moment,
                                slice.map(activity -> StreamId.party(
                                        PartyKind.PLATFORM, activity.platform().clientId())))
                        : null);
        return new ActivityPage(
                page.items(), page.next(), related.isEmpty() ? null : included, fields.isEmpty() ? null : facets);
    }
}
