package eu.sdep.query.register;

import static eu.sdep.api.input.QueryParameter.AS_OF;
import static eu.sdep.api.input.QueryParameter.AUTHORITY_ID;
import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.FORMAT;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.REGISTRATION;

import eu.sdep.api.input.Ids;
import eu.sdep.api.registry.Changed;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryRegistration;
import eu.sdep.events.StreamId;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.Lookup;
import eu.sdep.infra.log.Lookups;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Sheets;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Moment;
import eu.sdep.query.versions.Records;
import eu.sdep.query.versions.Selection;
import eu.sdep.query.versions.StoredVersion;
import eu.sdep.query.versions.VersionRows;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/registrations")
record RegistrationRoutes(Queries queries, Records records, VersionRows rows, Db db) {
    private static final RegistrationKind KIND = new RegistrationKind();

    @GetMapping
    @Route(
            id = "listRegistrations",
            summary = "Lists the current registrations, newest first; for their authority and monitors",
            action = "list",
            resource = "registration",
            query = {AUTHORITY_ID, REGISTRATION, AS_OF, FORMAT, LIMIT, CURSOR})
    @Nullable
    Page<RegistryRegistration> list(Caller caller, QueryString query, HttpServletResponse response) throws IOException {
        Moment moment = records.moment(caller, query);
        String authorityId = query.text(AUTHORITY_ID);
        String number = query.text(REGISTRATION);
        Function<Window, Slice<StoredVersion>> list = window -> queries.read(
                now -> rows.slice(KIND, moment.scope(), matching(moment.scope(), authorityId, number), window, now));
        SheetFormat format = Sheets.asked(query);
        if (format != null) {
            records.export(KIND, moment, list, format, response);
            return null;
        }
        Slice<StoredVersion> slice = list.apply(moment.page(query));
        return slice.page(KIND.face(slice.items()));
    }

    @GetMapping("/{registrationId}")
    @Route(
            id = "getRegistration",
            summary = "Gives a registration's current version",
            action = "read",
            resource = "registration",
            query = AS_OF,
            refusals = 404)
    ResponseEntity<RegistryRegistration> current(
            Caller caller, @PathVariable String registrationId, QueryString query) {
        return records.current(KIND, caller, query, streamOf(registrationId));
    }

    @GetMapping("/{registrationId}/versions")
    @Route(
            id = "listRegistrationVersions",
            summary = "Lists a registration's versions, oldest first",
            action = "history",
            resource = "registration",
            query = {LIMIT, CURSOR},
            refusals = 404)
    Page<Changed<RegistryRegistration>> versions(
            Caller caller, @PathVariable String registrationId, QueryString query) {
        return records.versions(KIND, caller, query, streamOf(registrationId));
    }

    private Selection matching(Scope scope, @Nullable String authorityId, @Nullable String number) {
        Conditions ofAuthority = new Conditions().andIfGiven("authority_id = ?", authorityId);
        if (number == null) {
            return KIND.all().and(ofAuthority);
        }
        // A number has a digest in each register.
        LongStream digests = Selection.of(
                        "(select distinct client_id as authority_id from party_version where kind = 'authority') registers")
                .and(ofAuthority)
                .and(scope.everVisible(KIND.readers()))
                .select(db, "authority_id", "")
                .query((row, index) -> row.getString(1))
                .list()
                .stream()
                .mapToLong(authority -> Lookup.digest(authority, number));
        return KIND.all().at(new Lookups(db).positions(digests));
    }

    /** An unknown id gives an empty stream, so that it is answered exactly as another authority's is. */
    private StreamId streamOf(String registrationId) {
        String authorityId = !Ids.isClientId(registrationId)
                ? ""
                : queries.read(
                        now -> db.sql("select authority_id from registration_version where registration_id = ? limit 1")
                                .param(registrationId)
                                .query(String.class)
                                .optional()
                                .orElse(""));
        return StreamId.registration(authorityId, registrationId);
    }
}
