package eu.sdep.query.register;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Ids;
import eu.sdep.api.registry.AuthoritySettings;
import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.web.Tagged;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
record SettingsRoutes(Queries queries, EventLog log, Db db) {
    private static final Readers READERS = new Readers("an authority's settings", Readers.REGISTRATIONS.byRole());

    @GetMapping(Face.REGISTRY_ROOT + "/authorities/{id}/settings")
    @Route(
            id = "getAuthoritySettings",
            summary = "Gives an authority's settings; for that authority and monitors",
            action = "read",
            resource = "settings",
            refusals = 404)
    ResponseEntity<AuthoritySettings> settings(Caller caller, @PathVariable String id) {
        Conditions visible = Scope.of(caller).everVisible(READERS);
        // An authority has its settings before its first write makes it a party.
        boolean own = caller.has(Role.AUTHORITY) && caller.id().equals(id);
        if (!own && !(Ids.isClientId(id) && isAuthority(visible.and("authority_id = ?", id)))) {
            throw Refused.notFound("Authority");
        }
        return log.last(StreamId.settings(id))
                .map(entry ->
                        Tagged.record(entry.asVersion(), AuthoritySettings.of((AuthoritySettingsSet) entry.event())))
                .orElseGet(() -> ResponseEntity.ok(AuthoritySettings.DEFAULT));
    }

    private boolean isAuthority(Conditions wanted) {
        return queries.read(now ->
                db.count("(select client_id as authority_id from party_version where kind = 'authority') known", wanted)
                        > 0);
    }
}
