package eu.sdep.query.webhook;

import eu.sdep.infra.database.Db;
import java.util.List;
import java.util.UUID;

/**
 * The sole right, among all nodes, to deliver for a webhook. It runs out if its node dies. Once the owner has changed or
 * deleted the webhook, its holder can only give it back.
 */
record Lease(Db db, UUID token, Subscription webhook) {
    /** Far longer than a call may take. */
    private static final String RENEWED = "leased_until = now() + interval '45 seconds'";

    /** Takes the webhooks that have waited longest, of those that are failing or of those that are not. */
    static List<Lease> takeDue(Db db, boolean failing, int limit) {
        UUID token = UUID.randomUUID();
        return db.sql("update webhook set lease = ?, " + RENEWED + """
                 where id = any(array(
                    select id from webhook
                    where active and due_at <= now() and leased_until <= now() and (failures > 0) = ?
                        and position < (select max(position) from event)
                    order by leased_until limit ? for no key update skip locked))
                returning *""")
                .params(token, failing, limit)
                .query((row, index) -> new Lease(db, token, Subscription.read(row, index)))
                .list();
    }

    /** False if nothing more may be sent under this lease. */
    boolean renew() {
        return set(RENEWED);
    }

    /** Also renews. */
    boolean delivered(long position) {
        return set("position = ?, failures = 0, " + RENEWED, position);
    }

    void failed(int failures) {
        set(
                "failures = ?, due_at = now() + ? * interval '1 second'",
                failures,
                Attempt.pauseAfter(failures).toSeconds());
    }

    void pauseWebhook() {
        set("active = false, version = version + 1");
    }

    void giveBack() {
        db.sql("update webhook set lease = null, leased_until = now() where id = ? and lease = ?")
                .params(webhook.id(), token)
                .update();
    }

    private boolean set(String columns, Object... values) {
        return db.sql("update webhook set " + columns + " where id = ? and lease = ? and version = ?")
                        .params(values)
                        .params(webhook.id(), token, webhook.version())
                        .update()
                == 1;
    }
}
