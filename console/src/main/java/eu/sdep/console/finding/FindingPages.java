package eu.sdep.console.finding;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.events.Status;
import eu.sdep.infra.web.Route;
import eu.sdep.query.activity.ActivityFilter;
import eu.sdep.query.activity.ActivityQueries;
import eu.sdep.query.findings.FindingFilter;
import eu.sdep.query.findings.FindingQueries;
import eu.sdep.query.findings.RulesLookup;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Visit.ROOT)
public record FindingPages(Queries queries, RulesLookup rules) {
    public record ListView(Form form, Page<RegistryFinding> findings) {}

    /** @param partial whether the number has more stays in the year than are shown */
    public record DwellingYear(
            String registration,
            List<RegistryActivity> stays,
            NightCalendar calendar,
            @Nullable Integer cap,
            boolean partial) {}

    /** A new rule is shown by its name until it has messages. */
    public static String title(Visit visit, String rule) {
        return visit.language().textOr("rule." + rule, rule);
    }

    public static String sentence(Visit visit, RegistryFinding finding) {
        String key = "breach." + finding.rule();
        return visit.t(
                visit.language().has(key) ? key : "breach.other",
                finding.value(),
                finding.limit(),
                String.valueOf(finding.year()));
    }

    /** The number goes in the query, because the request log keeps each path. */
    public static String dwellingLink(Visit visit, RegistryActivity stay, @Nullable Integer year) {
        return Visit.link(
                "/dwelling",
                "registrationNumber",
                requireNonNullElse(stay.registrationNumber(), ""),
                "competentAuthorityId",
                stay.competentAuthorityId(),
                "year",
                requireNonNullElse(
                        year,
                        Instant.parse(stay.temporal().startDatetime())
                                .atZone(visit.language().zone())
                                .getYear()));
    }

    @GetMapping("/findings")
    @Route(id = "findingsPage", summary = "Lists findings", action = "list", resource = "finding")
    ResponseEntity<String> list(Visit visit) {
        var form = new Form(visit.query());
        try {
            return visit.show(
                    "finding/list",
                    new ListView(
                            form,
                            queries.ask(new FindingQueries.ListFindings(
                                    visit.scope(),
                                    FindingFilter.of(visit.query()),
                                    requireNonNullElse(visit.query().cursor(), Long.MAX_VALUE),
                                    Visit.PAGE_SIZE))));
        } catch (Refused refused) {
            return visit.show(
                    refused.reason().status(),
                    "finding/list",
                    new ListView(form.refused(refused), new Page<>(List.of(), null)));
        }
    }

    @GetMapping("/findings/{id}")
    @Route(id = "findingPage", summary = "A finding as a report", action = "read", resource = "finding")
    ResponseEntity<String> report(Visit visit, @PathVariable String id) {
        long before = id.matches("[0-9]{1,18}") ? Long.parseLong(id) + 1 : 0;
        return visit.show(
                "finding/report",
                queries
                        .ask(new FindingQueries.ListFindings(visit.scope(), FindingFilter.ANY, before, 1))
                        .items()
                        .stream()
                        .filter(finding -> finding.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> Refused.notFound("Finding")));
    }

    @GetMapping("/dwelling")
    @Route(id = "dwellingPage", summary = "A dwelling's year", action = "list", resource = "activity")
    ResponseEntity<String> dwelling(Visit visit) {
        ZoneId zone = visit.language().zone();
        String registration = visit.query().text(QueryParameter.REGISTRATION);
        if (registration == null) {
            throw Refused.notFound("Dwelling");
        }
        Year year = Year.of(requireNonNullElse(
                new Form(visit.query()).number("year", 1000, 9999),
                Year.now(zone).getValue()));
        var filter = new ActivityFilter(
                null,
                null,
                visit.query().text(QueryParameter.AUTHORITY_ID),
                Status.FINISHED,
                ActivityFilter.Between.ALWAYS,
                new ActivityFilter.Between(
                        year.atDay(1).atStartOfDay(zone).toInstant(),
                        year.plusYears(1)
                                .atDay(1)
                                .atStartOfDay(zone)
                                .toInstant()
                                .minus(1, ChronoUnit.MICROS)),
                new ActivityFilter.SearchTerms(registration, null),
                false);
        Slice<ActivityVersion> found = queries.ask(
                new ActivityQueries.ListActivities(visit.scope(), filter, Window.first(QueryParameter.MAX_LIMIT)));
        List<ActivityVersion> stays = found.items().stream()
                .sorted(Comparator.comparing(stay -> stay.stay().checkIn()))
                .toList();
        return visit.show(
                "finding/dwelling",
                new DwellingYear(
                        registration,
                        stays.stream().map(RegistryActivity::of).toList(),
                        new NightCalendar(year, stays, zone),
                        rules.lowestCap(stays).orElse(null),
                        found.rest() != null));
    }
}
