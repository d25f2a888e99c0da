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
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Records;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/activities")
final class RegistryActivityRoutes {

    private final Records records;
    private final ActivityKind kind;
    private final ActivityExport export;
    private final ActivityPages pages;
    private final ZoneId zone;

    RegistryActivityRoutes(
            Records records, ActivityKind kind, ActivityExport export, ActivityPages pages, Settings settings) {

        this.records = records;
        this.kind = kind;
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
        Moment moment = records.moment(caller, query);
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
}
