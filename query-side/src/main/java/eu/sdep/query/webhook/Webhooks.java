package eu.sdep.query.webhook;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.input.WebhookTerms;
import eu.sdep.api.model.ChangeType;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryDelivery;
import eu.sdep.api.registry.RegistryWebhook;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.settings.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What a platform or an authority can do with its webhooks. Another client's webhook is not found. */
@Component
public final class Webhooks {
    public static final String MIGRATIONS = "webhooks";

    private static final int MAX_OF_ONE_CLIENT = 10;
    private static final int MAX_TESTS_AT_ONCE = 16;

    private final Db db;
    private final EventLog log;
    private final Directory directory;
    private final Sender sender;
    private final DeliveryLog deliveries;
    private final Destinations destinations;
    private final boolean builtInIssuer;
    private final Set<String> testingClients = new HashSet<>();

    Webhooks(Db db, EventLog log, Directory directory, Sender sender, Settings settings) {
        this.db = db;
        this.log = log;
        this.directory = directory;
        this.sender = sender;
        this.deliveries = new DeliveryLog(db);
        this.destinations = new Destinations(settings.webhookHosts());
        this.builtInIssuer = settings.tokens().oidc() == null;
    }

    private record Numbered(long number, RegistryWebhook webhook) {}

    /**
     * The only answer that holds the secret.
     *
     * @param after where to start; null for now
     */
    public RegistryWebhook create(Caller caller, WebhookTerms terms, @Nullable Long after) {
        requireActiveWriter(caller);
        check(terms, after);
        UUID id = UUID.randomUUID();
        SigningSecret secret = SigningSecret.generate();
        return db.inTransaction(() -> {
            db.lock(AdvisoryLock.WEBHOOKS);
            if (db.count("webhook", ownedBy(caller)) >= MAX_OF_ONE_CLIENT) {
                throw new Refused(
                        Cause.CONFLICT, "A client may have " + MAX_OF_ONE_CLIENT + " webhooks; delete one first");
            }
            db.sql("""
                    insert into webhook (roles, url, types, area_ids, platform_ids, active, id, client_id, secret, position, registration, last_cut)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::uuid, (select coalesce(max(id), 0) from log_cut))""")
                    .params(columns(caller, terms))
                    .params(id, caller.id(), secret.text(), after == null ? log.head() : after)
                    .param(registration(caller))
                    .update();
            return show(id, secret.text());
        });
    }

    /** Oldest first. */
    public Page<RegistryWebhook> list(Caller caller, @Nullable Long cursor, int limit) {
        requireOwner(caller, Role.READ);
        return Page.of(
                shown(ownedBy(caller).andIfGiven("number > ?", cursor), null),
                limit,
                Numbered::number,
                Numbered::webhook);
    }

    public RegistryWebhook get(Caller caller, String id) {
        requireOwner(caller, Role.READ);
        return show(find(caller, id, "").id(), null);
    }

    /**
     * Replaces the terms and ends a back-off.
     *
     * @param after where to go on from; null for where it is
     */
    public RegistryWebhook change(
            Caller caller, String id, WebhookTerms terms, @Nullable Long after, Precondition precondition) {
        requireActiveWriter(caller);
        return db.inTransaction(() -> {
            UUID found = lock(caller, id, precondition);
            check(terms, after);
            db.sql(
                            "update webhook set roles = ?, url = ?, types = ?, area_ids = ?, platform_ids = ?, active = ? where id = ?")
                    .params(columns(caller, terms))
                    .param(found)
                    .update();
            return restart(found, after);
        });
    }

    /** Delivers everything after the position, in order, whether or not it was delivered before. */
    RegistryWebhook redeliver(Caller caller, String id, long after) {
        requireActiveWriter(caller);
        return db.inTransaction(() -> {
            UUID found = lock(caller, id, Precondition.NONE);
            checkPosition(after);
            return restart(found, after);
        });
    }

    public void delete(Caller caller, String id, Precondition precondition) {
        requireOwner(caller, Role.WRITE);
        db.transact(() -> db.sql("delete from webhook where id = ?")
                .param(lock(caller, id, precondition))
                .update());
    }

    /** Sends a test event now, also while paused, and waits for the outcome. */
    public RegistryDelivery test(Caller caller, String id) {
        requireActiveWriter(caller);
        Subscription webhook = find(caller, id, "");
        synchronized (testingClients) {
            if (testingClients.size() >= MAX_TESTS_AT_ONCE || !testingClients.add(caller.id())) {
                throw new Refused(Cause.RATE_LIMITED, "Other test calls are under way; try again shortly");
            }
        }
        try {
            return deliveries
                    .add(webhook.id(), null, sender.send(webhook, CloudEvent.test(webhook.id())))
                    .orElseThrow(Webhooks::notFound);
        } finally {
            synchronized (testingClients) {
                testingClients.remove(caller.id());
            }
        }
    }

