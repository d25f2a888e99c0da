package eu.sdep.query.order;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryOrder;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.directory.CaseFiles;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.query.proof.ProofQueries;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Slice;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.versions.Records;
import eu.sdep.query.versions.StoredVersion;
import eu.sdep.query.versions.VersionRows;
import eu.sdep.query.web.Tagged;
import eu.sdep.verifier.ReceiptVerifier;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/orders")
record OrderRoutes(Queries queries, Records records, VersionRows rows, OrderKind kind, CaseFiles files, EventLog log) {
    private static final String IS_OVERDUE = """
            status in ('issued', 'acknowledged') and exists (
                select from order_version step where step.order_id = order_version.order_id and step.due_at < now())""";

    @GetMapping
    @Route(
            id = "listOrders",
            summary = "Lists orders, the last changed first; for their authority, their platform and monitors",
            action = "list",
            resource = "order",
            query = {
                QueryParameter.ORDER_STATUS,
                QueryParameter.OVERDUE,
                QueryParameter.PLATFORM_ID,
                QueryParameter.AUTHORITY_ID,
                QueryParameter.CASE_ID,
                QueryParameter.LIMIT,
                QueryParameter.CURSOR
            })
    Page<RegistryOrder> list(Caller caller, QueryString query) {
        Scope scope = Scope.of(caller);
        Conditions where = new Conditions()
                .andIfGiven(
                        "status = ?",
                        Objects.toString(query.choice(QueryParameter.ORDER_STATUS, OrderEvent.Stage.class), null))
                .andIfGiven("(" + IS_OVERDUE + ") = ?", query.flag(QueryParameter.OVERDUE))
                .andIfGiven("platform_id = ?", query.text(QueryParameter.PLATFORM_ID))
                .andIfGiven("authority_id = ?", query.text(QueryParameter.AUTHORITY_ID));
        String caseId = query.text(QueryParameter.CASE_ID);
        if (caseId != null) {
            Conditions own = scope.everVisible(Readers.CASES).and("case_id = ?", caseId);
            where.and(
                    "order_id in (select order_id from case_order where " + own.sql() + ")",
                    own.values().toArray());
        }
        Slice<StoredVersion> slice =
                queries.read(now -> rows.slice(kind, scope, kind.all().and(where), Window.byCursor(query), now));
        return new Slice<>(shown(scope, slice.items()), slice.rest()).page(order -> order);
    }

    @GetMapping("/{orderId}")
    @Route(id = "getOrder", summary = "Gives an order", action = "read", resource = "order", refusals = 404)
    ResponseEntity<RegistryOrder> find(Caller caller, @PathVariable String orderId) {
        Scope scope = Scope.of(caller);
        StoredVersion last = last(scope, orderId);
        return Tagged.record(last.version(), shown(scope, List.of(last)).get(0));
    }

    @GetMapping("/{orderId}/receipt")
    @Route(
            id = "getOrderReceipt",
            summary = "Gives offline proof of what was ordered and answered, and when",
            action = "read",
            resource = "receipt",
            refusals = 404)
    RegistryOrder.Receipts receipt(Caller caller, @PathVariable String orderId) {
        Scope scope = Scope.of(caller);
        StreamId stream = last(scope, orderId).entry().stream();
        Collection<EventLog.Latest> events = log.withDetails(
                        log.stream(stream).stream().mapToLong(LogEntry::position), scope.authorityId())
                .values();
        return new RegistryOrder.Receipts(
                queries.ask(new ProofQueries.ProveEvents(events)),
                queries.ask(new ProofQueries.SignWith(ReceiptVerifier.extension(stream.value(), events.size()))));
    }

    private StoredVersion last(Scope scope, String orderId) {
        return records.version(kind, scope, StreamId.order(orderId), null).orElseThrow(() -> Refused.notFound("Order"));
    }

    private List<RegistryOrder> shown(Scope scope, List<StoredVersion> versions) {
        return files.orders(versions.stream().map(StoredVersion::entry).toList(), scope.authorityId(), Instant.now());
    }
}
