package eu.sdep.query.activity;

import static eu.sdep.api.input.QueryParameter.AREA_ID;
import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.CREATED_FROM;
import static eu.sdep.api.input.QueryParameter.CREATED_TO;
import static eu.sdep.api.input.QueryParameter.OFFSET;
import static eu.sdep.api.input.QueryParameter.PLATFORM_ID;
import static eu.sdep.api.input.QueryParameter.V0_LIMIT;
import static eu.sdep.api.input.QueryParameter.V1_LIMIT;

import eu.sdep.api.common.Count;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.v0.V0Activities;
import eu.sdep.api.v0.V0Activity;
import eu.sdep.api.v1.V1Activity;
import eu.sdep.api.v1.V1Lists.ActivityList;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.activity.ActivityQueries.CountActivities;
import eu.sdep.query.activity.ActivityQueries.ListActivities;
import eu.sdep.query.party.PublicIds;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Lists;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Reads activities on v0, v1 and v2, the faces of the reference implementation. */
@RestController
record ReferenceActivityRoutes(Queries queries, PublicIds publicIds) {
    private static final String LIST_ALL = "Lists the activities of all authorities, newest first";
    private static final String COUNT_ALL = "Counts the activities of all authorities";

    @GetMapping(Face.V0_ROOT + "/ca/activities")
    @Route(
            id = "getActivityByCompetentAuthority",
            summary = "Lists the activities filed under the authority's areas, newest first",
            action = "list",
            resource = "activity",
            query = {OFFSET, V0_LIMIT},
            answer = V0Activities.class)
    void ownV0(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Stream<ActivityVersion> activities = Lists.v0(
                query,
                window -> queries.ask(new ListActivities(Scope.as(Role.AUTHORITY, caller), ActivityFilter.V0, window)));
        Lists.write(response, "activities", activities.map(V0Activity::of));
    }

    @GetMapping(Face.V0_ROOT + "/ca/activities/count")
    @Route(
            id = "countActivities",
            summary = "Counts the activities filed under the authority's areas",
            action = "count",
            resource = "activity")
    Count countOwnV0(Caller caller) {
        return new Count(queries.ask(new CountActivities(Scope.as(Role.AUTHORITY, caller), ActivityFilter.V0)));
    }

    @GetMapping({"/api/ca/v1/activities", "/api/ca/v2/activities"})
    @Route(
            id = "getActivityByCompetentAuthority",
            summary = "Lists the activities filed under the authority's areas, newest first",
            action = "list",
            resource = "activity",
            query = {OFFSET, V1_LIMIT, CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID})
    ActivityList own(Caller caller, QueryString query) {
        return list(Scope.as(Role.AUTHORITY, caller), query);
    }

    @GetMapping({"/api/ca/v1/activities/count", "/api/ca/v2/activities/count"})
    @Route(
            id = "countActivities",
            summary = "Counts the activities filed under the authority's areas",
            action = "count",
            resource = "activity",
            query = {CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID})
    Count countOwn(Caller caller, QueryString query) {
        return count(Scope.as(Role.AUTHORITY, caller), query);
    }

    @GetMapping("/api/ama/v1/activities")
    @Route(
            id = "getActivitiesForMonitoring",
            summary = LIST_ALL,
            action = "list",
            resource = "activity",
            query = {OFFSET, V1_LIMIT, CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, AUTHORITY_ID})
    ActivityList forMonitoring(Caller caller, QueryString query) {
        return list(Scope.as(Role.MONITOR, caller), query);
    }

    @GetMapping("/api/ama/v1/activities/count")
    @Route(
            id = "countActivitiesForMonitoring",
            summary = COUNT_ALL,
            action = "count",
            resource = "activity",
            query = {CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, AUTHORITY_ID})
    Count countForMonitoring(Caller caller, QueryString query) {
        return count(Scope.as(Role.MONITOR, caller), query);
    }

    @GetMapping({"/api/sta/v1/activities", "/api/sta/v2/activities"})
    @Route(
            id = "getAllActivities",
            summary = LIST_ALL,
            action = "list",
            resource = "activity",
            query = {OFFSET, V1_LIMIT, CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, AUTHORITY_ID})
    ActivityList forStatistics(Caller caller, QueryString query) {
        return list(Scope.as(Role.STATISTICS, caller), query);
    }

    @GetMapping({"/api/sta/v1/activities/count", "/api/sta/v2/activities/count"})
    @Route(
            id = "countAllActivities",
            summary = COUNT_ALL,
            action = "count",
            resource = "activity",
            query = {CREATED_FROM, CREATED_TO, AREA_ID, PLATFORM_ID, AUTHORITY_ID})
    Count countForStatistics(Caller caller, QueryString query) {
        return count(Scope.as(Role.STATISTICS, caller), query);
    }

    private ActivityList list(Scope scope, QueryString query) {
        return new ActivityList(queries.ask(new ListActivities(scope, filter(scope, query), Window.byOffset(query)))
                .map(V1Activity::of));
    }

    private Count count(Scope scope, QueryString query) {
        return new Count(queries.ask(new CountActivities(scope, filter(scope, query))));
    }

    private ActivityFilter filter(Scope scope, QueryString query) {
        return new ActivityFilter(
                query.v1Id(AREA_ID),
                publicIds.clientId(PartyKind.PLATFORM, query.v1Id(PLATFORM_ID)),
                scope.has(Role.AUTHORITY) ? null : publicIds.clientId(PartyKind.AUTHORITY, query.v1Id(AUTHORITY_ID)),
                null,
                new ActivityFilter.Between(query.v1Time(CREATED_FROM), query.v1Time(CREATED_TO)),
                ActivityFilter.Between.ALWAYS,
                ActivityFilter.SearchTerms.ANY,
                true);
    }
}