    /** Newest first. */
    public Page<RegistryDelivery> deliveries(Caller caller, String id, @Nullable Long cursor, int limit) {
        requireOwner(caller, Role.READ);
        return deliveries.page(find(caller, id, "").id(), cursor, limit);
    }

    static void requireOwner(Caller caller, Role access) {
        caller.require(access);
        if (roles(caller).isEmpty()) {
            throw new Refused(Cause.FORBIDDEN, "Access forbidden: only platforms and authorities have webhooks");
        }
    }

    private void requireActiveWriter(Caller caller) {
        // A webhook reads on its owner's behalf.
        requireOwner(caller.require(Role.READ), Role.WRITE);
        if (Subscription.isDeactivated(caller.id(), roles(caller), directory)) {
            throw new Refused(
                    Cause.FORBIDDEN, "Access forbidden: a deactivated platform or authority gets no deliveries");
        }
    }

    private static Set<Role> roles(Caller caller) {
        return Subscription.OWNERS.stream().filter(caller::has).collect(Collectors.toSet());
    }

    private static Conditions ownedBy(Caller caller) {
        return new Conditions().and("client_id = ?", caller.id());
    }

    private @Nullable UUID registration(Caller caller) {
        if (!builtInIssuer) {
            return null;
        }
        return db.sql("select registration from client where id = ? for key share")
                .param(caller.id())
                .query((row, index) -> row.getObject(1, UUID.class))
                .optional()
                .orElseThrow(() -> new Refused(Cause.UNAUTHENTICATED, "Invalid token: its client was removed"));
    }

    private void check(WebhookTerms terms, @Nullable Long after) {
        destinations.fault(terms.url()).ifPresent(fault -> {
            throw Refused.body(FieldError.at("url", "value_error", fault));
        });
        if (after != null) {
            checkPosition(after);
        }
    }

    private void checkPosition(long after) {
        long head = log.head();
        if (after < 0 || after > head) {
            throw Refused.body(FieldError.at("after", "value_error", "must be a log position from 0 to " + head));
        }
    }

    private static List<Object> columns(Caller caller, WebhookTerms terms) {
        return List.of(
                roles(caller).stream().map(Role::name).toArray(String[]::new),
                terms.url(),
                terms.types().stream().map(ChangeType::name).toArray(String[]::new),
                terms.areaIds().toArray(String[]::new),
                terms.platformIds().toArray(String[]::new),
                terms.active());
    }

    /** The version rises, so that a delivery that is under way does not move the position. */
    private RegistryWebhook restart(UUID id, @Nullable Long after) {
        db.sql(
                        "update webhook set version = version + 1, position = coalesce(?::bigint, position), failures = 0, due_at = now() where id = ?")
                .param(after)
                .param(id)
                .update();
        return show(id, null);
    }

    private UUID lock(Caller caller, String id, Precondition precondition) {
        Subscription webhook = find(caller, id, " for update");
        precondition.check(webhook.version());
        return webhook.id();
    }

    private Subscription find(Caller caller, String id, String locking) {
        return db.sql("select * from webhook where client_id = ? and id = ?" + locking)
                .params(caller.id(), parse(id))
                .query(Subscription::read)
                .optional()
                .orElseThrow(Webhooks::notFound);
    }

    private static UUID parse(String id) {
        try {
            return UUID.fromString(id);
        } catch (IllegalArgumentException malformed) {
            throw notFound();
        }
    }

    private RegistryWebhook show(UUID id, @Nullable String secret) {
        return shown(new Conditions().and("id = ?", id), secret).stream()
                .findAny()
                .orElseThrow(Webhooks::notFound)
                .webhook();
    }

    private List<Numbered> shown(Conditions where, @Nullable String secret) {
        return db.sql("""
                select * from webhook cross join lateral (
                    select count(*) as attempts, avg((outcome = 'delivered')::integer)::float8 as success_rate
                    from webhook_delivery where webhook_id = webhook.id) recent
                """ + "where " + where.sql() + " order by number")
                .params(where.values())
                .query((row, index) -> {
                    Subscription webhook = Subscription.read(row, index);
                    WebhookTerms terms = webhook.terms();
                    boolean retries = terms.active() && webhook.failures() > 0;
                    var shown = new RegistryWebhook(
                            webhook.id().toString(),
                            webhook.version(),
                            terms.url(),
                            terms.types().stream().map(ChangeType::toString).toList(),
                            terms.areaIds(),
                            terms.platformIds(),
                            terms.active(),
                            webhook.position(),
                            webhook.failures(),
                            retries ? Timestamps.format(Db.instant(row, "due_at")) : null,
                            row.getInt("attempts"),
                            row.getObject("success_rate", Double.class),
                            secret);
                    return new Numbered(row.getLong("number"), shown);
                })
                .list();
    }

    private static Refused notFound() {
        return Refused.notFound("Webhook");
    }
}
