package eu.sdep.query.webhook;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.Page;
import eu.sdep.api.registry.RegistryDelivery;
import eu.sdep.infra.database.Db;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The latest attempts of each webhook. */
record DeliveryLog(Db db) {
    private static final int KEPT = 1000;

    /** Empty if the webhook is gone. */
    Optional<RegistryDelivery> add(UUID webhook, @Nullable Long position, Attempt attempt) {
        return db.sql("""
                with counted as (update webhook set last_attempt = last_attempt + 1 where id = ? returning id, last_attempt),
                trimmed as (delete from webhook_delivery using counted where webhook_id = id and number = last_attempt - ?)
                insert into webhook_delivery (webhook_id, number, position, outcome, status, duration_ms)
                select id, last_attempt, ?::bigint, ?, ?::integer, ? from counted
                returning *""")
                .param(webhook)
                .param(KEPT)
                .param(position)
                .param(attempt.outcome().toString())
                .param(attempt.status())
                .param(attempt.took().toMillis())
                .query(DeliveryLog::delivery)
                .optional();
    }

    Page<RegistryDelivery> page(UUID webhook, @Nullable Long cursor, int limit) {
        List<RegistryDelivery> rows = db.sql(
                        "select * from webhook_delivery where webhook_id = ? and number < ? order by number desc limit ?")
                .params(webhook, requireNonNullElse(cursor, Long.MAX_VALUE), limit + 1)
                .query(DeliveryLog::delivery)
                .list();
        return Page.of(rows, limit, RegistryDelivery::number, row -> row);
    }

    private static RegistryDelivery delivery(ResultSet row, int index) throws SQLException {
        return new RegistryDelivery(
                row.getLong("number"),
                Timestamps.format(Db.instant(row, "attempted_at")),
                row.getObject("position", Long.class),
                row.getString("outcome"),
                row.getObject("status", Integer.class),
                row.getInt("duration_ms"));
    }
}
