package eu.sdep.command.erasure;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.command.decision.ContentIds;
import eu.sdep.command.imports.ImportErasure;
import eu.sdep.events.Dwelling;
import eu.sdep.events.ErasureReason;
import eu.sdep.events.Spelling;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Erasures that the operator asks for. An order is stored before it is begun, so that a server finishes it after a crash. */
@Component
public final class ErasureOrders {
    private final Db db;
    private final EventLog log;
    private final Eraser eraser;
    private final ContentIds keyed;

    public ErasureOrders(Db db, EventLog log, Eraser eraser, ContentIds keyed) {
        this.db = db;
        this.log = log;
        this.eraser = eraser;
        this.keyed = keyed;
    }

    /** @param registration a keyed digest: the order must not be a copy of what it erases */
    public record Order(
            UUID id, long after, long upTo, @Nullable String registration) {}

    /** For the details received from one time and before another, of one registration number; null sets no bound. */
    public Order place(@Nullable Instant from, @Nullable Instant before, @Nullable String registration) {
        if (registration != null && Spelling.key(registration).isEmpty()) {
            throw new Refused(Cause.INVALID, "A registration number needs a letter or a digit.");
        }
        var imports = new ImportErasure(db);
        if (registration == null) {
            imports.eraseReceived(from, requireNonNullElse(before, Instant.now()));
        } else {
            imports.eraseRegistration(registration);
        }
        var order = new Order(
                UUID.randomUUID(),
                from == null ? 0 : log.positionBefore(from),
                before == null ? log.head() : log.positionBefore(before),
                registration == null ? null : digest(registration));
        db.sql("insert into erasure_order (id, after, up_to, registration) values (?, ?, ?, ?)")
                .param(order.id())
                .param(order.after())
                .param(order.upTo())
                .param(order.registration())
                .update();
        return order;
    }

    public Erased carryOut(Order order, LongConsumer progress) {
        Predicate<Dwelling> wanted = order.registration() == null
                ? null
                : dwelling -> digest(dwelling.registration()).equals(order.registration());
        Erased erased =
                eraser.run(new Erasure(ErasureReason.ORDERED, order.after(), order.upTo(), null, wanted), progress);
        db.sql("delete from erasure_order where id = ?").param(order.id()).update();
        return erased;
    }

    List<Order> unfinished() {
        return db.sql("select * from erasure_order")
                .query((row, index) -> new Order(
                        row.getObject("id", UUID.class),
                        row.getLong("after"),
                        row.getLong("up_to"),
                        row.getString("registration")))
                .list();
    }

    private String digest(String registration) {
        return keyed.of(0, "registration", Spelling.key(registration));
    }
}
