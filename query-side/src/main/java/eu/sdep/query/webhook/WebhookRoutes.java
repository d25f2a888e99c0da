package eu.sdep.query.webhook;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryDelivery;
import eu.sdep.api.registry.RegistryWebhook;
import eu.sdep.api.registry.WebhookReader;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Face;
import eu.sdep.infra.web.QueryString;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import jakarta.servlet.http.HttpServletRequest;
import java.io.InputStream;
import java.net.URI;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(WebhookRoutes.PATH)
record WebhookRoutes(Webhooks webhooks, EventLog log) {
    static final String PATH = Face.REGISTRY_ROOT + "/webhooks";
    private static final String RESOURCE = "webhook";

    @PostMapping
    @Route(
            id = "createWebhook",
            summary = "Creates a webhook and gives its secret, once; for platforms and authorities",
            action = "create",
            resource = RESOURCE,
            refusals = 409,
            body = RegistryWebhook.Request.class,
            status = 201)
    ResponseEntity<RegistryWebhook> create(Caller caller, HttpServletRequest request) {
        WebhookReader.Wanted wanted = WebhookReader.webhook(body(caller, request));
        RegistryWebhook created = webhooks.create(caller, wanted.terms(), wanted.after());
        return written(HttpStatus.CREATED)
                .location(URI.create(PATH + "/" + created.id()))
                .body(created);
    }

    @GetMapping
    @Route(
            id = "listWebhooks",
            summary = "Lists the caller's webhooks, oldest first",
            action = "list",
            resource = RESOURCE,
            query = {QueryParameter.LIMIT, QueryParameter.CURSOR})
    Page<RegistryWebhook> list(Caller caller, QueryString query) {
        return webhooks.list(caller, query.cursor(), query.limit());
    }

    @GetMapping("/{id}")
    @Route(
            id = "getWebhook",
            summary = "Gives a webhook, with how far it has got and its success rate",
            action = "read",
            resource = RESOURCE,
            refusals = 404)
    ResponseEntity<RegistryWebhook> get(Caller caller, @PathVariable String id) {
        RegistryWebhook webhook = webhooks.get(caller, id);
        return ResponseEntity.ok()
                .eTag(Precondition.entityTagOf(webhook.version(), webhook))
                .body(webhook);
    }

    @PutMapping("/{id}")
    @Route(
            id = "changeWebhook",
            summary = "Replaces a webhook's URL and filters, or pauses it",
            action = "update",
            resource = RESOURCE,
            refusals = {404, 412},
            body = RegistryWebhook.Request.class)
    ResponseEntity<RegistryWebhook> change(
            Caller caller, @PathVariable String id, Precondition precondition, HttpServletRequest request) {
        WebhookReader.Wanted wanted = WebhookReader.webhook(body(caller, request));
        return written(HttpStatus.OK).body(webhooks.change(caller, id, wanted.terms(), wanted.after(), precondition));
    }

    @DeleteMapping("/{id}")
    @Route(
            id = "deleteWebhook",
            summary = "Deletes a webhook and its delivery log",
            action = "delete",
            resource = RESOURCE,
            refusals = {404, 412})
    ResponseEntity<Void> delete(Caller caller, @PathVariable String id, Precondition precondition) {
        webhooks.delete(caller, id, precondition);
        return Written.nothing(log.head());
    }

    @PostMapping("/{id}/test")
    @Route(
            id = "testWebhook",
            summary = "Sends a test event and gives the outcome",
            action = "test",
            resource = RESOURCE,
            refusals = 404)
    ResponseEntity<RegistryDelivery> test(Caller caller, @PathVariable String id) {
        return written(HttpStatus.OK).body(webhooks.test(caller, id));
    }

    @PostMapping("/{id}/redeliver")
    @Route(
            id = "redeliverWebhook",
            summary = "Delivers again from a position",
            action = "update",
            resource = RESOURCE,
            refusals = 404,
            body = RegistryWebhook.Redelivery.class)
    ResponseEntity<RegistryWebhook> redeliver(Caller caller, @PathVariable String id, HttpServletRequest request) {
        long after = WebhookReader.redelivery(body(caller, request));
        return written(HttpStatus.OK).body(webhooks.redeliver(caller, id, after));
    }

    @GetMapping("/{id}/deliveries")
    @Route(
            id = "listWebhookDeliveries",
            summary = "Lists a webhook's latest attempts, newest first",
            action = "history",
            resource = RESOURCE,
            query = {QueryParameter.LIMIT, QueryParameter.CURSOR},
            refusals = 404)
    Page<RegistryDelivery> deliveries(Caller caller, @PathVariable String id, QueryString query) {
        return webhooks.deliveries(caller, id, query.cursor(), query.limit());
    }

    private static InputStream body(Caller caller, HttpServletRequest request) {
        Webhooks.requireOwner(caller, Role.WRITE);
        return Bodies.open(request, Bodies.MAX_SMALL_BYTES);
    }

    private ResponseEntity.BodyBuilder written(HttpStatus status) {
        return Written.status(status.value(), log.head());
    }
}
