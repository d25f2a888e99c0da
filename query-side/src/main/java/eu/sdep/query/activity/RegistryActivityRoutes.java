package eu.sdep.query.activity;

import static eu.sdep.api.input.QueryParameter.AREA_ID;
import static eu.sdep.api.input.QueryParameter.AS_OF;
import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.CREATED_FROM;
import static eu.sdep.api.input.QueryParameter.CREATED_TO;
import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.FACETS;
import static eu.sdep.api.input.QueryParameter.FORMAT;
import static eu.sdep.api.input.QueryParameter.INCLUDE;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.PLATFORM_ID;
import static eu.sdep.api.input.QueryParameter.REGISTRATION;
import static eu.sdep.api.input.QueryParameter.SEARCH;
import static eu.sdep.api.input.QueryParameter.STATUS;
import static eu.sdep.api.input.QueryParameter.STAY_FROM;
import static eu.sdep.api.input.QueryParameter.STAY_TO;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.activity.ActivityQueries.ListActivities;
import eu.sdep.query.area.AreaKind;
import eu.sdep.query.party.PartyRecords;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Records;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/activities")
record RegistryActivityRoutes(Queries queries, Records records, ActivityKind kind, AreaKind areas, Settings settings) {
    enum Related {
        AREA,
        PLATFORM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @GetMapping
    @Route(
            id = "listActivities",
            summary = "Lists the current activities, newest first",
            action = "list",
            resource = "activity",
            query = {
                AREA_ID,
                PLATFORM_ID,
                AUTHORITY_ID,
                STATUS,
                CREATED_FROM,
                CREATED_TO,
                STAY_FROM,
                STAY_TO,
                REGISTRATION,
                SEARCH,
                INCLUDE,
                FACETS,
                AS_OF,
                FORMAT,
                LIMIT,
                CURSOR
            })
    @Nullable
    ActivityPage list(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        ActivityFilter filter = ActivityFilter.of(query, settings.timeZone());
        Moment moment = records.moment(caller, query);
        SheetFormat format = Sheets.asked(query);
        if (format != null) {

            records.export(
                    kind,
                    moment,
                    window -> queries.ask(new ListActivities(moment.scope(), filter, window)),
                    format,
                    response);
            return null;
        }
        return page(moment, filter, query);
    }

    @GetMapping("/{platformId}/{activityId}")
    @Route(
            id = "getActivity",
            summary = "Gives an activity's current version",
            action = "read",
            resource = "activity",
            query = AS_OF,
            refusals = 404)
    ResponseEntity<RegistryActivity> current(
            Caller caller, @PathVariable String platformId, @PathVariable String activityId, QueryString query) {
        return records.current(kind, caller, query, StreamId.activity(platformId, activityId));
    }

    @GetMapping("/{platformId}/{activityId}/versions")
    @Route(
            id = "listActivityVersions",
            summary = "Lists an activity's versions, oldest first",
            action = "history",
            resource = "activity",
            query = {LIMIT, CURSOR},
            refusals = 404)
    Page<Changed<RegistryActivity>> versions(
            Caller caller, @PathVariable String platformId, @PathVariable String activityId, QueryString query) {
        return records.versions(kind, caller, query, StreamId.activity(platformId, activityId));
    }

    /** With the related records and the counts that were asked for. */
    private ActivityPage page(Moment moment, ActivityFilter filter, QueryString query) {
        Set<Related> related = query.choices(QueryParameter.INCLUDE, Related.class);
        Set<ActivityQueries.Facet> fields = query.choices(QueryParameter.FACETS, ActivityQueries.Facet.class);
        Slice<ActivityVersion> slice = queries.ask(new ListActivities(moment.scope(), filter, moment.page(query)));
        Page<RegistryActivity> page = slice.page(RegistryActivity::of);
        Map<String, List<ActivityPage.Facet>> facets = new LinkedHashMap<>();
        fields.forEach(
                field -> facets.put(field.toString(), queries.ask(new ActivityQueries.CountBy(moment, filter, field))));
        List<StreamId> areaIds = slice.map(activity -> activity.area().ref().stream());
        List<StreamId> platformIds = slice.map(activity ->
                StreamId.party(PartyKind.PLATFORM, activity.platform().clientId()));
        var included = new ActivityPage.Included(
                related.contains(Related.AREA) ? records.among(areas, moment, areaIds) : null,
                related.contains(Related.PLATFORM) ? records.among(PartyRecords.PLATFORMS, moment, platformIds) : null);
        return new ActivityPage(
                page.items(), page.next(), related.isEmpty() ? null : included, fields.isEmpty() ? null : facets);
    }
}
