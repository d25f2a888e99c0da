package eu.sdep.console.statistics;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.ActivityPage;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.Statistic;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.activity.ActivityQueries;
import eu.sdep.query.dwelling.MonthlyFile;
import eu.sdep.query.findings.FindingFilter;
import eu.sdep.query.findings.FindingQueries;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.statistics.Dimension;
import eu.sdep.query.statistics.StatisticsExport;
import eu.sdep.query.statistics.StatisticsFilter;
import eu.sdep.query.statistics.StatisticsQueries;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Visit.ROOT)
public record StatisticsPages(Queries queries, StatisticsExport export, MonthlyFile monthly) {
    private static final int MONTHS = 12;

    public record Overview(
            List<Statistic> months,
            List<ActivityQueries.LastReport> reports,
            List<ActivityPage.Facet> findings,
            boolean findingsPending) {
        public long sum(ToLongFunction<Statistic> figure) {
            return months.stream().mapToLong(figure).sum();
        }
    }

    public record Figures(Form form, List<Dimension> groups, Page<Statistic> rows) {}

    @GetMapping({"", "/"})
    @Route(id = "overviewPage", summary = "At a glance", action = "list", resource = "statistics")
    ResponseEntity<String> overview(Visit visit) {
        if (!visit.is(Role.AUTHORITY, Role.PLATFORM, Role.MONITOR, Role.STATISTICS)) {
            return Visit.goTo(Visit.link(visit.is(Role.AUDITOR) ? "/log" : "/public"));
        }
        List<ActivityPage.Facet> findings = List.of();
        boolean pending = false;
        if (visit.is(Role.AUTHORITY, Role.MONITOR)) {
            try {
                findings = queries.ask(new FindingQueries.CountFindings(visit.scope(), FindingFilter.ANY))
                        .byRule();
            } catch (Refused refused) {
                if (!refused.reason().passes()) {
                    throw refused;
                }
                pending = true;
            }
        }
        List<Statistic> months = lastMonths(visit);
        var reports = queries.ask(new ActivityQueries.LastReports(visit.scope(), Visit.PAGE_SIZE));
        return visit.show("statistics/overview", new Overview(months, reports, findings, pending));
    }

    @GetMapping("/statistics")
    @Route(id = "statisticsPage", summary = "Figures by group", action = "list", resource = "statistics")
    @Nullable
    ResponseEntity<String> figures(Visit visit) throws IOException {
        QueryString asked = visit.query();
        String groups = Stream.of(requireNonNullElse(new Form(asked).filledIn("by"), "month"), asked.orEmpty("thenBy"))
                .filter(group -> !group.isEmpty())
                .collect(Collectors.joining(","));
        var form = new Form(asked);
        try {
            StatisticsFilter filter = StatisticsFilter.of(asked.with(QueryParameter.GROUP_BY.key(), groups));
            SheetFormat format = asked.choice(QueryParameter.FORMAT, SheetFormat.class);
            if (format != null) {
                export.sendGroups(visit.response(), format, visit.scope(), filter);
                return null;
            }
            Page<Statistic> rows = queries.ask(new StatisticsQueries.ListStatistics(
                    visit.scope(), filter, asked.text(QueryParameter.CURSOR), Visit.PAGE_SIZE));
            return visit.show("statistics/figures", new Figures(form, List.copyOf(filter.groups()), rows));
        } catch (Refused refused) {
            if (refused.reason().passes()) {
                // An export may be half out, and must be cut off.
                throw refused;
            }
            return visit.show(
                    refused.reason().status(),
                    "statistics/figures",
                    new Figures(form.refused(refused), List.of(), new Page<>(List.of(), null)));
        }
    }

    @GetMapping("/statistics/units")
    @Route(id = "unitsFile", summary = "The monthly file", action = "list", resource = "statistics")
    void units(Visit visit, HttpServletResponse response) throws IOException {
        YearMonth month = requireNonNullElse(
                visit.query().month(QueryParameter.MONTH),
                YearMonth.now(visit.language().zone()).minusMonths(1));
        monthly.send(response, SheetFormat.XLSX, visit.caller(), month, null);
    }

    /** Every month has a row, so that a gap in reporting shows. */
    private List<Statistic> lastMonths(Visit visit) {
        YearMonth last = YearMonth.now(visit.language().zone());
        YearMonth first = last.minusMonths(MONTHS - 1);
        var byMonth = new StatisticsFilter(Set.of(Dimension.MONTH), null, null, null, first, last);
        Page<Statistic> page = queries.ask(new StatisticsQueries.ListStatistics(visit.scope(), byMonth, null, MONTHS));
        Map<String, Statistic> found =
                page.items().stream().collect(Collectors.toMap(Dimension.MONTH::of, month -> month));
        return IntStream.range(0, MONTHS)
                .mapToObj(index -> first.plusMonths(index).toString())
                .map(month -> found.getOrDefault(month, new Statistic(month, null, null, null, null, 0, 0, 0, 0)))
                .toList();
    }
}
