package eu.sdep.query.party;

import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryAuthority;
import eu.sdep.api.registry.RegistryPlatform;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.history.Histories;
import eu.sdep.query.party.PartyQueries.ListParties;
import eu.sdep.query.party.PartyQueries.PartyHistory;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.VersionWindow;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
final class RegistryPartyRoutes {
    private final Queries queries;
    private final Histories histories;

    RegistryPartyRoutes(Queries queries, Histories histories) {
        this.queries = queries;
        this.histories = histories;
    }

    @GetMapping("/platforms")
    @Route(
            id = "listPlatforms",
            summary = "Lists the current platforms, newest first",
            action = "list",
            resource = "platform",
            query = {LIMIT, CURSOR})
    Page<RegistryPlatform> platforms(Caller caller, QueryString query) {
        return list(caller, PartyKind.PLATFORM, query).page(RegistryPlatform::of);
    }

    @GetMapping("/platforms/{id}")
    @Route(
            id = "getPlatform",
            summary = "Gives a platform's current version",
            action = "read",
            resource = "platform",
            refusals = 404)
    ResponseEntity<RegistryPlatform> platform(Caller caller, @PathVariable String id) {
        PartyVersion platform = current(caller, PartyKind.PLATFORM, id);
        return Tagged.record(platform.version(), RegistryPlatform.of(platform));
    }

    @GetMapping("/platforms/{id}/versions")
    @Route(
            id = "listPlatformVersions",
            summary = "Lists a platform's versions, oldest first",
            action = "history",
            resource = "platform",
            query = {LIMIT, CURSOR},
            refusals = 404)
    Page<Changed<RegistryPlatform>> platformVersions(Caller caller, @PathVariable String id, QueryString query) {
        return versions(caller, PartyKind.PLATFORM, id, query, RegistryPlatform::of);
    }

    @GetMapping("/authorities")
    @Route(
            id = "listAuthorities",
            summary = "Lists the current authorities, newest first",
            action = "list",
            resource = "authority",
            query = {LIMIT, CURSOR})
    Page<RegistryAuthority> authorities(Caller caller, QueryString query) {
        return list(caller, PartyKind.AUTHORITY, query).page(RegistryAuthority::of);
    }

    @GetMapping("/authorities/{id}")
    @Route(
            id = "getAuthority",
            summary = "Gives an authority's current version",
            action = "read",
            resource = "authority",
            refusals = 404)
    ResponseEntity<RegistryAuthority> authority(Caller caller, @PathVariable String id) {
        PartyVersion authority = current(caller, PartyKind.AUTHORITY, id);
        return Tagged.record(authority.version(), RegistryAuthority.of(authority));
    }

    @GetMapping("/authorities/{id}/versions")
    @Route(
            id = "listAuthorityVersions",
            summary = "Lists an authority's versions, oldest first",
            action = "history",
            resource = "authority",
            query = {LIMIT, CURSOR},
            refusals = 404)
    Page<Changed<RegistryAuthority>> authorityVersions(Caller caller, @PathVariable String id, QueryString query) {
        return versions(caller, PartyKind.AUTHORITY, id, query, RegistryAuthority::of);
    }

    private Slice<PartyVersion> list(Caller caller, PartyKind kind, QueryString query) {
        return queries.ask(new ListParties(Scope.of(caller), kind, null, Window.byCursor(query)));
    }

    private PartyVersion current(Caller caller, PartyKind kind, String id) {
        return queries.ask(new ListParties(Scope.of(caller), kind, id, Window.first(1))).items().stream()
                .findFirst()
                .orElseThrow(() -> Refused.notFound("The " + kind + " was"));
    }

    private <W> Page<Changed<W>> versions(
            Caller caller, PartyKind kind, String id, QueryString query, Function<PartyVersion, W> face) {
        VersionWindow window = VersionWindow.of(query);
        return histories.page(
                new Histories.Kind<>("The " + kind + " was", PartyVersion::version, face),
                window,
                queries.ask(new PartyHistory(Scope.of(caller), kind, id, window)));
    }
}
