package eu.sdep.console.finding;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.registry.FindingPage;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.registry.RegistryFinding;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.events.Status;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Route;
import eu.sdep.query.activity.ActivityFilter;
import eu.sdep.query.activity.ActivityQueries;
import eu.sdep.query.dwelling.DwellingQueries;
import eu.sdep.query.findings.FindingFilter;
import eu.sdep.query.findings.FindingQueries;
import eu.sdep.query.findings.Rule;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Visit.ROOT)
public record FindingPages(Queries queries, FindingQueries findings, DwellingQueries dwellings, RulesLookup rules) {
    public record ListView(Form form, FindingPage findings) {}

    /** @param partial whether the dwelling has more stays in the year than are shown */
    public record DwellingYear(
            String title,
            List<String> spellings,
            List<RegistryActivity> stays,
            NightCalendar calendar,
            @Nullable Integer cap,
            boolean partial,
            long erasedStays) {}

    /** The gravest first, after the choice of all. */
    public static String[] ruleNames() {
        return Stream.concat(
                        Stream.of(""),
                        Stream.of(Rule.values())
                                .sorted(Comparator.reverseOrder())
                                .map(Rule::toString))
                .toArray(String[]::new);
    }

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
                        String.valueOf(finding.year()))
                + (finding.atAnotherAddress() ? " " + visit.t("breach.atAnotherAddress") : "");
    }

    public static String dwellingLink(Visit visit, RegistryFinding finding) {
        return Visit.link(
                "/dwelling",
                "dwellingId",
                finding.dwellingId(),
                "year",
                yearOf(visit, finding.activities().get(0), finding.year()));
    }

    /** The number goes in the query, because the request log keeps each path. */
    public static String dwellingLink(Visit visit, RegistryActivity stay) {
        return Visit.link(
                "/dwelling",
                "registrationNumber",
                requireNonNullElse(stay.registrationNumber(), ""),
                "competentAuthorityId",
                stay.competentAuthorityId(),
                "year",
                yearOf(visit, stay, null),
                "stay",
                stay.position());
    }

    private static int yearOf(Visit visit, RegistryActivity stay, @Nullable Integer year) {
        return requireNonNullElse(
                year,
                Instant.parse(stay.temporal().startDatetime())
                        .atZone(visit.language().zone())
                        .getYear());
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
                                    visit.query().text(QueryParameter.CURSOR),
                                    Visit.PAGE_SIZE))));
        } catch (Refused refused) {
            return visit.show(
                    refused.reason().status(),
                    "finding/list",
                    new ListView(form.refused(refused), new FindingPage(List.of(), null, 0)));
        }
    }

    @GetMapping("/findings/{id}")
    @Route(id = "findingPage", summary = "A finding as a report", action = "read", resource = "finding")
    ResponseEntity<String> report(Visit visit, @PathVariable String id) {
        return visit.show("finding/report", findings.find(visit.scope(), id));
    }

    @GetMapping("/dwelling")
    @Route(id = "dwellingPage", summary = "A dwelling's year", action = "list", resource = "activity")
    ResponseEntity<String> dwelling(Visit visit) {
        ZoneId zone = visit.language().zone();
        Year year = Year.of(requireNonNullElse(
                new Form(visit.query()).number("year", 1000, 9999),
                Year.now(zone).getValue()));
        String id = dwellingId(visit);
        DwellingQueries.Found found = id == null
                ? null
                : queries.ask(new DwellingQueries.FindDwelling(
                        visit.scope(), id, year.getValue(), Window.first(QueryParameter.MAX_LIMIT)));
        Slice<ActivityVersion> slice = found == null ? staysOfNumber(visit, year) : found.stays();
        List<ActivityVersion> stays = slice.items().stream()
                .sorted(Comparator.comparing(stay -> stay.stay().checkIn()))
                .toList();
        var calendar = new NightCalendar(year, stays, zone);
        // Only a finding may say that the cap is broken: the dwelling may be exempt, or the number a placeholder.
        boolean broken = found != null && found.dwelling().rules().contains(Rule.NIGHT_CAP.toString());
        Integer cap = rules.lowestCap(stays, year.getValue())
                .filter(nights -> broken || calendar.nights() <= nights)
                .orElse(null);
        String title = found == null
                ? visit.query().orEmpty(QueryParameter.REGISTRATION.key())
                : requireNonNullElse(
                        found.dwelling().registrationNumber(),
                        found.dwelling().address().fullAddress());
        return visit.show(
                "finding/dwelling",
                new DwellingYear(
                        title,
                        found == null ? List.of() : found.dwelling().spellings(),
                        stays.stream().map(RegistryActivity::of).toList(),
                        calendar,
                        cap,
                        slice.rest() != null,
                        found == null ? 0 : found.erasedStays()));
    }

    /** Null if the address names a number only, or the reader's role has no dwellings. */
    private @Nullable String dwellingId(Visit visit) {
        String id = visit.query().text(QueryParameter.DWELLING_ID);
        String stay = visit.query().orEmpty("stay");
        return id == null && stay.matches("[0-9]{1,18}") && visit.is(Role.AUTHORITY, Role.MONITOR)
                ? dwellings.idOfStay(visit.scope(), Long.parseLong(stay)).orElse(null)
                : id;
    }

    private Slice<ActivityVersion> staysOfNumber(Visit visit, Year year) {
        ZoneId zone = visit.language().zone();
        String registration = visit.query().text(QueryParameter.REGISTRATION);
        if (registration == null) {
            throw Refused.notFound("Dwelling");
        }
        var during = new ActivityFilter.Between(
                year.atDay(1).atStartOfDay(zone).toInstant(),
                year.plusYears(1).atDay(1).atStartOfDay(zone).toInstant().minus(1, ChronoUnit.MICROS));
        var filter = new ActivityFilter(
                null,
                null,
                visit.query().text(QueryParameter.AUTHORITY_ID),
                Status.FINISHED,
                ActivityFilter.Between.ALWAYS,
                during,
                new ActivityFilter.SearchTerms(registration, null),
                false);
        return queries.ask(
                new ActivityQueries.ListActivities(visit.scope(), filter, Window.first(QueryParameter.MAX_LIMIT)));
    }
}
