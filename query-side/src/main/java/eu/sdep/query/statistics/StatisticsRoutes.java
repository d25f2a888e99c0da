package eu.sdep.query.statistics;

import static eu.sdep.api.input.QueryParameter.GROUP_BY;
import static eu.sdep.api.input.QueryParameter.MONTH_FROM;
import static eu.sdep.api.input.QueryParameter.MONTH_TO;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.Statistic;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/statistics")
record StatisticsRoutes(Queries queries, StatisticsExport export) {
    @GetMapping
    @Route(
            id = "listStatistics",
            summary = "Gives stays, nights, guests and guest nights by group",
            action = "list",
            resource = "statistics",
            query = {
                GROUP_BY,
                QueryParameter.AREA_ID,
                QueryParameter.PLATFORM_ID,
                QueryParameter.AUTHORITY_ID,
                MONTH_FROM,
                MONTH_TO,
                QueryParameter.FORMAT,
                QueryParameter.LIMIT,
                QueryParameter.CURSOR
            })
    @Nullable
    Page<Statistic> list(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Scope scope = Scope.of(caller);
        StatisticsFilter filter = StatisticsFilter.of(query);
        SheetFormat format = Sheets.asked(query);
        if (format != null) {
            export.sendGroups(response, format, scope, filter);
            return null;
        }
        return queries.ask(
                new StatisticsQueries.ListStatistics(scope, filter, query.text(QueryParameter.CURSOR), query.limit()));
    }
}
