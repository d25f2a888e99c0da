package eu.sdep.query.activity;

import static eu.sdep.api.input.QueryParameter.OFFSET;
import static eu.sdep.api.input.QueryParameter.V0_LIMIT;

import eu.sdep.api.common.Count;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.v0.V0Activities;
import eu.sdep.api.v0.V0Activity;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.activity.ActivityQueries.CountActivities;
import eu.sdep.query.activity.ActivityQueries.ListActivities;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Lists;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.V0_ROOT + "/ca/activities")
record V0ActivityRoutes(Queries queries) {
    @GetMapping
    @Route(
            id = "getActivityByCompetentAuthority",
            summary = "Lists the activities filed under the authority's areas, newest first",
            action = "list",
            resource = "activity",
            query = {OFFSET, V0_LIMIT},
            answer = V0Activities.class)
    void list(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Stream<ActivityVersion> activities = Lists.v0(
                query,
                window -> queries.ask(new ListActivities(Scope.as(Role.AUTHORITY, caller), ActivityFilter.V0, window)));
        Lists.write(response, "activities", activities.map(V0Activity::of));
    }

    @GetMapping("/count")
    @Route(
            id = "countActivities",
            summary = "Counts the activities filed under the authority's areas",
            action = "count",
            resource = "activity")
    Count count(Caller caller) {
        return new Count(queries.ask(new CountActivities(Scope.as(Role.AUTHORITY, caller), ActivityFilter.V0)));
    }
}
