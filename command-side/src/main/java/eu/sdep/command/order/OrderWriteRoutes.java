package eu.sdep.command.order;

import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.RegistryOrder;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.CaseFiles;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Face.REGISTRY_ROOT + "/orders")
record OrderWriteRoutes(Orders orders, CaseFiles files) {
    @PostMapping
    @Route(
            id = "issueOrder",
            summary = "Orders a platform to remove listings or to give information; for authorities",
            action = "create",
            resource = "order",
            refusals = {404, 409},
            body = RegistryOrder.Request.class,
            status = 201)
    ResponseEntity<RegistryOrder> issue(Caller caller, RetryKey key, HttpServletRequest request) {
        caller.requireNamedWriter(Role.AUTHORITY);
        LogEntry issued =
                orders.issue(caller, RegistryOrder.Request.read(Bodies.open(request, Bodies.MAX_SMALL_BYTES)), key);
        return Written.status(HttpStatus.CREATED.value(), issued.position())
                .location(URI.create(
                        Face.REGISTRY_ROOT + "/orders/" + issued.stream().recordId()))
                .body(shown(issued, caller.id()));
    }

    @PostMapping("/{orderId}/acknowledge")
    @Route(
            id = "acknowledgeOrder",
            summary = "Confirms that an order has arrived; for its platform",
            action = "acknowledge",
            resource = "order",
            refusals = {404, 409})
    ResponseEntity<RegistryOrder> acknowledge(Caller caller, @PathVariable String orderId, RetryKey key) {
        return ok(orders.acknowledge(caller, orderId, key), null);
    }

    @PostMapping("/{orderId}/answer")
    @Route(
            id = "answerOrder",
            summary = "Says that the platform has complied, or contests the order; for its platform",
            action = "answer",
            resource = "order",
            refusals = {404, 409},
            body = RegistryOrder.Answer.class)
    ResponseEntity<RegistryOrder> answer(
            Caller caller, @PathVariable String orderId, RetryKey key, HttpServletRequest request) {
        caller.require(Role.PLATFORM, Role.WRITE);
        return ok(
                orders.answer(
                        caller, orderId, RegistryOrder.Answer.read(Bodies.open(request, Bodies.MAX_SMALL_BYTES)), key),
                null);
    }

    @PostMapping("/{orderId}/withdraw")
    @Route(
            id = "withdrawOrder",
            summary = "Withdraws an order that has not been complied with; for its authority",
            action = "withdraw",
            resource = "order",
            refusals = {404, 409})
    ResponseEntity<RegistryOrder> withdraw(Caller caller, @PathVariable String orderId, RetryKey key) {
        return ok(orders.withdraw(caller, orderId, key), caller.id());
    }

    private ResponseEntity<RegistryOrder> ok(LogEntry step, @Nullable String authorityId) {
        return Written.status(HttpStatus.OK.value(), step.position()).body(shown(step, authorityId));
    }

    private RegistryOrder shown(LogEntry step, @Nullable String authorityId) {
        return files.orders(List.of(step), authorityId, step.time()).get(0);
    }
}
