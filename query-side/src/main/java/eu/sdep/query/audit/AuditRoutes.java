package eu.sdep.query.audit;

import static eu.sdep.api.input.QueryParameter.ACTOR;
import static eu.sdep.api.input.QueryParameter.AFTER;
import static eu.sdep.api.input.QueryParameter.CLIENT_ID;
import static eu.sdep.api.input.QueryParameter.CURSOR;
import static eu.sdep.api.input.QueryParameter.EVENT_TYPE;
import static eu.sdep.api.input.QueryParameter.LIMIT;
import static eu.sdep.api.input.QueryParameter.REQUEST_ID;
import static eu.sdep.api.input.QueryParameter.STREAM;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryEvent;
import eu.sdep.api.registry.RegistryRequest;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.log.EventType;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.StoredJson;
import eu.sdep.infra.requestlog.LoggedRequest;
import eu.sdep.infra.requestlog.RequestLog;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.audit.AuditQueries.ListEvents;
import eu.sdep.query.audit.AuditQueries.ListRequests;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Scope;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT)
record AuditRoutes(Queries queries) {
    @GetMapping("/events")
    @Route(
            id = "listEvents",
            summary = "Gives the log in order; for auditors",
            action = "list",
            resource = "event",
            query = {AFTER, EVENT_TYPE, STREAM, ACTOR, LIMIT, CURSOR})
    Page<RegistryEvent> events(Caller caller, QueryString query) {
        long after = Math.max(query.number(AFTER, 0), requireNonNullElse(query.cursor(), 0L));
        int limit = query.limit();
        List<LogEntry> entries = queries.ask(new ListEvents(
                Scope.of(caller), after, query.text(EVENT_TYPE), query.text(STREAM), query.text(ACTOR), limit));
        return Page.of(entries, limit, LogEntry::position, AuditRoutes::event);
    }

    @GetMapping("/requests")
    @Route(
            id = "listRequests",
            summary = "Gives the request log, newest first; for auditors",
            action = "list",
            resource = "request",
            query = {CLIENT_ID, REQUEST_ID, LIMIT, CURSOR})
    Page<RegistryRequest> requests(Caller caller, QueryString query) {
        int limit = query.limit();
        List<RequestLog.Row> rows = queries.ask(new ListRequests(
                Scope.of(caller),
                query.cursor(),
                query.text(CLIENT_ID),
                query.parsed(REQUEST_ID, "a UUID", UUID::fromString),
                limit));
        return Page.of(rows, limit, RequestLog.Row::id, AuditRoutes::request);
    }

    private static RegistryEvent event(LogEntry entry) {
        return new RegistryEvent(
                entry.position(),
                EventType.of(entry.event()).name(),
                Timestamps.format(entry.time()),
                entry.origin().actor(),
                entry.origin().requestId(),
                entry.stream().value(),
                entry.version(),
                StoredJson.MAPPER.readTree(entry.leaf()).required("data"),
                Base64.getEncoder().encodeToString(entry.leaf()));
    }

    private static RegistryRequest request(RequestLog.Row row) {
        LoggedRequest request = row.request();
        return new RegistryRequest(
                row.id(),
                Timestamps.format(request.timestamp()),
                request.requestId().toString(),
                request.clientId(),
                request.roles(),
                request.resourceType(),
                request.action(),
                request.httpMethod(),
                request.path(),
                request.httpStatusCode(),
                request.statusCode(),
                request.durationMs());
    }
}
