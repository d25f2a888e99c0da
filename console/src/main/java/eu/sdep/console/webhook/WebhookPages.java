package eu.sdep.console.webhook;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.WebhookTerms;
import eu.sdep.api.model.ChangeType;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryDelivery;
import eu.sdep.api.registry.RegistryWebhook;
import eu.sdep.console.page.Form;
import eu.sdep.console.page.Visit;
import eu.sdep.infra.web.Route;
import eu.sdep.query.webhook.Webhooks;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Visit.ROOT + "/webhooks")
public record WebhookPages(Webhooks webhooks) {
    public record ListView(Form form, List<RegistryWebhook> webhooks) {}

    public record Detail(RegistryWebhook webhook, Form form, Page<RegistryDelivery> deliveries) {}

    public static String state(Visit visit, RegistryWebhook webhook) {
        if (!webhook.active()) {
            return visit.t("webhook.paused");
        }
        return visit.t(webhook.failures() > 0 ? "webhook.failing" : "webhook.active");
    }

    public static @Nullable String successRate(RegistryWebhook webhook) {
        return webhook.successRate() == null ? null : Math.round(webhook.successRate() * 100) + "%";
    }

    @GetMapping
    @Route(id = "webhooksPage", summary = "Lists webhooks", action = "list", resource = "webhook")
    ResponseEntity<String> list(Visit visit) {
        return list(visit, Form.EMPTY);
    }

    /** Answers with the page itself, since this is the only time that the secret is known. */
    @PostMapping
    @Route(id = "addWebhook", summary = "Adds a webhook", action = "create", resource = "webhook")
    ResponseEntity<String> add(Visit visit, Form form) {
        try {
            RegistryWebhook added = webhooks.create(visit.caller(), terms(form), null);
            return detail(visit, added, filledIn(added));
        } catch (Refused refused) {
            return list(visit, form.refused(refused));
        }
    }

    @GetMapping("/{id}")
    @Route(id = "webhookPage", summary = "A webhook with its deliveries", action = "read", resource = "webhook")
    ResponseEntity<String> detail(Visit visit, @PathVariable String id) {
        RegistryWebhook webhook = webhooks.get(visit.caller(), id);
        return detail(visit, webhook, filledIn(webhook));
    }

    @PostMapping("/{id}")
    @Route(id = "saveWebhook", summary = "Changes a webhook", action = "update", resource = "webhook")
    ResponseEntity<String> change(Visit visit, Form form, @PathVariable String id) {
        try {
            Integer after = form.number("after", 0, Integer.MAX_VALUE);
            webhooks.change(
                    visit.caller(), id, terms(form), after == null ? null : after.longValue(), Precondition.NONE);
            return Visit.goTo(Visit.link("/webhooks/" + id, "done", "saved"));
        } catch (Refused refused) {
            return detail(visit, webhooks.get(visit.caller(), id), form.refused(refused));
        }
    }

    @PostMapping("/{id}/test")
    @Route(id = "tryWebhook", summary = "Makes a test call", action = "test", resource = "webhook")
    ResponseEntity<String> test(Visit visit, Form form, @PathVariable String id) {
        webhooks.test(visit.caller(), id);
        return Visit.goTo(Visit.link("/webhooks/" + id, "done", "tested"));
    }

    @PostMapping("/{id}/delete")
    @Route(id = "removeWebhook", summary = "Deletes a webhook", action = "delete", resource = "webhook")
    ResponseEntity<String> delete(Visit visit, Form form, @PathVariable String id) {
        webhooks.delete(visit.caller(), id, Precondition.NONE);
        return Visit.goTo(Visit.link("/webhooks", "done", "deleted"));
    }

    private ResponseEntity<String> list(Visit visit, Form form) {
        Page<RegistryWebhook> all = webhooks.list(visit.caller(), null, Visit.PAGE_SIZE);
        return visit.show(form.status(), "webhook/list", new ListView(form, all.items()));
    }

    private ResponseEntity<String> detail(Visit visit, RegistryWebhook webhook, Form form) {
        Page<RegistryDelivery> deliveries =
                webhooks.deliveries(visit.caller(), webhook.id(), visit.query().cursor(), Visit.PAGE_SIZE);
        return visit.show(form.status(), "webhook/detail", new Detail(webhook, form, deliveries));
    }

    private static WebhookTerms terms(Form form) {
        return new WebhookTerms(
                form.value("url").strip(),
                Arrays.stream(ChangeType.values())
                        .filter(type -> form.filledIn(type.toString()) != null)
                        .toList(),
                ids(form, "areaIds"),
                ids(form, "platformIds"),
                form.filledIn("paused") == null);
    }

    private static List<String> ids(Form form, String field) {
        return Arrays.stream(form.value(field).split("[\\s,;]+"))
                .filter(id -> !id.isEmpty())
                .toList();
    }

    private static Form filledIn(RegistryWebhook webhook) {
        Form form = Form.EMPTY
                .with("url", webhook.url())
                .with("areaIds", String.join(", ", webhook.areaIds()))
                .with("platformIds", String.join(", ", webhook.platformIds()))
                .with("paused", webhook.active() ? null : "on");
        for (String type : webhook.types()) {
            form = form.with(type, "on");
        }
        return form;
    }
}
