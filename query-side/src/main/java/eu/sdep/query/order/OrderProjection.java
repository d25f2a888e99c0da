package eu.sdep.query.order;

import eu.sdep.events.OrderEvent;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.versions.VersionTable;
import java.time.Instant;
import java.util.List;

/** Keeps the versions of orders. */
public record OrderProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        new VersionTable(db, "order_version")
                .apply(
                        batch,
                        OrderEvent.class,
                        OrderEvent.class,
                        "due_at, authority_id, platform_id, order_id, status",
                        (row, order, position) -> {
                            Instant dueAt = order instanceof OrderEvent.OrderIssued issued ? issued.dueAt() : null;
                            if (order instanceof OrderEvent.OrderOverdue) {
                                // A node's clock may be ahead of the database's.
                                dueAt = Instant.EPOCH;
                            }
                            (dueAt == null ? row.absent() : row.timestamp(dueAt))
                                    .text(order.authorityId())
                                    .text(order.platformId())
                                    .text(order.orderId())
                                    .text(order.status().toString());
                        });
    }
}
