package eu.sdep.query.dwelling;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryActivity;
import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.findings.DwellingFilter;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record DwellingRoutes(Queries queries, DwellingQueries dwellings, MonthlyFile monthly) {
    @GetMapping("/dwellings")
    @Route(
            id = "listDwellings",
            summary = "Lists dwellings, most nights first; for authorities and monitors",
            action = "list",
            resource = "dwelling",
            query = {
                QueryParameter.YEAR,
                QueryParameter.AREA_ID,
                QueryParameter.AUTHORITY_ID,
                QueryParameter.REGISTRATION,
                QueryParameter.SEARCH,
                QueryParameter.FORMAT,
                QueryParameter.LIMIT,
                QueryParameter.CURSOR
            })
    RegistryDwelling.@Nullable Listed list(Caller caller, QueryString query, HttpServletResponse response)
            throws IOException {
        Scope scope = Scope.of(caller);
        SheetFormat format = Sheets.asked(query);
        if (format != null) {
            dwellings.export(response, format, scope, DwellingFilter.of(query));
            return null;
        }
        return queries.ask(new DwellingQueries.ListDwellings(
                scope, DwellingFilter.of(query), query.text(QueryParameter.CURSOR), query.limit()));
    }

    @GetMapping("/dwellings/{dwellingId}")
    @Route(
            id = "getDwelling",
            summary = "Gives a dwelling with its stays, a thousand at a time",
            action = "read",
            resource = "dwelling",
            query = {QueryParameter.YEAR, QueryParameter.CURSOR},
            refusals = 404)
    RegistryDwelling.WithStays find(Caller caller, @PathVariable String dwellingId, QueryString query) {
        var window =
                new Window(requireNonNullElse(query.cursor(), Long.MAX_VALUE), 0, QueryParameter.MAX_LIMIT, null, null);
        DwellingQueries.Found found = queries.ask(new DwellingQueries.FindDwelling(
                Scope.of(caller), dwellingId, DwellingFilter.of(query).year(), window));
        Page<RegistryActivity> stays = found.stays().page(RegistryActivity::of);
        return new RegistryDwelling.WithStays(found.dwelling(), stays.items(), stays.next(), found.erasedStays());
    }

    @GetMapping("/statistics/units")
    @Route(
            id = "getUnitStatistics",
            summary = "Gives a month's figures for each dwelling (Art. 12(4)); for statistical offices",
            action = "list",
            resource = "statistics",
            query = {QueryParameter.MONTH, QueryParameter.BY, QueryParameter.SHEET_FORMAT})
    void units(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        caller.require(Role.STATISTICS, Role.READ);
        YearMonth month = query.month(QueryParameter.MONTH);
        if (month == null) {
            throw Refused.query(FieldError.at(QueryParameter.MONTH.key(), "missing", "is required"));
        }
        monthly.send(
                response, Sheets.format(query), caller, month, query.choice(QueryParameter.BY, MonthlyFile.By.class));
    }
}
