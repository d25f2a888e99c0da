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

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.events.StreamId;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.settings.Settings;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.activity.ActivityQueries.ActivityHistory;
import eu.sdep.query.activity.ActivityQueries.FindActivity;
import eu.sdep.query.history.Histories;
import eu.sdep.query.history.Moment;
import eu.sdep.query.history.Moments;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.VersionWindow;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/activities")
final class RegistryActivityRoutes {
    private final Queries queries;
    private final Histories histories;
    private final Moments moments;
    private final ActivityExport export;
    private final ActivityPages pages;
    private final ZoneId zone;

    RegistryActivityRoutes(
            Queries queries,
            Histories histories,
            Moments moments,
            ActivityExport export,
            ActivityPages pages,
            Settings settings) {
        this.queries = queries;
        this.histories = histories;
        this.moments = moments;
        this.export = export;
        this.pages = pages;
        this.zone = settings.timeZone();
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
        ActivityFilter filter = ActivityFilter.of(query, zone);
        Moment moment = moments.of(caller, query);
        SheetFormat format = Sheets.asked(query);
        if (format != null) {

            export.send(response, format, moment, filter);
            return null;
        }
        return pages.of(moment, filter, query);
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
        Moment moment = moments.of(caller, query);
        ActivityVersion activity = queries.ask(
                        new FindActivity(moment.scope(), StreamId.activity(platformId, activityId), moment.position()))
                .orElseThrow(() -> Refused.notFound("Activity"));
        return Tagged.record(activity.version(), RegistryActivity.of(activity));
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
        VersionWindow window = VersionWindow.of(query);
        List<ActivityVersion> versions =
                queries.ask(new ActivityHistory(Scope.of(caller), StreamId.activity(platformId, activityId), window));
        return histories.page(
                new Histories.Kind<>("Activity", ActivityVersion::version, RegistryActivity::of), window, versions);
    }
}
