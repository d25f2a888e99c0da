package eu.sdep.query.party;

import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.LIMIT;

import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryAuthority;
import eu.sdep.api.registry.RegistryPlatform;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.versions.Records;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record RegistryPartyRoutes(Records records) {

    @GetMapping("/platforms")
    @Route(
            id = "listPlatforms",
            summary = "Lists the current platforms, newest first",
            action = "list",
            resource = "platform",
            query = {LIMIT, CURSOR})
    Page<RegistryPlatform> platforms(Caller caller, QueryString query) {
        return records.page(PartyRecords.PLATFORMS, caller, query);
    }

    @GetMapping("/platforms/{id}")
    @Route(
            id = "getPlatform",
            summary = "Gives a platform's current version",
            action = "read",
            resource = "platform",
            refusals = 404)
    ResponseEntity<RegistryPlatform> platform(Caller caller, @PathVariable String id, QueryString query) {
        return records.current(PartyRecords.PLATFORMS, caller, query, StreamId.party(PartyKind.PLATFORM, id));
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
        return records.versions(PartyRecords.PLATFORMS, caller, query, StreamId.party(PartyKind.PLATFORM, id));
    }

    @GetMapping("/authorities")
    @Route(
            id = "listAuthorities",
            summary = "Lists the current authorities, newest first",
            action = "list",
            resource = "authority",
            query = {LIMIT, CURSOR})
    Page<RegistryAuthority> authorities(Caller caller, QueryString query) {
        return records.page(PartyRecords.AUTHORITIES, caller, query);
    }

    @GetMapping("/authorities/{id}")
    @Route(
            id = "getAuthority",
            summary = "Gives an authority's current version",
            action = "read",
            resource = "authority",
            refusals = 404)
    ResponseEntity<RegistryAuthority> authority(Caller caller, @PathVariable String id, QueryString query) {
        return records.current(PartyRecords.AUTHORITIES, caller, query, StreamId.party(PartyKind.AUTHORITY, id));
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
        return records.versions(PartyRecords.AUTHORITIES, caller, query, StreamId.party(PartyKind.AUTHORITY, id));
    }
}
